package org.nmtsp.cli.report;

import java.nio.file.Path;
import java.util.List;
import org.nmtsp.core.ablation.TrialRow;
import org.nmtsp.core.io.AtomicFile;

/** Writes everything that an ablation shows of its rows. */
public final class Report {
  private Report() {}

  /** Writes results.csv into a directory that exists. */
  public static void write(Path dir, String title, List<TrialRow> rows) {
    AtomicFile.write(dir.resolve("results.csv"), new ResultsCsv(Trial.of(rows))::writeTo);
  }
}

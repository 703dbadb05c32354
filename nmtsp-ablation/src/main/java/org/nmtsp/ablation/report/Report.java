package org.nmtsp.ablation.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nmtsp.ablation.Design;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;

/** Writes everything that an ablation shows of its rows. */
public final class Report {
  /** The files that a report may have written. Any other file among them is the user's. */
  private static final String PLOTS =
      "{effect-*,profile-weight,profile-time,quality-time,ratios,time-against-[pq]}.svg";

  private Report() {}

  /** Writes the report of a study. */
  public static void write(Path dir, Design design, List<TrialRow> rows) {
    write(dir, design.title(), rows);
  }

  /** Writes results.csv, summary.tex, report.html and plots/*.svg, in place of any earlier ones. */
  public static void write(Path dir, String title, List<TrialRow> rows) {
    Path plots = dir.resolve("plots");
    try {
      Files.createDirectories(dir);
      List<Trial> trials = Trial.of(rows);
      AtomicFile.write(dir.resolve("results.csv"), new ResultsCsv(trials)::writeTo);
      ReportPage page = new ReportPage(trials);
      AtomicFile.write(dir.resolve("summary.tex"), out -> out.write(page.summary().latex()));
      AtomicFile.write(dir.resolve("report.html"), out -> out.write(page.html(title)));
      Files.createDirectories(plots);
      page.svgs()
          .forEach((name, svg) -> AtomicFile.write(plots.resolve(name), out -> out.write(svg)));
      try (DirectoryStream<Path> files = Files.newDirectoryStream(plots, PLOTS)) {
        for (Path file : files) {
          if (!page.svgs().containsKey(file.getFileName().toString())) {
            Files.delete(file);
          }
        }
      }
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + ": is a file, not a directory", e);
    } catch (IOException e) {
      throw new InputException(dir + ": cannot be written: " + e.getMessage(), e);
    }
  }
}

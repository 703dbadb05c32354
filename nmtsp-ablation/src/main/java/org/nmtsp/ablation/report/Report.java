package org.nmtsp.ablation.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.chart.Digits;
import org.nmtsp.ablation.report.page.ReportPage;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;

/** Writes everything that an ablation shows of its rows. */
public final class Report {
  /** The files that a report may have written. Any other file among them is the user's. */
  private static final String PLOTS =
      "{effect-*,profile-weight,profile-time,quality-time,ratios,"
          + "critical-difference-*,time-against-*,guesses-against-*,gap-against-*}.svg";

  private static final int MOST_WARNINGS = 20;

  private Report() {}

  /**
   * Writes results.csv, summary.tex, report.html and plots/*.svg, in place of any earlier ones.
   *
   * @return the sentences that the report opens with: refuted claims and wrong reference values
   */
  @CanIgnoreReturnValue
  public static List<String> write(Path dir, Design design, List<TrialRow> rows) {
    Evidence evidence = Evidence.of(design, rows);
    Path plots = dir.resolve("plots");
    try {
      Files.createDirectories(dir);
      AtomicFile.write(dir.resolve("results.csv"), new ResultsCsv(evidence.trials())::writeTo);
      ReportPage page = new ReportPage(evidence);
      AtomicFile.write(dir.resolve("summary.tex"), out -> out.write(page.summaryLatex()));
      AtomicFile.write(dir.resolve("report.html"), out -> out.write(page.html()));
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
    return Digits.first(evidence.warnings(), MOST_WARNINGS);
  }
}

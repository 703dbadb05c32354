package org.nmtsp.ablation.report;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.page.ReportPage;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Outputs;
import org.nmtsp.core.io.Sources;
import org.nmtsp.render.chart.Digits;

/** Writes everything that an ablation shows of its rows. */
public final class Report {
  /** The files that a report may have written. Any other file among them is the user's. */
  private static final String PLOTS =
      "{effect-*,profile-weight,profile-time,quality-time,ratios,"
          + "critical-difference-*,time-against-*,guesses-against-*,gap-against-*}.svg";

  private static final String CSV = "results.csv";
  private static final String LATEX = "summary.tex";
  private static final String PAGE = "report.html";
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
      Supplier<ReportPage> page = Suppliers.memoize(() -> new ReportPage(evidence));
      Outputs.writeEach(
          () -> AtomicFile.write(dir.resolve(CSV), new ResultsCsv(evidence.trials())::writeTo),
          () -> AtomicFile.write(dir.resolve(LATEX), out -> out.write(page.get().summaryLatex())),
          () -> AtomicFile.write(dir.resolve(PAGE), out -> out.write(page.get().html())));
      Files.createDirectories(plots);
      for (Path earlier : plots(dir)) {
        Files.delete(earlier);
      }
      page.get()
          .svgs()
          .forEach((name, svg) -> AtomicFile.write(plots.resolve(name), out -> out.write(svg)));
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + ": is a file, not a directory", e);
    } catch (IOException e) {
      throw new InputException(dir + ": cannot be written: " + e.getMessage(), e);
    }
    return Digits.first(evidence.warnings(), MOST_WARNINGS);
  }

  /** The files that a report in this folder would replace. */
  public static List<Path> files(Path dir) {
    return Stream.concat(Stream.of(CSV, LATEX, PAGE).map(dir::resolve), plots(dir).stream())
        .toList();
  }

  private static List<Path> plots(Path dir) {
    if (!Files.isDirectory(dir.resolve("plots"))) {
      return List.of();
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(dir.resolve("plots"), PLOTS)) {
      return ImmutableList.copyOf(files);
    } catch (IOException e) {
      throw Sources.unreadable(dir.toString(), e);
    }
  }
}

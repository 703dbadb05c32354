package org.nmtsp.ablation.report;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.page.Paper;
import org.nmtsp.ablation.report.page.ReportPage;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Outputs;
import org.nmtsp.core.io.Sources;
import org.nmtsp.render.chart.Pgf;

/** Writes everything that an ablation shows of its rows. */
public final class Report {
  /** The files that a report may have written. Any other file among them is the user's. */
  private static final String PLOTS =
      "{effects,effect-*,profile-weight,profile-time,quality-time,gap-over-time,"
          + "profile-weight-on-*,profile-time-on-*,quality-time-on-*,gap-over-time-on-*,ratios,"
          + "critical-difference-*,time-against-*,guesses-against-*,gap-against-*}.{svg,tex}";

  private static final String CSV = "results.csv";

  private static final String EFFECTS = "effects.csv";
  private static final String PAGE = "report.html";

  private Report() {}

  /**
   * Writes all files in place of any earlier ones, and returns the findings that the page opens
   * with.
   */
  @CanIgnoreReturnValue
  public static List<String> write(Path dir, Design design, List<TrialRow> rows) {
    Evidence evidence = Evidence.of(design, rows);
    Path plots = dir.resolve("plots");
    try {
      Files.createDirectories(dir);
      Comparisons comparisons = new Comparisons(evidence);
      Supplier<ReportPage> page = Suppliers.memoize(() -> new ReportPage(evidence, comparisons));
      Outputs.writeEach(
          () -> AtomicFile.write(dir.resolve(CSV), new ResultsCsv(evidence)::writeTo),
          () -> AtomicFile.write(dir.resolve(EFFECTS), out -> EffectsCsv.write(comparisons, out)),
          () ->
              Arrays.stream(Paper.values())
                  .forEach(
                      paper ->
                          AtomicFile.write(
                              dir.resolve(paper.file), out -> out.write(page.get().latex(paper)))),
          () -> AtomicFile.write(dir.resolve(PAGE), out -> out.write(page.get().html())));
      Files.createDirectories(plots);
      for (Path earlier : plots(dir)) {
        if (isOurs(earlier)) {
          Files.delete(earlier);
        }
      }
      page.get()
          .plots()
          .forEach((name, plot) -> AtomicFile.write(plots.resolve(name), out -> out.write(plot)));
      return page.get().findings();
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + ": is a file, not a directory", e);
    } catch (IOException e) {
      throw new InputException(dir + ": cannot be written: " + e.getMessage(), e);
    }
  }

  /** A user may keep LaTeX of their own beside a plot. */
  private static boolean isOurs(Path plot) throws IOException {
    return !plot.toString().endsWith(".tex")
        || Files.readString(plot, StandardCharsets.ISO_8859_1).startsWith(Pgf.HEADER);
  }

  /** The files that a report in this folder would replace. */
  public static List<Path> files(Path dir) {
    return Stream.concat(
            Stream.concat(
                    Stream.of(CSV, EFFECTS, PAGE),
                    Arrays.stream(Paper.values()).map(paper -> paper.file))
                .map(dir::resolve),
            plots(dir).stream())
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

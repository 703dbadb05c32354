package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Measurement;

/** The tables and plots under a real TeX. It is skipped where there is none. */
class LatexTest {
  private static final String HOSTILE =
      SampleRows.HOSTILE + "}]{[\\\\ #1 ^^5c ~$é字ð\"`,=;:!\\end{document}";

  @TempDir Path dir;

  private String run(String... command) throws IOException, InterruptedException {
    assumeTrue(
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
        "no " + command[0]);
    Process process =
        new ProcessBuilder(command).directory(dir.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log.substring(Math.max(0, log.length() - 1500))).isZero();
    return log;
  }

  private String typeset(String packages, Stream<Path> files)
      throws IOException, InterruptedException {
    Files.writeString(
        dir.resolve("paper.tex"),
        files
            .map(file -> "\\input{" + dir.relativize(file) + "}\\clearpage\n")
            .collect(
                Collectors.joining(
                    "",
                    "\\documentclass{article}\\usepackage{" + packages + "}\\begin{document}\n",
                    "The end.\\end{document}\n")));
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex");
    return run("pdftotext", "paper.pdf", "-");
  }

  @Test
  void hostileLabelsAndExtremeValuesAreSetAsText() throws Exception {
    List<TrialRow> rows = new ArrayList<>();
    for (int k = 1; k <= 4; k++) {
      for (String value : List.of("0.001", "1e9")) {
        for (String algorithm : List.of(HOSTILE, "plain")) {
          Draft draft = new Draft(HOSTILE + k, "algorithm", algorithm, HOSTILE + ".x", value);
          draft.parameters = ImmutableMap.of(HOSTILE, Measurement.exactly(k));
          long weight = value.equals("1e9") ? 1L << (15 * k) : 100_000 + algorithm.length();
          rows.add(
              k == 4 && algorithm.equals("plain")
                  ? draft.cutShort(weight, 1e5)
                  : draft.row(weight, Math.pow(10, -k)));
        }
      }
    }
    SampleRows.write(dir, rows);
    List<Path> all =
        Report.files(dir).stream().filter(file -> file.toString().endsWith(".tex")).toList();
    assertThat(all).hasSizeGreaterThan(12);
    assertThat(typeset("booktabs,pgfplots", all.stream()))
        .contains("The end.", "document.body.remove()", "(U+5B57)");
    assertThat(typeset("booktabs", Stream.of(dir.resolve("summary.tex"))))
        .contains("The end.", "limit cut short plain");
  }

  @Test
  void aTableOfSeveralPagesKeepsEveryRowAndItsNotes() throws Exception {
    SampleRows.write(
        dir,
        IntStream.range(0, 100)
            .mapToObj(i -> new Draft("x", "algorithm", "row" + i + "end").cutShort(100, 1))
            .toList());

    assertThat(typeset("booktabs,graphicx", Stream.of(dir.resolve("summary.tex"))))
        .contains(IntStream.range(0, 100).mapToObj(i -> "row" + i + "end").toList())
        .contains("limit cut short row0end");
  }

  @Test
  void aUsersOwnLatexAmongThePlotsStays() throws IOException {
    Path own =
        Files.writeString(
            Files.createDirectory(dir.resolve("plots")).resolve("effect-mine.tex"), "mine");
    SampleRows.write(dir, SampleRows.grid(2, 2, 1));
    SampleRows.write(dir, List.of());
    assertThat(Report.files(dir))
        .filteredOn(file -> file.startsWith(own.getParent()))
        .containsExactly(own);
  }

  @Test
  void aConfigurationKeepsItsColourWhenAnotherHasNoCurve() throws IOException {
    SampleRows.write(
        dir,
        List.of(
            SampleRows.failed("x", 1, "", "algorithm", "a"),
            SampleRows.ok("x", 1, 5, 1, "algorithm", "b")));
    for (String plot : List.of("profile-time.svg", "quality-time.svg")) {
      assertThat(Files.readString(dir.resolve("plots").resolve(plot)))
          .contains("#d55e00")
          .doesNotContain("#0072b2");
    }
  }
}

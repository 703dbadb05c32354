package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nmtsp.ablation.report.SampleRows.failed;
import static org.nmtsp.ablation.report.SampleRows.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.fixtures.Lengthy;
import org.w3c.dom.Document;

class ReportTest {
  @TempDir Path dir;

  @Test
  void theCsvHasARowATrial() throws IOException {
    SampleRows.write(
        dir,
        List.of(
            ok("x", -1, 100, 0.5, "algorithm", "a", "matcher", "m"),
            ok("x", 2, 150, 0.5, "algorithm", "b"),
            SampleRows.withBest(ok("yy", 1, 10, 0, "algorithm", "b"), 8),
            failed("z", 1, "slow, \"very\"", "algorithm", "b")));
    assertThat(Files.readAllLines(dir.resolve("results.csv")))
        .containsExactly(
            "instance,n,algorithm,matcher,seed,status,message,weight,constructed_weight,best,best_source,gap,lower_bound,gap_to_bound,guarantee_ratio,guarantee_additive,guesses,skipped,complete,p,q,q_lower,q_upper,warm_ups,seconds,seconds_bound,cut_short,small_case,called,guide_called,refuted,optimum,true_ratio,file,key,decided_by,group,configuration,family,left_out,found_by",
            "x,10,a,m,-1,ok,,100,101,100,found,0,50,1,2.5,3,7,8,true,1,,1,2,2,1.500000,1.000000,false,,,,,,,,key,algorithm,x,a"
                + " (m),files,,",
            "x,10,b,,2,ok,,150,151,100,found,0.5,75,1,2.5,3,7,8,true,1,,1,2,2,1.500000,1.000000,false,,,,,,,,key,algorithm,x,b,files,,",
            "yy,10,b,,1,ok,,10,11,8,known,0.25,5,1,2.5,3,7,8,true,2,,1,2,2,1.000000,1.000000,false,,,,,,,,key,algorithm,yy,b,files,,",
            "z,10,b,,1,timeout,\"slow, \"\"very\"\"\"" + ",".repeat(28) + "key,,z,b,files,failed,");
  }

  @Test
  void aPluginCannotTakeAColumnsName() throws IOException {
    SampleRows.write(dir, List.of(ok("x", 1, 4, 1, "weight", "a", "seconds-each", "b", "p", "c")));
    assertThat(Files.readAllLines(dir.resolve("results.csv")).get(0).split(",", -1))
        .doesNotHaveDuplicates()
        .contains("axis_weight", "axis_seconds-each", "parameter_p");
  }

  static Stream<List<TrialRow>> awkwardRows() {
    return Stream.of(
        List.of(),
        List.of(ok("x", 1, 4, 0, "algorithm", "a")),
        List.of(failed("x", 1, "", "algorithm", "a"), failed("x", 1, "", "algorithm", "b")),
        List.of(
            ok("x", 1, 0, 0, "algorithm", "a"),
            ok("x", 1, 9, 0, "algorithm", "b"),
            ok("yy", 1, 0, 0, "algorithm", "b")),
        List.of(
            ok("x", 1, 1, 0, "algorithm", "a"),
            ok("x", 1, 1L << 62, 1e6, "algorithm", "b"),
            ok("yy", 1, 1L << 62, 1e6, "algorithm", "a"),
            ok("yy", 1, 1, 0, "algorithm", "b")),
        List.of(SampleRows.withBest(ok("x", 1, 4, 1, "algorithm", "a".repeat(5000)), 400)),
        SampleRows.hostile(),
        SampleRows.grid(14, 2, 1));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("awkwardRows")
  void anyRowsGiveWellFormedFiles(List<TrialRow> rows) throws Exception {
    SampleRows.write(dir, rows);
    assertThat(Files.readAllLines(dir.resolve("results.csv"))).hasSize(1 + rows.size());
    String page = Files.readString(dir.resolve("report.html"));
    assertThat(page).doesNotContain("NaN", "Infinity", "∞", "<script", "<img", "\033", "\0");
    assertThat(plots().contains("ratios.svg"))
        .isEqualTo(rows.stream().anyMatch(row -> row.outcome().isPresent()));
    for (String plot : plots()) {
      Path file = dir.resolve("plots").resolve(plot);
      Document svg =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
      assertThat(svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", "text").getLength())
          .isGreaterThan(3);
    }
  }

  @Test
  void hostileLabelsStayTextInCsvAndLatex() throws IOException {
    SampleRows.write(dir, SampleRows.hostile());
    try (CSVParser csv =
        CSVFormat.RFC4180.parse(Files.newBufferedReader(dir.resolve("results.csv")))) {
      assertThat(
              csv.stream()
                  .flatMap(record -> record.stream())
                  .filter(cell -> cell.contains("script")))
          .hasSize(13)
          .allMatch(cell -> cell.startsWith("'=1+1"));
    }
    assertThat(Files.readString(dir.resolve("summary.tex")))
        .contains("\\textbackslash{}input\\{x\\}\\%s")
        .doesNotContain("\\input", "\033");
  }

  @Test
  void aSecondReportRemovesOnlyItsOwnStalePlots() throws IOException {
    SampleRows.write(dir, SampleRows.grid(2, 2, 1));
    assertThat(plots())
        .contains("effect-algorithm.svg", "effect-metric-oracle.svg", "time-against-p.svg");
    Files.writeString(dir.resolve("plots/mine.svg"), "");
    SampleRows.write(dir, List.of());
    assertThat(plots()).containsExactly("mine.svg");
  }

  @Test
  @Lengthy
  void aHundredThousandRowsMakeASmallPage() throws IOException {
    SampleRows.write(dir, SampleRows.grid(4, 1000, 5));
    assertThat(Files.readAllLines(dir.resolve("results.csv"))).hasSize(100_001);
    assertThat(Files.size(dir.resolve("report.html"))).isLessThan(1_000_000);
  }

  @Test
  void aReportNeedsNoFontsAndNoDisplay() throws Exception {
    Path log = dir.resolve("classes.log");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-verbose:class",
            "-cp",
            System.getProperty("java.class.path"),
            Writer.class.getName(),
            dir.toString());
    assertThat(java.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor())
        .isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.contains("PanelChart"))
        .noneMatch(line -> line.contains("java.awt."));
  }

  /** Writes a report in a JVM of its own. */
  static final class Writer {
    public static void main(String[] args) {
      SampleRows.write(Path.of(args[0]), SampleRows.grid(6, 16, 2));
    }
  }

  private List<String> plots() throws IOException {
    try (Stream<Path> files = Files.list(dir.resolve("plots"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".svg"))
          .toList();
    }
  }
}

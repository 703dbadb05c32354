package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Analysis;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;

/** Big cells, long decimals and fixed ends, on tables with known answers. */
class GivenNumbersTest {
  private static final Path CASES = Cli.ROOT.resolve("nmtsp-cli/src/test/resources/cases");
  private static final Nmtsp NMTSP = Nmtsp.create();

  @ParameterizedTest
  @CsvSource({
    "bigm-directed.csv, --json, 2.4",
    "bigm-open.csv, --json --open, 0.3",
    "long-decimals.csv, --json, 0.147821702088890666",
    "no-path.csv, --json --start 1 --end 2, 81"
  })
  void knownOptimaAreFoundAndVerify(
      String file, String flags, BigDecimal optimum, @TempDir Path dir) throws IOException {
    List<Object> args = new ArrayList<>(List.of("solve", CASES.resolve(file)));
    args.addAll(Splitter.on(' ').splitToList(flags));
    Cli run = Cli.run(args.toArray());
    assertThat(run.json().get("weight").decimalValue()).isEqualByComparingTo(optimum);
    assertThat(run.json().get("provenOptimal").asBoolean()).isTrue();
    Path result = Files.writeString(dir.resolve("result.json"), run.out());
    assertThat(Cli.run("verify", CASES.resolve(file), result, "--strict").code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"4, 'the tour weighs 4.8, not 4'", "4.8, there is a tour of weight 2.4"})
  void aClaimAboutRoundedWeightsIsRefuted(String weight, String fault, @TempDir Path dir)
      throws IOException {
    Path result =
        Files.writeString(
            dir.resolve("result.json"),
            "{\"tour\": [1, 2, 3, 4], \"provenOptimal\": true, \"weight\": " + weight + "}");
    Cli run = Cli.run("verify", CASES.resolve("bigm-directed.csv"), result);
    assertThat(run.code()).isOne();
    assertThat(run.out()).contains(fault);
  }

  @Test
  void strictFailsOnAClaimThatStaysOpen(@TempDir Path dir) throws IOException {
    // All tours tie, in digits that the search drops, and there are too many to try.
    int n = 17;
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < n * n; i++) {
      table
          .append(i / n == i % n ? "0" : "1.00000000000000000001")
          .append(i % n == n - 1 ? '\n' : ',');
    }
    Path file = Files.writeString(dir.resolve("table.csv"), table);
    JsonNode solved = Cli.run("solve", file, "--json").json();
    assertThat(solved.get("weight").decimalValue()).isEqualTo("17.00000000000000000017");
    assertThat(solved.get("provenOptimal").asBoolean()).isFalse();
    Path result =
        Files.writeString(
            dir.resolve("result.json"),
            "{\"provenOptimal\": true, \"tour\": " + solved.get("tour") + "}");
    Cli lenient = Cli.run("verify", file, result);
    assertThat(lenient.code()).isZero();
    assertThat(lenient.out().lines().toList())
        .last()
        .asString()
        .contains("1 claim was not checked");
    assertThat(Cli.run("verify", file, result, "--strict").code()).isOne();
  }

  @Test
  void theLegsOfAResultAreTheGivenNumbers(@TempDir Path dir) throws IOException {
    Path file =
        Files.writeString(dir.resolve("table.csv"), "0,1e30,0.25\n1e30,0,0.5\n0.25,0.5,0\n");
    Path legs = dir.resolve("legs.csv");
    assertThat(Cli.run("solve", file, "--output", legs).code()).isZero();
    assertThat(Files.readString(legs)).contains(",1" + "0".repeat(30) + "\n", ",0.25\n");
  }

  /** A ring of 0.25 among heavier cells and big ones. It is too large to settle by enumeration. */
  @ParameterizedTest
  @CsvSource({"1e15, false", "1e18, false", "1e18, true", "1e300, true"})
  void aLargerTableIsSolvedAroundAndThroughItsBigCells(double big, boolean needed) {
    int n = 30;
    SplittableRandom random = new SplittableRandom(1);
    double[][] w = new double[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        boolean onRing = (u + 7) % n == v;
        boolean isBig = (needed && v == 0) || (!onRing && random.nextInt(3) == 0);
        w[u][v] = isBig ? big : onRing ? 0.25 : random.nextInt(26, 99) / 100.0;
      }
    }
    Result result = NMTSP.solve(Graphs.of(w));
    assertThat(result.weight())
        .isEqualByComparingTo(
            needed ? BigDecimal.valueOf(big).add(new BigDecimal("7.25")) : new BigDecimal("7.5"));
    assertThat(result.provenOptimal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "two-opt", "lin-kernighan"})
  void aCompleteTableHasAPathEvenWithNoTimeLeft(String improver) {
    int n = 150;
    SplittableRandom random = new SplittableRandom(2);
    int[][] w = new int[n][];
    for (int u = 0; u < n; u++) {
      w[u] = random.ints(n, 0, 1000).toArray();
    }
    Graph graph = Graphs.of(w);
    Budget spent = Budget.unlimited();
    spent.cancel();
    for (Route route : List.of(Route.PATH.from(3).to(9), Route.PATH.to(9))) {
      Result result =
          NMTSP.solve(
              graph,
              Settings.defaults().withRoute(route).with(Kind.IMPROVER, improver),
              Context.create().withBudget(spent));
      assertThat(result.tour().vertex(0)).isEqualTo(route.start().orElse(result.tour().vertex(0)));
      assertThat(result.tour().vertex(-1)).isEqualTo(9);
      assertThat(result.weight().longValueExact())
          .isEqualTo(graph.pathWeight(result.tour().toArray()));
    }
  }

  @Test
  void theAnalysisLeavesOutWhatACapWouldFalsify() {
    Graph graph = Graphs.of(new double[][] {{0, 1e30, 0.25}, {1e30, 0, 0.5}, {0.25, 0.5, 0}});
    Analysis analysis = NMTSP.analyze(graph, Settings.defaults(), Context.create());
    assertThat(analysis.parameter("p").orElseThrow().lower()).isEqualTo("3");
    assertThat(analysis.unmeasured()).containsExactly("sigma", "tau", "stretch");
    assertThatThrownBy(() -> NMTSP.measure(graph, "sigma", Context.create()))
        .hasMessageContaining("capped");
  }

  @Test
  void ablationsTellTablesApartByTheirGivenNumbersAndStoreThose(@TempDir Path dir)
      throws IOException {
    for (String big : List.of("1e30", "2e30")) {
      Files.writeString(
          dir.resolve(big + ".csv"), "0," + big + ",0.25\n" + big + ",0,0.5\n0.25,0.5,0\n");
    }
    Path spec =
        Files.writeString(
            dir.resolve("spec.yaml"),
            "instances: [1e30.csv, 2e30.csv]\nwarm-up: false\nalgorithms: [exact]\n");
    Cli run = Cli.run("ablate", spec, "--out", dir.resolve("out"));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Files.readAllLines(dir.resolve("out/trials.jsonl")))
        .map(line -> new Cli(0, line, "").json().get("weight").decimalValue().toPlainString())
        .containsExactlyInAnyOrder("1" + "0".repeat(30) + ".75", "2" + "0".repeat(30) + ".75");
  }

  @Test
  void fixedEndsNeedNoImprover() {
    JsonNode path =
        Cli.run(
                "solve",
                CASES.resolve("no-path.csv"),
                "--start",
                1,
                "--end",
                2,
                "--improve",
                "none",
                "--json")
            .json();
    assertThat(path.get("tour").toString()).isIn("[1,3,4,2]", "[1,4,3,2]");
    assertThat(path.get("weight").asInt()).isIn(81, 86);
  }
}

package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Graph;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.testkit.BruteForce;

/** The command {@code worst}, held against brute force and against {@code solve}. */
class WorstTest {
  @TempDir static Path folder;

  @BeforeAll
  static void compilePlugin() throws IOException {
    assertThat(PluginJars.compile(PluginJars.sources("boastful"), plugin(), "Boastful")).exists();
  }

  private static Path plugin() {
    return folder.resolve("classes");
  }

  private static Path file() {
    return folder.resolve("worst.tsp");
  }

  private static Cli run(String flags, Object... first) {
    return Cli.run(
        Stream.of(
                Stream.of(first),
                Splitter.on(' ').splitToStream(flags),
                Stream.of("--json", "--plugin", plugin()))
            .flatMap(part -> part)
            .toArray());
  }

  private static Cli worst(String flags) {
    return run(flags, "worst", "--output", file());
  }

  private static Graph written() {
    return Nmtsp.create().read(file()).graph();
  }

  @Test
  void drivesChristofidesPastThirteenTenthsOnAnyNumberOfThreads() {
    String flags =
        "--algorithm metric --metric-oracle christofides --n 12 --k 0 --steps 4000 --threads ";
    JsonNode found = worst(flags + 1).json();
    assertThat(found.get("ratio").asDouble()).isBetween(1.3, 1.5);
    assertThat(BruteForce.violatingTriangles(written())).isEmpty();
    assertThat(worst(flags + 3).json()).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm alg1 --seed 4, 3, p, 3",
    "--algorithm alg4 --guide none, 1, q, 1",
    "--algorithm alg4 --guide none --parameter violated, 3, violated, 1",
    "--algorithm metric --metric-oracle nearest-neighbor --improve two-opt, 0, p, 0"
  })
  void theFileKeepsTheLimitAndRepeatsTheWeight(String flags, int k, String id, int mostBad) {
    JsonNode found = worst(flags + " --n 7 --steps 100 --k " + k).json();
    Graph graph = written();
    int[] bad =
        id.equals("p") ? BruteForce.badVertices(graph) : BruteForce.minimumViolatingSet(graph);
    assertThat(bad.length).isLessThanOrEqualTo(mostBad);
    assertThat(found.at("/parameter/id").asText()).isEqualTo(id);
    assertThat(found.get("optimum").asLong()).isEqualTo(BruteForce.optimum(graph));
    BigDecimal weight = run(flags, "solve", file()).json().get("weight").decimalValue();
    assertThat(found.get("weight").decimalValue()).isEqualByComparingTo(weight);
    assertThat(found.get("ratio").decimalValue())
        .isGreaterThan(BigDecimal.ONE)
        .isEqualByComparingTo(
            weight.divide(found.get("optimum").decimalValue(), 6, RoundingMode.FLOOR));
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm metric --metric-oracle boastful, metric-oracle",
    "--algorithm exact --exact-oracle boastful, exact-oracle"
  })
  void refutesAFalseClaimWithAnOptimumOfItsOwn(String flags, String kind) throws IOException {
    Cli run = worst(flags + " --n 7 --steps 400");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(kind + " 'boastful' is refuted");
    JsonNode found = new ObjectMapper().readTree(run.out());
    assertThat(found.get("refuted")).hasSize(1);
    assertThat(found.at("/refuted/0/id").asText()).isEqualTo("boastful");
    assertThat(found.get("guarantee").isNull()).isTrue();
    assertThat(found.get("ratio").asDouble()).isGreaterThan(1.1);
    assertThat(found.get("optimum").asLong()).isEqualTo(BruteForce.optimum(written()));
  }

  @Test
  void theOptimumOfALargerInstanceIsThatOfTheDynamicProgramme() {
    JsonNode found = worst("--algorithm metric --n 15 --steps 800").json();
    JsonNode exact = run("--algorithm exact --exact-oracle held-karp", "solve", file()).json();
    assertThat(found.get("optimum")).isEqualTo(exact.get("weight"));
  }

  @Test
  void notesAnIdleOracleButNotTheParameterThatItMeasured() {
    Cli run = worst("--algorithm metric --path-cover forest --parameter tau --k 1 --n 6 --steps 8");
    assertThat(run.json().at("/parameter/id").asText()).isEqualTo("tau");
    assertThat(run.err()).contains("'forest' was never called").doesNotContain("'tau'");
  }

  @Test
  void keepsTheInstanceOnWhichAPluginFails() {
    String flags = "--algorithm metric --metric-oracle fragile";
    worst(flags).assertFails(2, "'fragile' failed", "too heavy", file().toString());
    assertThat(run(flags, "solve", file()).err()).contains("too heavy");
  }

  @ParameterizedTest
  @CsvSource({
    "--n 3, 2, at least 4",
    "--n 41, 3, at most 40",
    "--steps 0, 2, at least 1",
    "--k -1, 2, negative",
    "--algorithm nope, 2, nope",
    "--algorithm alg2 --parameter tau --k 0.5, 2, tau is at most 0.5",
    "--algorithm alg4 --parameter sigma --k 9, 2, no violating set",
    "--time-limit 0.001, 3, raise --time-limit",
    "--output worst.json, 2, .tsp"
  })
  void refusesWhatCannotBeSearched(String flags, int code, String words) {
    run(flags, "worst").assertFails(code, words);
  }
}

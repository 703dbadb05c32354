package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One instance, as points without a matrix and as a matrix, gets the same treatment from every
 * command and flag.
 */
class ParityTest {
  private static final int N = 40;

  @TempDir static Path dir;
  private static Path plugin;

  @BeforeAll
  static void build() throws IOException {
    plugin = PluginJars.compile(PluginJars.sources("twins"), dir.resolve("classes"), "Twins");
    Files.writeString(
        dir.resolve("start.tour"),
        IntStream.rangeClosed(1, N)
            .mapToObj(v -> v + "\n")
            .collect(Collectors.joining("", "TYPE: TOUR\nTOUR_SECTION\n", "-1\n")));
    Files.writeString(dir.resolve("ferry.csv"), "from,to,weight\n1,30,5\n");
  }

  /** Words that start with @ name files in the test's folder. */
  private static Cli run(String form, int hubs, String command, String flags) throws IOException {
    Path file =
        Files.writeString(dir.resolve(form + hubs), "twin " + form + " " + N + " " + hubs + " 7");
    return Cli.run(
        Stream.concat(
                Stream.of(command, file, "--plugin", plugin),
                Splitter.on(' ')
                    .omitEmptyStrings()
                    .splitToStream(flags)
                    .map(word -> word.startsWith("@") ? dir.resolve(word.substring(1)) : word))
            .toArray());
  }

  private static Cli verify(String form, int hubs, JsonNode result) throws IOException {
    Files.writeString(dir.resolve("result.json"), result.toString());
    return run(form, hubs, "verify", "@result.json");
  }

  @ParameterizedTest
  @CsvSource({
    "2, ''",
    "2, --open",
    "2, --start 5",
    "2, --open --start 1",
    "2, --end 9",
    "2, --start 9 --end 2",
    "2, --improve none",
    "2, --improve two-opt",
    "2, --initial @start.tour",
    "2, --initial @start.tour --open --improve none",
    "0, --exceptions @ferry.csv",
    "2, --seed 5 --threads 1  -o @out.csv",
    "2, --metric-oracle double-tree --exact-oracle branch-and-bound",
    "0, --algorithm metric",
    "0, --algorithm metric --metric-oracle double-tree --start 3",
    "0, --algorithm metric --improve lin-kernighan",
    "2, --algorithm walk",
    "2, --algorithm walk --search exhaustive --initial @start.tour",
    "1, --algorithm walk --option walk.ratio=2.5"
  })
  void bothAreSolvedAndEachOnesClaimsHoldOfTheOther(int hubs, String flags) throws IOException {
    JsonNode points = run("points", hubs, "solve", flags + " --json").json();
    JsonNode matrix = run("matrix", hubs, "solve", flags + " --json").json();
    for (String field :
        List.of(
            "n",
            "algorithm",
            "open",
            "start",
            "end",
            "directed",
            "cutShort",
            "refuted",
            "fallbacks")) {
      assertThat(points.get(field)).as(field).isNotNull().isEqualTo(matrix.get(field));
    }
    assertThat(points.get("lowerBound").asLong())
        .isPositive()
        .isLessThanOrEqualTo(matrix.get("weight").asLong());
    assertThat(matrix.get("lowerBound").asLong())
        .isLessThanOrEqualTo(points.get("weight").asLong());
    if (flags.contains("--algorithm")) {
      assertThat(points.get("guarantee")).isEqualTo(matrix.get("guarantee"));
    }
    assertThat(verify("points", hubs, points)).returns(0, Cli::code);
    assertThat(verify("matrix", hubs, matrix)).returns(0, Cli::code);
    // A path's certificate numbers the vertex that closes it otherwise.
    if (!points.get("open").asBoolean()) {
      assertThat(verify("matrix", hubs, points)).returns(0, Cli::code);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--search representative",
        "--algorithm metric",
        "--algorithm walk --search representative",
        "--start 41",
        "--initial @ferry.csv",
        "--improve nothing",
        "--option walk.ratio=1 --algorithm walk"
      })
  void bothRefuseBadUsage(String flags) throws IOException {
    assertThat(run("matrix", 2, "solve", flags)).returns(2, Cli::code);
    assertThat(run("points", 2, "solve", flags)).returns(2, Cli::code);
  }

  @ParameterizedTest
  @CsvSource({
    "solve, --maximize",
    "solve, '--require 1,2'",
    "solve, --proof @p.proof",
    "solve, --trace @t.json --algorithm walk",
    "solve, --tolerance 5",
    "solve, --algorithm alg4",
    "solve, --algorithm alg4 --guess-from @start.tour",
    "solve, --algorithm walk --open",
    "analyze, ''"
  })
  void whatNeedsAMatrixSaysSoAndNamesWhatWorks(String command, String flags) throws IOException {
    assertThat(run("matrix", 1, command, flags)).returns(0, Cli::code);
    Cli refused = run("points", 1, command, flags);
    assertThat(refused).returns(3, Cli::code);
    assertThat(refused.err()).contains("needs a matrix", "auto, walk, or metric");
  }

  @ParameterizedTest
  @ValueSource(strings = {"points", "matrix"})
  void bothAreDrawn(String form) throws IOException {
    assertThat(run(form, 2, "draw", "@start.tour").out()).contains("<svg");
  }

  @ParameterizedTest
  @CsvSource({"points, ''", "matrix, ''", "points, --open --start 3", "matrix, --open --start 3"})
  void bothRejectEachForgery(String form, String flags) throws IOException {
    ObjectNode honest = (ObjectNode) run(form, 2, "solve", flags + " --improve none --json").json();
    long weight = honest.get("weight").asLong();
    long bound = honest.get("lowerBound").asLong();
    Map<String, Consumer<ObjectNode>> forgeries =
        Map.of(
            "a bound above the weight",
                result -> result.put("lowerBound", 10 * weight).put("boundBySearch", true),
            "a bound above a better tour",
                result -> result.put("lowerBound", weight - 1).put("boundBySearch", true),
            "a bound past the certificate", result -> result.put("lowerBound", bound + 1),
            "optimality", result -> result.put("provenOptimal", true).put("boundBySearch", true),
            "optimality with its bound",
                result ->
                    result
                        .put("provenOptimal", true)
                        .put("lowerBound", weight)
                        .put("boundBySearch", true),
            "the weight", result -> result.put("weight", weight - 1),
            "the gap", result -> result.put("gap", 0),
            "the guarantee",
                result -> result.putObject("guarantee").put("ratio", 1).put("additive", 0),
            "the certificate's bound",
                result -> result.withObject("/certificate").put("bound", weight),
            "a potential", result -> result.withArray("/certificate/potentials").set(7, 900_000));
    for (Map.Entry<String, Consumer<ObjectNode>> forgery : forgeries.entrySet()) {
      ObjectNode forged = honest.deepCopy();
      // Else the history would give each of them away.
      forged.remove("history");
      forgery.getValue().accept(forged);
      assertThat(verify(form, 2, forged)).as(forgery.getKey()).returns(1, Cli::code);
    }
    honest.remove("history");
    assertThat(verify(form, 2, honest)).returns(0, Cli::code);
  }
}

package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;

/** The flags for negative weights, missing links, heavy tours, required edges and initial tours. */
class SideConditionsTest {
  private static final Path CASES = Cli.ROOT.resolve("nmtsp-cli/src/test/resources/cases");

  @TempDir private Path dir = Path.of("");

  private static Cli run(String command, String line, Object... more) {
    String[] words = line.split(" ", -1);
    return Cli.run(
        Stream.concat(
                Stream.concat(
                    Stream.of(command, CASES.resolve(words[0])), Arrays.stream(words).skip(1)),
                Arrays.stream(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "negative.csv --negative keep | 39",
        "minus_one.csv --no-link -1 | 284",
        "minus_one.csv --negative missing | 284",
        "fixed_edge.tsp | 338",
        "osrm_negative.json --weight distances --negative zero | 120"
      })
  void knownOptimumIsFoundProvedAndVerified(String line, int optimum) {
    Path result = dir.resolve("r.json");
    Path proof = dir.resolve("r.proof");
    JsonNode json = run("solve", line, "--json", "-o", result, "--proof", proof).json();
    assertThat(json.get("weight").asInt()).isEqualTo(optimum);
    assertThat(json.get("provenOptimal").asBoolean()).isTrue();
    assertThat(run("verify", line, result, "--strict", "--proof", proof).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "solve; negative.csv; --negative keep|zero|missing, or --no-link",
        "solve; negative.csv --no-link -8; -6 is negative",
        "solve; negative.csv --no-link none; takes a number",
        "analyze; negative.csv --negative keep; not negative",
        "solve; fixed_edge.tsp --require 1,2 --require 3,1; three of them meet at 1",
        "solve; fixed_edge.tsp --require 1,2 --require 2,4; closes a cycle",
        "solve; fixed_edge.tsp --maximize --algorithm metric; shifted for the heaviest tour",
        "solve; fixed_edge.tsp --require 2,2; to itself",
        "solve; fixed_edge.tsp --require 2; two places",
        "solve; fixed_edge.tsp --require 2,9; is no place",
        "solve; fixed_edge.tsp --start 1 --end 4; join the start to the end"
      })
  void refusalNamesItsCause(String command, String line, String cause) {
    run(command, line).assertFails(2, cause);
  }

  @Test
  void theHeaviestTourHasAnUpperBoundAndNoLowerOne() throws IOException {
    String line = "negative.csv --negative keep --maximize --require Arden,Denby";
    Path page = dir.resolve("r.html");
    assertThat(run("solve", line, "--html", page).out())
        .contains("Upper bound", "Arden - Denby")
        .doesNotContainIgnoringCase("lower bound");
    assertThat(Files.readString(page))
        .contains("Upper bound")
        .doesNotContainIgnoringCase("lower bound");
    ObjectNode json = (ObjectNode) run("solve", line, "--json").json();
    assertThat(json.get("lowerBound").isNull()).isTrue();
    assertThat(json.get("upperBound")).isEqualTo(json.get("weight"));
    Path result = Files.writeString(dir.resolve("r.json"), json.toString());
    assertThat(run("verify", "negative.csv", result, "--strict").out())
        .contains("valid", "Upper bound")
        .doesNotContainIgnoringCase("lower bound");
    Files.writeString(result, json.put("maximize", false).toString());
    assertThat(run("verify", "negative.csv", result).out()).contains("INVALID", "--maximize");
  }

  @Test
  void verifyRefutesALightTourThatClaimsToBeTheHeaviest() throws IOException {
    ObjectNode json = (ObjectNode) run("solve", "fixed_edge.tsp --json").json();
    json.put("maximize", true).put("upperBound", 338).putNull("lowerBound").putNull("certificate");
    Path result = Files.writeString(dir.resolve("r.json"), json.toString());
    assertThat(run("verify", "fixed_edge.tsp", result).out()).contains("optimality is false");
  }

  @Test
  void aNamedAlgorithmSaysWhenTheInitialTourWon() throws IOException {
    Path best = dir.resolve("best.json");
    JsonNode optimal = Cli.run("solve", Cli.EXAMPLE, "--json", "-o", best).json();
    Path own = dir.resolve("own.tour");
    JsonNode plain =
        Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json", "-o", own).json();
    JsonNode json =
        Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json", "--initial", best).json();
    assertThat(json.get("weight")).isEqualTo(optimal.get("weight"));
    assertThat(json.get("constructedWeight")).isEqualTo(plain.get("weight"));
    assertThat(json.at("/initial/used").asBoolean()).isTrue();
    assertThat(json.get("explanation").asText()).contains("not the algorithm's own");
    assertThat(Cli.run("verify", Cli.EXAMPLE, own, "--initial", best).out())
        .contains("INVALID", "worse than the initial");
    Path lacking = Files.writeString(dir.resolve("t.txt"), "1 2 3 4 5 6\n");
    assertThat(run("solve", "fixed_edge.tsp", "--initial", lacking).err())
        .contains("lacks the required edge from vertex 1 to 4");
    assertThat(run("verify", "fixed_edge.tsp", lacking).code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"negative.csv, negative weights", "fixed_edge.tsp, fixed edges"})
  void anAblationRefusesWhatItCannotCompare(String file, String cause) throws IOException {
    Files.copy(CASES.resolve(file), dir.resolve(file));
    Path spec =
        Files.writeString(
            dir.resolve("s.yaml"),
            "instances:\n  - {file: " + file + ", negative: keep}\nalgorithms: [alg2]\n");
    Cli.run("ablate", spec, "--out", dir.resolve("out"), "--dry-run").assertFails(2, cause);
  }

  @Test
  void theLibraryTakesNegativeWeights() {
    double[][] matrix = {{0, -1.5, 2}, {-1.5, 0, -4}, {2, -4, 0}};
    assertThat(Nmtsp.create().solve(Graphs.signed(matrix)).weight()).isEqualByComparingTo("-3.5");
  }
}

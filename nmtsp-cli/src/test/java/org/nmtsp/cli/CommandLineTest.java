package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.testkit.BruteForce;

class CommandLineTest {
  @TempDir Path dir;

  @Test
  void helpGroupsTheFlagsWithTheMainOnesFirst() {
    assertThat(Cli.run("solve", "--help").out())
        .containsSubsequence(
            "Main flags:",
            "--time-limit=",
            "route is wanted:",
            "--start=",
            "Plugins:",
            "--plugin=");
  }

  @Test
  void solveHasEveryFieldOfTheContract() {
    JsonNode json =
        Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg2", "--search", "exhaustive", "--json")
            .json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "formatVersion",
            "n",
            "algorithm",
            "tour",
            "weight",
            "constructedWeight",
            "lowerBound",
            "provenOptimal",
            "guarantee",
            "search");
    assertThat(json.get("tour"))
        .extracting(JsonNode::asInt)
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 40).boxed().toList());
    assertThat(json.get("guarantee").toString()).isEqualTo("{\"ratio\":1.5,\"additive\":0}");
    assertThat(json.at("/search/complete").asBoolean()).isTrue();
    assertThat(json.get("weight")).isEqualTo(json.get("constructedWeight"));
  }

  @Test
  void tourFileHoldsTheTourThatWasPrinted() {
    Path file = dir.resolve("best.tour");
    JsonNode json =
        Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json", "--output", file).json();
    assertThat(
            TourFile.read(Sources.of(file), 40)
                .weight(Nmtsp.create().read(Path.of(Cli.EXAMPLE)).graph()))
        .isEqualTo(json.get("weight").asLong());
  }

  @Test
  void analyzeFindsTheBadVerticesOfAGeneratedFile() {
    Path file = dir.resolve("campus.tsp.gz");
    assertThat(
            Cli.run("generate", "campus", "--n", 30, "--k", 7, "--seed", 2, "--output", file)
                .code())
        .isZero();
    int[] bad = BruteForce.badVertices(Family.CAMPUS.generate(30, 7, 2).graph());
    assertThat(bad).isNotEmpty();
    assertThat(Cli.run("analyze", file, "--json").json().get("badVertices"))
        .extracting(JsonNode::asInt)
        .isEqualTo(Json.vertices(bad));
  }

  @Test
  void pluginsListsEachOracleWithItsKind() {
    assertThat(Cli.run("plugins", "--json").json())
        .extracting(entry -> entry.get("kind").asText() + " " + entry.get("id").asText())
        .contains(
            "matcher blossom-v",
            "metric-oracle christofides",
            "exact-oracle held-karp",
            "algorithm alg2");
  }

  @Test
  void badInputNamesFileLineAndCause() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("bad.tsp"),
            "TYPE: TSP\n"
                + "DIMENSION: 3\n"
                + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
                + "EDGE_WEIGHT_FORMAT: UPPER_ROW\n"
                + "EDGE_WEIGHT_SECTION\n"
                + "1 2\n"
                + "x\n");
    Cli.run("solve", file).assertFails(2, "bad.tsp:7", "x");
    Cli.run("solve", dir.resolve("absent.tsp")).assertFails(2, "absent.tsp");
  }

  @Test
  void guessedCodePageIsNamedWithItsFlag() throws IOException {
    Path file =
        Files.writeString(dir.resolve("old.csv"), ",Köln,Bonn\nKöln,0,3\nBonn,3,0\n", ISO_8859_1);
    assertThat(Cli.run("solve", file).err()).hasLineCount(1).contains("windows-1252", "--encoding");
  }

  @Test
  void badUsageIsOneLine() {
    Cli.run().assertFails(2, "--help");
    Cli.run("solve", Cli.EXAMPLE, "--matcher", "x").assertFails(2, "blossom-v, greedy");
    Cli.run("solve", Cli.EXAMPLE, "--time-limit", "soon").assertFails(2, "'soon' is not a number");
    Cli.run("solve", Cli.EXAMPLE, "--threads", 0).assertFails(2, "--threads");
    Cli.run("solve", Cli.EXAMPLE, "--output", "tour.pdf").assertFails(2, ".tour");
  }

  @Test
  void failedPreconditionNamesWhatWouldWork() {
    Cli.run("solve", Cli.EXAMPLE, "--algorithm", "metric").assertFails(2, "alg2");
    Cli.run("solve", Cli.EXAMPLE, "--algorithm", "exact", "--exact-oracle", "held-karp")
        .assertFails(3, "branch-and-bound");
  }
}

package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real-valued parameters, directed tables and plugins' own kinds, from the command line. */
class ParametersTest {
  @TempDir Path dir;

  private Path generated(String family, String k) {
    Path file = dir.resolve(family + ".tsp");
    assertThat(Cli.run("generate", family, "--n", 20, "--k", k, "-o", file).code()).isZero();
    return file;
  }

  private static ObjectNode lifted(Path file) {
    return (ObjectNode)
        Cli.run("solve", file, "--algorithm", "alg2", "--tolerance", 2000, "--json").json();
  }

  private Cli verify(Path instance, JsonNode result) throws IOException {
    return Cli.run("verify", instance, new Lab(dir).write("r.json", result.toString()), "--strict");
  }

  @ParameterizedTest
  @CsvSource({"detour, 1.5", "one-way, 4"})
  void aForgedStretchFailsVerify(String family, String k) throws IOException {
    Path file = generated(family, k);
    ObjectNode result =
        (ObjectNode) Cli.run("solve", file, "--algorithm", "stretch", "--json").json();
    assertThat(verify(file, result).code()).isZero();
    result.put("stretch", 1.001);
    assertThat(verify(file, result).out()).contains("INVALID", "stretch = 1.001 is false");
    ((ObjectNode) result.at("/witnesses/stretch")).putArray("factors").add(1.001).add(1);
    assertThat(verify(file, result).out()).contains("INVALID", "stretch = 1.001 is false");
  }

  @Test
  void exemptVerticesCountOnlyIfTheCheckerAllowsThem() throws IOException {
    Path file = generated("detour", "3");
    String option = "--option=stretch.exempt=2";
    JsonNode result = Cli.run("solve", file, "--algorithm", "stretch", option, "--json").json();
    Cli refused = verify(file, result);
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.out()).contains("Not checked", "stretch.exempt=2");
    assertThat(Cli.run("verify", file, dir.resolve("r.json"), "--strict", option).code()).isZero();
  }

  @Test
  void aResultThatPosesAsAnOldOneIsStillChecked() throws IOException {
    Path file = generated("campus", "6");
    ObjectNode result = lifted(file);
    result.remove(List.of("witnesses", "tolerance"));
    assertThat(verify(file, result).code()).isZero();
    Cli edited = verify(file, result.put("p", 19));
    assertThat(edited.code()).isEqualTo(1);
    assertThat(edited.out()).containsPattern("Not checked +p = 19");
  }

  /** Shortest paths in doubles, between 20 places with arcs from 0 to 1. */
  private Path directedNoise() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[][] w = new double[20][];
    Arrays.setAll(
        w,
        u -> IntStream.range(0, 20).mapToDouble(v -> u == v ? 0 : random.nextDouble()).toArray());
    for (int via = 0; via < 20; via++) {
      for (double[] row : w) {
        for (int v = 0; v < 20; v++) {
          row[v] = Math.min(row[v], row[via] + w[via][v]);
        }
      }
    }
    return new Lab(dir).write("paths.json", Arrays.deepToString(w));
  }

  @Test
  void aDirectedTableOfDoublesHasItsStretchConfirmedAndItsNoiseLifted() throws IOException {
    Path file = directedNoise();
    assertThat(
            verify(file, Cli.run("solve", file, "--algorithm", "stretch", "--json").json()).code())
        .isZero();
    assertThat(Cli.run("solve", file, "--algorithm", "directed-chains").err())
        .contains("the rounding of the numbers themselves");
    String tolerance =
        Cli.run("analyze", file).err().replaceAll("(?s).*--tolerance (\\S+) removes.*", "$1");
    JsonNode lifted =
        Cli.run("solve", file, "--algorithm", "directed-chains", "--tolerance", tolerance, "--json")
            .json();
    assertThat(lifted.get("p").asInt()).isZero();
    assertThat(verify(file, lifted).code()).isZero();
  }

  @Test
  void anEditedCountFailsVerifyAlsoAfterALift() throws IOException {
    Path file = generated("campus", "6");
    ObjectNode result = lifted(file);
    assertThat(verify(file, result).code()).isZero();
    assertThat(verify(file, result.deepCopy().put("p", 19)).out())
        .contains("p = 19 at the tolerance 2000 is false");
    ((ObjectNode) result.put("mine", 2).get("witnesses")).putObject("mine");
    assertThat(verify(file, result).out()).contains("mine = 2 at the tolerance 2000: no parameter");
  }

  @Test
  void aRealParameterIsSweptAndGetsAPowerLaw() throws IOException {
    Cli run =
        Cli.run(
            "ablate",
            new Lab(dir)
                .write(
                    "s.yaml",
                    "instances: {generate: detour, n: 15, k: [1.1, 1.5, 2.5]}\n"
                        + "algorithms: stretch\n"
                        + "warm-up: false"),
            "--out",
            dir.resolve("out"));
    assertThat(run.out()).contains("0 of those failed");
    assertThat(Files.readString(dir.resolve("out/report.html"))).contains("Exponent of stretch");
    Cli.run("generate", "campus", "--n", 9, "--k", 1.5).assertFails(2, "whole number");
  }

  @Test
  void analyzeAndWorstTakeADirectedTable() {
    JsonNode analysis = Cli.run("analyze", generated("one-way", "4"), "--json").json();
    assertThat(analysis.get("algorithms").fieldNames())
        .toIterable()
        .containsExactly("alg1", "directed-chains", "stretch");
    assertThat(analysis.get("p").asInt()).isBetween(3, 4);
    assertThat(
            Cli.run(
                    "worst",
                    "--algorithm",
                    "directed-chains",
                    "--directed",
                    "--n",
                    6,
                    "--k",
                    3,
                    "--steps",
                    40,
                    "--json")
                .json()
                .get("ratio")
                .asDouble())
        .isBetween(1.01, 2.0);
  }

  @Test
  void noiseIsNamedWithItsTolerance() throws IOException {
    String grid =
        IntStream.range(0, 49)
            .mapToObj(
                u ->
                    IntStream.range(0, 49)
                        .mapToObj(v -> String.valueOf(Math.hypot(u / 7 - v / 7, u % 7 - v % 7)))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    Path file = new Lab(dir).write("grid.csv", grid);
    String note = Cli.run("solve", file, "--algorithm", "alg2").err();
    assertThat(List.of(note, Cli.run("analyze", file).err()))
        .allMatch(err -> err.contains("the rounding of the numbers themselves"));
    assertThat(
            Cli.run(
                    "solve",
                    file,
                    "--algorithm",
                    "alg2",
                    "--tolerance",
                    note.replaceAll("(?s).*--tolerance (\\S+) removes.*", "$1"),
                    "--json")
                .json()
                .get("p")
                .asInt())
        .isZero();
    assertThat(Cli.run("analyze", Cli.EXAMPLE).err()).doesNotContain("rounding");
  }

  @Test
  void aPluginBringsAKindOfItsOwnAndAblatesOverIt() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("mine/META-INF/services/org.nmtsp.api.spi.Plugin", "mine");
    lab.compile(
        "mine",
        """
        @Id(value = "mine", description = "")
        public class mine implements TspAlgorithm, Plugin {
          @OracleKind(value = "orderer", byDefault = "greedy")
          interface Orderer extends Extension { Tour order(Graph graph); }
          @Id(value = "greedy", description = "")
          public static class Greedy implements Orderer {
            public Tour order(Graph graph) { return org.nmtsp.core.graph.NearestNeighborTour.of(org.nmtsp.core.graph.MatrixGraph.of(graph)); }
          }
          @Id(value = "identity", description = "")
          public static class Plain implements Orderer {
            public Tour order(Graph graph) { return Tour.identity(graph.size()); }
          }
          Orderer orderer;
          public mine() {}
          @jakarta.inject.Inject mine(Orderer orderer) { this.orderer = orderer; }
          public java.util.List<Class<? extends Extension>> extensions() { return java.util.List.of(mine.class, Greedy.class, Plain.class); }
          public Construction solve(Graph graph, Context context) { return Construction.of(orderer.order(graph), java.util.Optional.empty(), ""); }
        }
        """,
        "");
    lab.ablate(
        "plugins: mine\n"
            + "instances: {generate: euclidean, n: 30}\n"
            + "algorithms: mine\n"
            + "oracles: {orderer: [greedy]}\n"
            + "controls: true");
    assertThat(Files.readString(dir.resolve("out/effects.tex")))
        .containsPattern("orderer=identity\\) & .*greedy\\) & \\d");
    assertThat(
            Cli.run(
                    "solve",
                    Cli.EXAMPLE,
                    "--plugin",
                    dir.resolve("mine"),
                    "--algorithm",
                    "mine",
                    "--oracle",
                    "orderer=identity",
                    "--json")
                .json()
                .at("/oracles/orderer")
                .asText())
        .isEqualTo("identity");
  }
}

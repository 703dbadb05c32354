package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sources of plugins/example, through the command line. */
class ExamplePluginTest {
  @TempDir static Path dir;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    Path main = Cli.ROOT.resolve("plugins/example/src/main");
    String providers = Files.readString(main.resolve("resources").resolve(PluginJars.SERVICES));
    jar =
        PluginJars.pack(
            PluginJars.compile(main.resolve("java"), dir.resolve("classes"), providers),
            dir.resolve("example.jar"));
  }

  private static JsonNode solve(String algorithm, String flag, String value) {
    return Cli.run(
            "solve", Cli.EXAMPLE, "--plugin", jar, "--algorithm", algorithm, flag, value, "--json")
        .json();
  }

  @Test
  void itsExtensionsAreListedAndItsParameterIsMeasured() {
    assertThat(Cli.run("plugins", "--plugin", jar).out())
        .contains("packing", "--option nearest-insertion.starts=4");
    JsonNode analysis = Cli.run("analyze", Cli.EXAMPLE, "--plugin", jar, "--json").json();
    int q = analysis.at("/q/upper").asInt();
    assertThat(analysis.at("/parameters/packing/upper").asInt()).isPositive().isBetween(q, 3 * q);
  }

  @Test
  void itsFamilyMeetsItsParameterExactlyOrRefuses() {
    Path file = dir.resolve("triples.tsp");
    Cli made =
        Cli.run("generate", "triples", "--n", 12, "--k", 6, "--exact", "--plugin", jar, "-o", file);
    assertThat(made.code()).as(made.err()).isZero();
    JsonNode analysis = Cli.run("analyze", file, "--plugin", jar, "--json").json();
    assertThat(analysis.at("/parameters/packing/upper").asInt()).isEqualTo(6);
    Cli.run("generate", "triples", "--n", 12, "--k", 7, "--exact", "--plugin", jar)
        .assertFails(2, "packing = 7", "was always 6");
  }

  @Test
  void itsFamilyReachesTheWorkers() throws IOException {
    Path spec =
        Files.writeString(
            dir.resolve("spec.yaml"),
            "instances: {generate: triples, n: 12, k: 6, exact: true}\nwarm-up: false\n");
    Cli run = Cli.run("ablate", spec, "--plugin", jar, "--out", dir.resolve("out"));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Files.readString(dir.resolve("out/results.csv")))
        .contains("triples-12-6-s1", ",ok,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "alg1"})
  void itsImproverResumesAndEachOfItsToursIsInTheHistory(String algorithm) {
    Path file = dir.resolve(algorithm + ".tsp");
    Cli.run("generate", "campus", "--n", 300, "--k", 4, "-o", file);
    JsonNode result =
        Cli.run(
                "solve",
                file,
                "--plugin",
                jar,
                "--algorithm",
                algorithm,
                "--improve",
                "relocation",
                "--json")
            .json();
    assertThat(result.at("/history").findValuesAsText("source"))
        .filteredOn("relocation"::equals)
        .hasSizeGreaterThan(1);
  }

  @Test
  void itsOracleEntersTheGuarantee() {
    assertThat(
            solve("alg1", "--metric-oracle", "nearest-insertion").at("/guarantee/ratio").asDouble())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"alg3, 1.6", "alg4, 3"})
  void itsWitnessDrivesTheAlgorithms(String algorithm, double ratio) {
    JsonNode result = solve(algorithm, "--parameter", "packing");
    assertThat(result.at("/guarantee/ratio").asDouble()).isEqualTo(ratio);
    assertThat(result.findValue("packing").asInt()).isPositive();
  }
}

package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  @TempDir Path dir;

  private Cli verify(Consumer<ObjectNode> tamper) throws IOException {
    ObjectNode result =
        (ObjectNode) Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json").json();
    tamper.accept(result);
    return Cli.run(
        "verify",
        Cli.EXAMPLE,
        Files.writeString(dir.resolve("result.json"), result.toString()),
        "--json");
  }

  @Test
  void honestResultIsCheckedWhole() throws IOException {
    JsonNode verdict = verify(result -> {}).json();
    assertThat(verdict.get("valid").asBoolean()).isTrue();
    assertThat(verdict.get("unchecked")).isEmpty();
    assertThat(verdict.get("checked")).hasSize(6);
  }

  static Stream<Consumer<ObjectNode>> tamperings() {
    return Stream.of(
        result -> result.put("weight", result.get("weight").asLong() - 1),
        result -> result.put("lowerBound", result.get("lowerBound").asLong() + 1),
        result -> result.put("gap", 0.001),
        result -> result.put("n", 41),
        result -> result.put("directed", true),
        result -> result.withObject("/history/0").put("weight", 1),
        result -> result.withObject("/history/0").put("bound", 1e9),
        result ->
            result.withArray("/history").forEach(gain -> ((ObjectNode) gain).put("weight", 1e9)),
        result -> result.put("provenOptimal", true),
        result -> result.put("provenOptimal", true).set("lowerBound", result.get("weight")),
        result -> result.withObject("/guarantee").put("ratio", 1.001),
        result -> result.withObject("/guarantee").put("ratio", 0.5),
        result -> result.withArray("/tour").remove(3),
        result -> result.withArray("/tour").set(3, 1),
        result -> ((ArrayNode) result.at("/certificate/potentials")).set(3, 5000),
        result -> ((ArrayNode) result.at("/certificate/potentials")).set(3, 1e300),
        result -> result.remove("certificate"));
  }

  @ParameterizedTest
  @MethodSource("tamperings")
  void tamperedResultExitsWithOne(Consumer<ObjectNode> tamper) throws IOException {
    Cli run = verify(tamper);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("\"valid\" : false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels", "tourLabels"})
  void labelsMustNameTheVerticesThatWereWeighed(String key) throws IOException {
    Path table =
        Files.writeString(
            dir.resolve("table.json"),
            """
            {"labels": ["a", "b", "c", "d"],
             "matrix": [[0, 1, 5, 2], [1, 0, 3, 6], [5, 3, 0, 4], [2, 6, 4, 0]]}
            """);
    Path file = dir.resolve("result.json");
    JsonNode result = Cli.run("solve", table, "--json", "--output", file).json();
    assertThat(Cli.run("verify", table, file).code()).isZero();
    ArrayNode names = (ArrayNode) result.get(key);
    names.add(names.remove(2));
    Cli run = Cli.run("verify", table, Files.writeString(file, result.toString()));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains(key);
  }

  @Test
  void aResultOfTheFirstReleaseMayHaveOtherNamesForItsPlaces() throws IOException {
    Path table =
        Files.writeString(
            dir.resolve("table.json"),
            "{\"labels\": [\"a\", \"a\", \"c\"], \"matrix\": [[0, 1, 2], [1, 0, 3], [2, 3, 0]]}");
    String released = Cli.run("solve", table, "--json").out().replaceAll("a \\(\\d\\)", "a");
    Cli run = Cli.run("verify", table, Files.writeString(dir.resolve("result.json"), released));
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("its labels are not the instance's");
  }

  @Test
  void aBoundMarkedAsSearchedIsConfirmedOrRefutedBySolvingAgain() throws IOException {
    long optimum = Cli.run("solve", Cli.EXAMPLE, "--json").json().get("weight").asLong();
    Cli reached = verify(result -> result.put("boundBySearch", true).remove("certificate"));
    assertThat(reached.json().get("checked").toString()).contains("lower bound, by solving again");
    Cli past = verify(result -> result.put("boundBySearch", true).put("lowerBound", optimum + 1));
    assertThat(past.code()).isEqualTo(1);
    assertThat(past.out()).contains("there is a tour of weight " + optimum);
  }

  @Test
  void decomposedAccentsAreTheSameLabels() throws IOException {
    Path towns = Cli.ROOT.resolve("examples/towns.csv");
    String result = Cli.run("solve", towns, "--json").out();
    String decomposed = Normalizer.normalize(result, Normalizer.Form.NFD);
    assertThat(decomposed).isNotEqualTo(result);
    assertThat(
            Cli.run("verify", towns, Files.writeString(dir.resolve("nfd.json"), decomposed)).code())
        .isZero();
  }

  @Test
  void anEditOfAnyFieldFailsOrTheFieldIsListedAsDescriptive() throws IOException {
    ObjectNode honest =
        (ObjectNode) Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json").json();
    honest.put("ofALaterRelease", 1);
    Path file = Files.writeString(dir.resolve("result.json"), honest.toString());
    List<String> descriptive =
        Cli.run("verify", Cli.EXAMPLE, file, "--json", "--strict")
            .json()
            .get("descriptive")
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    assertThat(descriptive).contains("history", "seconds", "ofALaterRelease");
    String edits =
        """
        {"formatVersion": 2, "n": 41, "readWith": {"format": "npy"}, "directed": true, "open": true,
         "start": 2, "end": 2, "maximize": true, "required": [[1, 2], [1, 3], [1, 4]], "weight": 1,
         "lowerBound": 1e9, "upperBound": 1, "gap": 0, "provenOptimal": true,
         "guarantee": {"ratio": 1, "additive": 0}, "tour": [1], "tourLabels": ["a"], "walk": [1],
         "walkLabels": ["a"], "labels": ["a"], "initial": {"tour": [1]}, "p": 1,
         "travel": 1, "penalty": 1, "skipped": [1], "skippedLabels": ["a"], "stops": [1],
         "witnesses": {"p": {"violatingSet": [1]}, "name": {}}, "certificate": null}
        """;
    JsonNode forged = new Cli(0, edits, "").json();
    for (String key : ImmutableList.copyOf(honest.fieldNames())) {
      // Setting boundBySearch claims less, and only decides how the bound is checked.
      if (!descriptive.contains(key) && !key.equals("boundBySearch")) {
        assertThat(forged.has(key)).as(key).isTrue();
        Files.writeString(file, honest.deepCopy().set(key, forged.get(key)).toString());
        Cli run = Cli.run("verify", Cli.EXAMPLE, file, "--strict", "--json");
        if (run.code() == 0) {
          assertThat(run.json().get("descriptive")).as(key).map(JsonNode::asText).contains(key);
        }
      }
    }
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        Arguments.of("{}", "'tour' is missing"),
        Arguments.of("{\"tour\": [1, 2.5]}", "'tour/1' is 2.5"),
        Arguments.of("{\"tour\": [1, null]}", "'tour/1' is null"),
        Arguments.of("{\"tour\": [1], \"weight\": \"7\"}", "'weight' is \"7\""),
        Arguments.of("{\"tour\": [1], \"open\": 1}", "'open' is 1"),
        Arguments.of("{\"guarantee\": {\"ratio\": 2}}", "'guarantee/additive' is missing"));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void aValueOfAnotherTypeIsBadInputAndIsNamed(String json, String cause) throws IOException {
    Cli.run("verify", Cli.EXAMPLE, Files.writeString(dir.resolve("r.json"), json))
        .assertFails(2, cause);
  }

  @Test
  void tourFileIsWeighed() {
    Path tour = dir.resolve("best.tour");
    JsonNode result = Cli.run("solve", Cli.EXAMPLE, "--json", "--output", tour).json();
    assertThat(Cli.run("verify", Cli.EXAMPLE, tour, "--json").json().get("weight"))
        .isEqualTo(result.get("weight"));
  }

  @Test
  void brokenJsonIsBadInput() throws IOException {
    Cli.run("verify", Cli.EXAMPLE, Files.writeString(dir.resolve("cut.json"), "{\n\"tour\": [1,"))
        .assertFails(2, "cut.json:2");
  }
}

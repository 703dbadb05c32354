package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 0.1.0 wrote still opens, and what is written now has every field that it had. */
class ReleasedFilesTest {
  private static final Path RELEASE =
      Cli.ROOT.resolve("nmtsp-cli/src/test/resources/release-0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> STORE = List.of("trials.jsonl", "parameters.jsonl");

  /** The keys of these objects tell what a run did, and are no part of the format. */
  private static final Set<String> FREE_KEYS = Set.of("seconds", "phaseSeconds", "oracles");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"express.tsp, tour.json", "express.tsp, lifted.json", "ferries.csv, path.json"})
  void resultsStillVerify(String instance, String result) throws IOException {
    JsonNode verdict =
        Cli.run("verify", RELEASE.resolve(instance), RELEASE.resolve(result), "--json").json();
    assertThat(verdict.required("valid").asBoolean()).isTrue();
    for (String claim : List.of("weight", "lowerBound")) {
      assertThat(verdict.required(claim).decimalValue())
          .as(claim)
          .isEqualByComparingTo(released(result).required(claim).decimalValue());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tour.json, solve express.tsp --algorithm alg4",
    "lifted.json, solve express.tsp --algorithm alg2 --tolerance 1000000",
    "path.json, solve ferries.csv --start Brae --end Eyre",
    "analysis.json, analyze express.tsp",
    "verdict.json, verify express.tsp tour.json",
    "plugins.json, plugins"
  })
  void jsonKeepsEveryFieldAndItsType(String file, String command) throws IOException {
    Object[] args =
        Arrays.stream((command + " --json").split(" "))
            .map(word -> Files.exists(RELEASE.resolve(word)) ? RELEASE.resolve(word) : word)
            .toArray();
    assertThat(fields(released(file))).isNotEmpty().isSubsetOf(fields(Cli.run(args).json()));
  }

  @Test
  void tourAsCsvKeepsEveryColumn() throws IOException {
    Path tour = folder.resolve("tour.csv");
    Cli run = Cli.run("solve", RELEASE.resolve("express.tsp"), "--output", tour);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(columns(tour)).containsAll(columns(RELEASE.resolve("tour-header.csv")));
  }

  @Test
  void specRunsInItsOldStoreAndNothingIsLost() throws IOException {
    for (String file : STORE) {
      Files.copy(RELEASE.resolve(file), folder.resolve(file));
    }
    Cli run = Cli.run("ablate", RELEASE.resolve("spec.yaml"), "--out", folder);
    assertThat(run.code()).as(run.err()).isZero();

    for (String file : STORE) {
      List<String> before = Files.readAllLines(RELEASE.resolve(file));
      List<String> after = Files.readAllLines(folder.resolve(file));
      assertThat(after).as(file).containsAll(before);
      // A key includes nmtsp's version, so any other release runs the trials again.
      List<String> latest =
          after.size() > before.size() ? after.subList(before.size(), after.size()) : after;
      assertThat(fields(array(before))).as(file).isSubsetOf(fields(array(latest)));
    }
    Path results = folder.resolve("results.csv");
    assertThat(columns(results)).containsAll(columns(RELEASE.resolve("results-header.csv")));
    assertThat(table(results).stream().map(row -> row.get("status")))
        .containsExactlyInAnyOrder("ok", "ok", "ok", "error");
  }

  private static JsonNode released(String file) throws IOException {
    return JSON.readTree(RELEASE.resolve(file).toFile());
  }

  private static JsonNode array(List<String> lines) throws IOException {
    return JSON.readTree("[" + String.join(",", lines) + "]");
  }

  private static CSVParser table(Path file) throws IOException {
    return CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get());
  }

  private static List<String> columns(Path file) throws IOException {
    return table(file).getHeaderNames();
  }

  /** Each field's path, such as {@code .q.lower}, and again with its type unless it is null. */
  private static Set<String> fields(JsonNode document) {
    Set<String> fields = new TreeSet<>();
    addFields("", document, fields);
    return fields;
  }

  private static void addFields(String path, JsonNode node, Set<String> fields) {
    fields.add(path);
    if (!node.isNull()) {
      fields.add(path + ": " + node.getNodeType());
    }
    if (node.isArray()) {
      node.forEach(element -> addFields(path + "[]", element, fields));
    } else if (!FREE_KEYS.contains(path.substring(path.lastIndexOf('.') + 1))) {
      node.forEachEntry((name, value) -> addFields(path + "." + name, value, fields));
    }
  }
}

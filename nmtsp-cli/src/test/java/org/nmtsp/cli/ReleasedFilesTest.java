package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.cli.Release.Call;

/** What any release wrote still opens, and what is written now has every field that it had. */
class ReleasedFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The keys of these objects tell what a run did, and are no part of the format. */
  private static final Set<String> FREE_KEYS = Set.of("seconds", "phaseSeconds", "oracles");

  @TempDir Path copy;

  static Stream<Call> results() throws IOException {
    return calls(call -> call.is("solve") && (call.printed().isPresent() || onlyStores(call)));
  }

  /** A result with a proof is verified with that proof. */
  private static boolean onlyStores(Call solve) {
    return solve.valueOf("--output").orElse("").endsWith(".json")
        && solve.valueOf("--proof").isEmpty();
  }

  static Stream<Call> proofs() throws IOException {
    return calls(call -> call.is("solve") && call.valueOf("--proof").isPresent());
  }

  static Stream<Call> documents() throws IOException {
    return calls(call -> call.printed().isPresent());
  }

  static Stream<Call> tourTables() throws IOException {
    return calls(call -> call.valueOf("--output").orElse("").endsWith(".csv"));
  }

  static Stream<Call> ablations() throws IOException {
    return calls(call -> call.is("ablate"));
  }

  @ParameterizedTest
  @MethodSource("results")
  void resultsStillVerify(Call solve) throws IOException {
    assertVerifies(solve);
  }

  @ParameterizedTest
  @MethodSource("proofs")
  void proofsStillShowEveryClaim(Call solve) throws IOException {
    Path proof = solve.release().file(solve.valueOf("--proof").orElseThrow());
    assertVerifies(solve, "--proof", proof, "--strict");
  }

  @ParameterizedTest
  @MethodSource("documents")
  void jsonKeepsEveryFieldAndItsType(Call call) throws IOException {
    JsonNode released = call.release().json(call.printed().orElseThrow());
    assertThat(fields(released)).isNotEmpty().isSubsetOf(fields(call.repeatIn(copy).json()));
  }

  @ParameterizedTest
  @MethodSource("tourTables")
  void tourAsCsvKeepsEveryColumn(Call solve) throws IOException {
    solve.repeatIn(copy);
    String tour = solve.valueOf("--output").orElseThrow();
    assertThat(columns(copy.resolve(tour))).containsAll(columns(solve.release().file(tour)));
  }

  @ParameterizedTest
  @MethodSource("ablations")
  void specRunsInItsOldStoreAndNothingIsLost(Call ablate) throws IOException {
    ablate.repeatIn(copy);
    String out = ablate.valueOf("--out").orElseThrow();
    Path released = ablate.release().file(out);
    Path store = copy.resolve(out);

    try (var files = Files.newDirectoryStream(released, "*.jsonl")) {
      for (Path file : files) {
        assertKeepsLinesAndFields(file, store.resolve(file.getFileName()));
      }
    }
    Path results = store.resolve("results.csv");
    assertThat(columns(results)).containsAll(columns(released.resolve("results.csv")));

    List<String> outcomes = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (JsonNode trial : array(Files.readAllLines(released.resolve("trials.jsonl")))) {
      outcomes.add(trial.required("instance").asText() + " " + trial.required("status").asText());
      keys.add(trial.required("key").asText());
    }
    assertThat(table(results).stream().map(row -> row.get("instance") + " " + row.get("status")))
        .containsExactlyInAnyOrderElementsOf(outcomes);
    assertThat(table(results).stream().map(row -> row.get("key")))
        .as("the trials ran again, since the version is raised after each release")
        .doesNotContainAnyElementsOf(keys);
  }

  private static Stream<Call> calls(Predicate<Call> wanted) throws IOException {
    return Release.all().stream().flatMap(release -> release.calls().stream()).filter(wanted);
  }

  private static void assertVerifies(Call solve, Object... flags) throws IOException {
    String name = solve.printed().or(() -> solve.valueOf("--output")).orElseThrow();
    List<Object> command = new ArrayList<>();
    command.addAll(List.of("verify", solve.input(), solve.release().file(name), "--json"));
    command.addAll(List.of(flags));
    solve.valueOf("--option").ifPresent(option -> command.add("--option=" + option));
    // The result names this file from the release's folder, which is not this JVM's directory.
    solve
        .valueOf("--exceptions")
        .ifPresent(file -> command.add("--exceptions=" + solve.release().file(file)));
    JsonNode verdict = Cli.run(command.toArray()).json();
    assertThat(verdict.required("valid").asBoolean()).isTrue();
    JsonNode result = solve.release().json(name);
    String bound = result.path("maximize").asBoolean() ? "upperBound" : "lowerBound";
    // A witness that is no longer understood would leave the result valid, but unchecked.
    for (var witness : result.path("witnesses").properties()) {
      assertThat(verdict.required("unchecked"))
          .noneMatch(claim -> claim.asText().startsWith(witness.getKey() + " = "));
    }
    // Only its proof shows the bound of a search.
    boolean unproved = result.path("boundBySearch").asBoolean() && !command.contains("--proof");
    for (String claim : unproved ? List.of("weight") : List.of("weight", bound)) {
      assertThat(verdict.required(claim).decimalValue())
          .as(claim)
          .isEqualByComparingTo(result.required(claim).decimalValue());
    }
  }

  private static void assertKeepsLinesAndFields(Path released, Path now) throws IOException {
    List<String> before = Files.readAllLines(released);
    List<String> after = Files.readAllLines(now);
    assertThat(after).as("%s", released).containsAll(before);
    // A spec's key does not include nmtsp's version, so its file gains no line.
    List<String> latest =
        after.size() > before.size() ? after.subList(before.size(), after.size()) : after;
    assertThat(fields(array(before))).as("%s", released).isSubsetOf(fields(array(latest)));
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
  static Set<String> fields(JsonNode document) {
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

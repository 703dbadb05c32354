package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which configurations a spec names, and which it compares. */
class ConfigurationsTest {
  private static final String ONE = "instances: {generate: campus, n: 20, k: 5}\n";

  @TempDir Path dir;

  private List<String> questions(String spec) throws IOException {
    return new Lab(dir)
        .open(ONE + spec).design().questions().stream()
            .map(each -> each.configuration().label() + " / " + each.against().label())
            .toList();
  }

  @Test
  void aGridComparesEveryTwoAlgorithmsAndEachValueWithTheFirst() throws IOException {
    assertThat(
            questions(
                "algorithms: [alg1, alg2, alg4]\n"
                    + "metric-oracles: [christofides, double-tree, identity]"))
        .containsExactly(
            "alg1 (double-tree) / alg1 (christofides)",
            "alg1 (metric-oracle=identity) / alg1 (christofides)",
            "alg2 (early stop) / alg1 (christofides)",
            "alg4 (early stop) / alg1 (christofides)",
            "alg4 (early stop) / alg2 (early stop)");
  }

  @Test
  void namedConfigurationsMeetTheFirstAtEachListedLimit() throws IOException {
    assertThat(
            questions(
                "configurations: {old: {algorithm: alg1}, new: {algorithm: alg2, search:"
                    + " exhaustive}}\n"
                    + "time-limit: [1, 2.0]"))
        .containsExactly(
            "new with 1 s (best of all guesses) / old with 1 s",
            "new with 2 s (best of all guesses) / old with 2 s");
  }

  @Test
  void theTourAtAListedLimitCountsAndSharesItsTrialWithACap() throws IOException {
    Lab lab = new Lab(dir);
    String spec =
        "instances: {generate: campus, n: 50, k: 20}\nalgorithms: alg2\nsearch-modes: exhaustive\n";
    lab.ablate(spec + "time-limit: 0.3");
    assertThat(lab.csv("results.csv").get(0)).containsEntry("left_out", "cut-short");
    assertThat(lab.ablate(spec + "time-limit: [0.30]")).isZero();
    Map<String, String> row = lab.csv("results.csv").get(0);
    assertThat(row)
        .containsEntry("left_out", "")
        .containsEntry("cut_short", "true")
        .containsEntry("time-limit", "0.3");
    assertThat(lab.open(spec + "time-limit: [0.30]").solveCall(row.get("key")))
        .containsOnlyOnce("--time-limit")
        .contains("--time-limit 0.3");
  }

  @Test
  void aFamilyIsAGeneratorAGlobOrTheUsersName() throws IOException {
    Lab lab = new Lab(dir);
    for (String file : List.of("in/a", "b", "c")) {
      lab.write(file + ".csv", "0,1,2\n1,0,4\n2,4,0\n");
    }
    assertThat(
            lab.open(
                    "instances: [in/*.csv, b.csv, {file: c.csv, family: mine}, {generate:"
                        + " euclidean, n: 9}]")
                .design()
                .families()
                .values())
        .containsExactly("in/*.csv", "files", "mine", "euclidean");
    lab.assertRefuses("instances: {file: b.csv, family: all}", "another 'family'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "configurations: [alg1, alg2] | maps names to settings",
        "configurations: {} | maps names to settings",
        "configurations: {a: alg1} | the configuration 'a' gives axes",
        "configurations: {a: {algorithms: alg1}} | no axis 'algorithms'",
        "configurations: {a: {time-limit: 0}} | above 0",
        "configurations: {a: {algorithm: alg2}, b: {algorithm: alg2, metric-oracle: double-tree}} |"
            + " 'b' runs the same as 'a'",
        "'configurations: {a: {}}\nbaseline: {}' | not both",
        "time-limit: [1, soon] | not a number"
      })
  void mistakeIsReportedWithItsLine(String line, String cause) {
    new Lab(dir).assertRefuses(ONE + line, "spec.yaml:4", cause);
  }
}

package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.common.collect.MoreCollectors;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.Settings;
import org.nmtsp.fixtures.Lengthy;
import org.nmtsp.render.Latex;
import org.nmtsp.render.Markup;

/** What the report of each spec in {@code studies} must say, or withhold. */
@Lengthy
class StudiesTest {
  private static final Path STUDIES =
      Path.of(System.getProperty("nmtsp.root"), "lab/nmtsp-ablation/src/test/resources/studies");

  @TempDir Path dir;

  /** The edits are patterns, each with its replacement. It returns the findings. */
  private List<String> run(String study, String... edits) throws IOException {
    String spec = Files.readString(STUDIES.resolve(study + ".yaml"));
    for (int i = 0; i < edits.length; i += 2) {
      spec = spec.replaceAll(edits[i], edits[i + 1]);
    }
    Lab lab = new Lab(dir);
    lab.write("identity.py", Files.readString(STUDIES.resolve("identity.py")));
    Ablation ablation = new Ablation(lab.write("spec.yaml", spec), List.of(), dir.resolve("out"));
    ablation.run(Shard.WHOLE, Settings.defaults(), Context.create());
    List<String> findings = Report.write(dir.resolve("out"), ablation.design(), ablation.rows());
    assertThat(findings).hasSizeBetween(1, 7);
    assertThat(read("report.html"))
        .contains("</h1>\n<ul class=\"findings\">\n<li>" + Markup.html(findings.get(0)));
    return findings;
  }

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve("out").resolve(file));
  }

  private List<Map<String, String>> rows(String file) throws IOException {
    return new Lab(dir).csv(file);
  }

  private Map<String, String> effect(String configuration, String against, String family)
      throws IOException {
    return rows("effects.csv").stream()
        .filter(
            row ->
                List.of(row.get("configuration"), row.get("against"), row.get("family"))
                    .equals(List.of(configuration, against, family)))
        .collect(MoreCollectors.onlyElement());
  }

  private static double factor(Map<String, String> effect) {
    return Double.parseDouble(effect.get("weight_factor"));
  }

  /** The words go with a table and a plot that stand alone. */
  private void assertInFiles(String words, String table, String plot) throws IOException {
    assertThat(read(table)).contains(Latex.text(words));
    assertThat(read("plots/" + plot + ".tex")).contains(Latex.text(words));
    assertThat(read("plots/" + plot + ".svg")).contains(Markup.html(words));
  }

  @Test
  void aBadOracleBesideThemDoesNotTurnTheAlgorithmsRound() throws IOException {
    List<String> findings = run("pooled-sign");
    Map<String, String> beside =
        effect("alg3 (early stop, christofides)", "alg1 (christofides)", "all");
    assertThat(factor(beside)).isGreaterThan(1);
    assertThat(findings)
        .noneMatch(finding -> finding.contains("lighter"))
        .filteredOn(finding -> finding.contains("fallback"))
        .singleElement()
        .asString()
        .startsWith("No verdict on the metric oracle in alg3")
        .endsWith("a fallback decided 8 of 8 pairs; set path-cover: oracle.");
    run("pooled-sign", ", identity", "");
    assertThat(rows("effects.csv"))
        .singleElement()
        .satisfies(
            alone ->
                assertThat(alone)
                    .containsAllEntriesOf(
                        Maps.filterKeys(beside, column -> !column.equals("clear"))));
  }

  @Test
  void aControlThatAFallbackReplacedGivesNoVerdict() throws IOException {
    assertThat(run("control-verdict"))
        .noneMatch(finding -> finding.contains("not decide"))
        .anyMatch(
            finding ->
                finding.matches(
                    "No verdict on the metric oracle in alg3.*fallback decided 8 of 8.*"))
        .anyMatch(finding -> finding.matches("With the control .* alg1 are [\\d.]+% heavier.*"));
  }

  @Test
  void eachFamilyHasItsWinner() throws IOException {
    // The cap is lifted, so that a busy machine cuts nothing short.
    List<String> findings = run("families", "time-limit: 3", "");
    assertThat(findings.subList(0, 4))
        .map(finding -> finding.replaceAll(" \\(.*", ""))
        .containsExactly(
            "On campus, alg2", "On clusters, alg2", "On express, alg3", "On gate, alg3");
    assertThat(findings.get(2)).contains("a small case answered for alg1 and alg2");
    assertThat(findings.get(4))
        .containsPattern("tours of alg4 .* lighter on campus.* heavier on express");
    assertThat(factor(effect("alg4 (early stop)", "alg3 (early stop)", "campus"))).isLessThan(1);
    assertThat(factor(effect("alg4 (early stop)", "alg3 (early stop)", "express")))
        .isGreaterThan(1);
    for (String plot : List.of("profile-weight", "critical-difference-weight")) {
      assertThat(read("plots/" + plot + ".tex"))
          .contains("the same 36 of 72", "on campus, clusters");
    }
  }

  @Test
  void theOrderOfTheSpecIsNotTheOrderOfTheTrials() throws IOException {
    run("order", "warm-up: true", "warm-up: false");
    List<String> forwards = runningOrder();
    MoreFiles.deleteRecursively(dir.resolve("out"));
    run("order", "warm-up: true", "warm-up: false", "4, 6, 8", "8, 6, 4");
    assertThat(runningOrder()).isEqualTo(forwards);
    assertThat(
            IntStream.range(1, forwards.size())
                .filter(i -> forwards.get(i).charAt(10) != forwards.get(i - 1).charAt(10))
                .count())
        .as("changes of k in %s", forwards)
        .isGreaterThan(5);
  }

  private List<String> runningOrder() throws IOException {
    return read("trials.jsonl")
        .lines()
        .map(line -> line.replaceAll(".*\"instance\":\"([^\"]*).*", "$1"))
        .toList();
  }

  @Test
  void namesTellThePapersAlgorithmFromAnEarlyStop() throws IOException {
    assertThat(run("first-guess", "time-limit: 10", ""))
        .anyMatch(
            finding ->
                finding.matches(
                    "With the best of all guesses in place of the early stop .* alg3 are [\\d.]+%"
                        + " lighter.*"));
    assertThat(rows("results.csv"))
        .filteredOn(row -> row.get("algorithm").equals("alg3"))
        .map(row -> row.get("configuration"))
        .containsOnly(
            "alg3 (early stop, guide=lin-kernighan)",
            "alg3 (early stop, guide=none)",
            "alg3 (best of all guesses)");
    assertInFiles("The paper takes the best of all guesses", "summary.tex", "ratios");
    assertThat(read("report.html")).containsOnlyOnce("The paper takes the best of all guesses");
  }

  @Test
  void anImproverGetsNoCreditForTheExactSearch() throws IOException {
    assertThat(run("idle-improver"))
        .noneMatch(finding -> finding.contains("never"))
        .anyMatch(
            finding ->
                finding.matches(
                    "No verdict on the improver in auto.*\\(branch-and-cut\\) found the tour in 8"
                        + " of 8.*"))
        .anyMatch(finding -> finding.matches("With improver=identity .* alg2 .* heavier.*"));
    assertThat(rows("results.csv"))
        .filteredOn(row -> row.get("configuration").equals("auto (improver=identity)"))
        .map(row -> row.get("found_by"))
        .containsOnly("branch-and-cut");
  }

  @Test
  void onlyListedLimitsSayWhatARunHadAtAMoment() throws IOException {
    run("anytime", "time-limit: 5", "time-limit: 0.5", "n: 200", "n: 60");
    assertThat(dir.resolve("out/plots/gap-over-time.svg")).doesNotExist();
    run("anytime", "time-limit: 5", "time-limit: [0.25, 0.5]", "n: 200", "n: 60");
    assertThat(rows("results.csv")).hasSize(16).map(row -> row.get("left_out")).containsOnly("");
    assertThat(read("plots/gap-over-time.tex"))
        .contains("(0.25, ", "(0.5, ", "lin-kernighan", "two-opt");
    assertThat(
            effect(
                "alg4 (early stop, lin-kernighan, 0.5 s)",
                "alg4 (early stop, two-opt, 0.5 s)",
                "all"))
        .containsEntry("pairs", "4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity-p", "identity-q"})
  void anOracleThatBranchingReplacedIsNotTheBetterOne(String study) throws IOException {
    assertThat(run(study))
        .anyMatch(
            finding ->
                finding.matches(
                    "No verdict .*identity against christofides: a fallback decided 8 of 8 pairs;"
                        + " set path-cover: oracle."));
    assertInFiles("Left out: a fallback decided for alg3", "effects.tex", "ratios");
    assertThat(read("plots/quality-time.svg"))
        .doesNotContainPattern("<title>alg3[^<]*identity[^<]*\\)</title>");
    assertThat(rows("results.csv"))
        .filteredOn(row -> row.get("metric-oracle").equals("identity"))
        .map(row -> row.get("left_out"))
        .containsOnly("fallback");
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity-p", "identity-q"})
  void underThePathCoverOracleItLosesEverywhere(String study) throws IOException {
    assertThat(run(study, "baseline: \\{", "baseline: {path-cover: oracle, "))
        .noneMatch(finding -> finding.contains("fallback"));
    assertThat(rows("effects.csv").get(0))
        .containsEntry("losses", "8")
        .containsEntry("clear", "true");
  }

  @Test
  void searchesOfOneGuessGiveNoRate() throws IOException {
    run("growth-p");
    assertInFiles(
        "no rate: its searches ended at their first guess; set search-modes: exhaustive",
        "by-parameter.tex",
        "time-against-p");
    assertThat(read("by-parameter.tex")).contains("alg2 (early stop) & n/a");
    assertThat(dir.resolve("out/plots").toFile().list())
        .filteredOn(name -> name.matches(".*-against-.*svg"))
        .containsExactlyInAnyOrder(
            "time-against-p.svg", "guesses-against-p.svg", "gap-against-p.svg");
  }

  @Test
  void twoValuesGiveNoFit() throws IOException {
    run("growth-two-points");
    assertInFiles("no fit: fewer than three values", "by-parameter.tex", "time-against-p");
  }

  @Test
  void smallCasesAreMarkedAndTheValidComparisonHasARow() throws IOException {
    assertThat(run("small-case"))
        .anyMatch(finding -> finding.contains("a small case answered for"));
    assertInFiles("Left out: a small case answered for alg1", "summary.tex", "profile-weight");
    assertThat(
            effect("t-tour (best of all guesses)", "alg4 (best of all guesses)", "all")
                .get("weight_factor"))
        .isNotEmpty();
    assertThat(read("plots/profile-weight.svg"))
        .doesNotContain("<title>alg1</title>")
        .contains("<title>alg4 (best of all guesses)</title>");
  }

  @Test
  void renumberingsAreOneSample() throws IOException {
    assertThat(run("renumbered")).allMatch(finding -> finding.contains("10 instances in 1 sample"));
    assertThat(rows("effects.csv"))
        .allSatisfy(
            row -> assertThat(row).containsEntry("low", "").containsEntry("clear", "false"));
  }

  @Test
  void theInstancesOfASeedAreOneSample() throws IOException {
    assertThat(run("shared-seeds"))
        .hasSize(2)
        .allMatch(finding -> finding.contains(" in 150 samples"));
  }
}

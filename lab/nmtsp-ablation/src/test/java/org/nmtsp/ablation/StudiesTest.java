package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.Settings;
import org.nmtsp.fixtures.Lengthy;
import org.nmtsp.render.Latex;
import org.nmtsp.render.Markup;

/** What the report of each spec in {@code studies} must say. */
@Lengthy
class StudiesTest {
  private static final Path STUDIES =
      Path.of(System.getProperty("nmtsp.root"), "lab/nmtsp-ablation/src/test/resources/studies");

  @TempDir Path dir;

  private String caveats = "";

  /** The edits are patterns, each with its replacement. */
  private void run(String study, String... edits) throws IOException {
    String spec = Files.readString(STUDIES.resolve(study + ".yaml"));
    for (int i = 0; i < edits.length; i += 2) {
      spec = spec.replaceAll(edits[i], edits[i + 1]);
    }

    Files.copy(STUDIES.resolve("identity.py"), dir.resolve("identity.py"));
    Path out = dir.resolve("out");
    Ablation ablation = new Ablation(new Lab(dir).write("spec.yaml", spec), List.of(), out);
    ablation.run(Shard.WHOLE, Settings.defaults(), Context.create());
    Caveats said = Report.publish(out, ablation.design(), ablation.rows());
    caveats = String.join("\n", Iterables.concat(said.warnings(), said.notes()));
  }

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve("out").resolve(file));
  }

  private String cells() throws IOException {
    return read("report.html").replaceAll("(<[^>]*>)+", "|");
  }

  /** The whole caveat that has these words is in the page, a table and a plot. */
  private void assertEverywhere(String words, String table, String plot) throws IOException {
    assertThat(caveats).contains(words);
    String caveat = caveats.lines().filter(line -> line.contains(words)).findFirst().orElseThrow();
    assertThat(read("report.html")).contains("<p>" + Markup.html(caveat) + "</p>");
    assertThat(read(table)).contains(Latex.text(caveat));
    assertThat(read("plots/" + plot + ".tex")).contains(Latex.text(caveat));
    assertThat(read("plots/" + plot + ".svg").replaceAll("(\\s*<[^>]*>)+\\s*", " "))
        .contains(Markup.html(caveat));
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity-p", "identity-q"})
  void anOracleThatBranchingReplacedIsNotTheBetterOne(String study) throws IOException {
    run(study);

    assertThat(caveats).startsWith("A fallback decided 8 trials (8 of 8 in #2 alg3, identity)");
    assertEverywhere("the path cover 'oracle' lets the oracle decide", "effects.tex", "ratios");
    assertThat(cells()).contains("|metric-oracle = identity|n/a|", "|0/8|8 decided by a fallback|");
    assertThat(read("plots/quality-time.svg")).doesNotContain("<title>#2 alg3, identity</title>");
    assertThat(read("results.csv")).contains(",decided_by,group", ",fallback,seed 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"identity-p", "identity-q"})
  void underThePathCoverOracleItLosesEverywhere(String study) throws IOException {
    run(study, "baseline: \\{", "baseline: {path-cover: oracle, ");
    assertThat(cells())
        .containsPattern("\\|metric-oracle = identity\\|\\d[^|]*\\|[^|]*\\|0/0/8\\|");
    assertThat(caveats).doesNotContain("fallback");
  }

  @Test
  void aControlShowsThatBranchingDecides() throws IOException {
    run("identity-p", "warm-up", "controls: true\nwarm-up");

    assertThat(caveats)
        .startsWith("The metric-oracle does not decide the result in #1 alg3, christofides");
    assertEverywhere("does not decide", "summary.tex", "quality-time");
  }

  @Test
  void searchesOfOneGuessGiveNoRate() throws IOException {
    run("growth-p");
    assertEverywhere(
        "no rate: its searches ended at their first guess. 'search-modes: exhaustive'",
        "by-parameter.tex",
        "time-against-p");
    assertThat(cells()).contains("|#2 alg2|n/a|");
    assertThat(dir.resolve("out/plots").toFile().list())
        .filteredOn(name -> name.matches(".*-against-.*svg"))
        .containsExactlyInAnyOrder(
            "time-against-p.svg", "guesses-against-p.svg", "gap-against-p.svg");
  }

  @Test
  void twoValuesGiveNoFit() throws IOException {
    run("growth-two-points");
    assertEverywhere(
        "exhaustive has no fit: fewer than three values", "by-parameter.tex", "time-against-p");
  }

  @Test
  void smallCasesAreMarkedAndTheValidComparisonHasARow() throws IOException {
    run("small-case");
    assertEverywhere(
        "A small case, and not the algorithm, answered", "summary.tex", "profile-weight");
    assertThat(read("effects.tex")).containsPattern("algorithm = t-tour against alg4 & -?\\d");
    assertThat(read("plots/profile-weight.svg"))
        .doesNotContain("<title>#1 alg1</title>")
        .contains("<title>#3 alg4</title>");
  }

  @Test
  void renumberingsAreOneSample() throws IOException {
    run("renumbered");
    assertEverywhere(
        "The 10 instances are related, by their seed or as renumberings, and count as 1 independent"
            + " sample.",
        "effects.tex",
        "effect-algorithm");
    assertThat(cells()).containsPattern("\\|alg2\\|[-.\\d]+\\|n/a\\|\\d/\\d/\\d\\|1\\|");
  }

  @Test
  void theInstancesOfASeedAreOneSample() throws IOException {
    run("shared-seeds");
    assertEverywhere("count as 150 independent samples", "effects.tex", "effect-baseline");
  }
}

package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmtsp.ablation.report.SampleRows.evidence;
import static org.nmtsp.ablation.report.SampleRows.failed;
import static org.nmtsp.ablation.report.SampleRows.ok;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.compare.Profile;
import org.nmtsp.ablation.report.compare.Response;
import org.nmtsp.ablation.report.compare.Variable;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Measurement;
import org.nmtsp.render.chart.Datum;

class ComparisonTest {
  private static final String A = "algorithm";
  private static final String M = "matcher";

  private static List<Comparison> compare(TrialRow... rows) {
    return new Comparisons(evidence(List.of(rows))).all();
  }

  @Test
  void seedsAreAveragedWithinAnInstance() {
    Comparison effect =
        compare(
                ok("x", 1, 100, 1, A, "a"),
                ok("x", 2, 100, 1, A, "a"),
                ok("y", 1, 10, 1, A, "a"),
                ok("x", 1, 100, 3, A, "b"),
                ok("x", 2, 400, 3, A, "b"),
                ok("y", 1, 80, 3, A, "b"))
            .get(0);
    // In powers of two the samples are 1 and 3: mean 2, standard error 1, and t = 12.706.
    assertThat(effect.weight().losses()).isEqualTo(2);
    assertThat(effect.pairs()).isEqualTo(3);
    assertThat(effect.weight().factor().mean()).isCloseTo(4, within(1e-9));
    assertThat(Math.log(effect.weight().factor().high()) / Math.log(2))
        .isCloseTo(14.706, within(1e-3));
    // With the bound's second, it would be 4 over 2.
    assertThat(effect.time().factor().mean()).isCloseTo(3, within(1e-9));
  }

  @Test
  void aPairSharesItsSeedAndCountsIfBothTrialsDo() {
    Comparison effect =
        compare(
                ok("x", 1, 10, 1, A, "a"),
                ok("y", 1, 10, 1, A, "a"),
                ok("z", 1, 0, 1, A, "a"),
                ok("x", 1, 30, 1, A, "b"),
                ok("x", 2, 99, 1, A, "b"),
                failed("y", 1, "", A, "b"),
                ok("z", 1, 5, 1, A, "b"))
            .get(0);
    assertThat(List.of(effect.pairs(), effect.total())).containsExactly(1, 3);
    assertThat(effect.weight().factor().mean()).isCloseTo(3, within(1e-9));
    assertThat(effect.weight().factor().low()).as("one instance has no interval").isNaN();
  }

  @Test
  void aProfileCountsTiesFailuresAndCutOffTrials() {
    Evidence all =
        evidence(
            List.of(
                ok("w", 1, 1, 1, A, "a"),
                ok("x", 1, 1, 2, A, "a"),
                ok("y", 1, 1, 6, A, "a"),
                failed("z", 1, "", A, "a"),
                new Draft("v", A, "a").cutShort(1, 1),
                ok("w", 1, 1, 1, A, "b"),
                ok("x", 1, 1, 8, A, "b"),
                ok("y", 1, 1, 2, A, "b"),
                ok("z", 1, 1, 5, A, "b"),
                ok("v", 1, 1, 5, A, "b")));
    assertThat(all.configurations().stream().map(new Profile(all.trials(), Trial::seconds)::steps))
        .containsExactly(
            List.of(new Datum(1, 40), new Datum(3, 60)),
            List.of(new Datum(1, 80), new Datum(4, 100)));
  }

  @Test
  void anEffectInOneAlgorithmIsShownThereAlone() {
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      for (String algorithm : List.of("a", "b")) {
        rows.add(new Draft("x" + i, A, algorithm, M, "m").row(1000, 1));
        rows.add(
            new Draft("x" + i, A, algorithm, M, "n")
                .row(algorithm.equals("a") ? 1000 : 900 + i, 2));
      }
    }
    assertThat(new Comparisons(evidence(rows)).all())
        .filteredOn(each -> each.changed().equals(List.of(M)))
        .map(
            each ->
                each.configuration().name() + " " + each.weight().wins() + " " + each.weight().p())
        .containsExactly("a (n) 0 1.0", "b (n) 8 " + 2.0 / 256);
  }

  private static Growth growth(int variable, int[][] sizeAndK) {
    List<TrialRow> rows = new ArrayList<>();
    for (int[] each : sizeAndK) {
      Draft draft = new Draft("x" + rows.size(), A, "a");
      draft.n = each[0];
      draft.parameters = ImmutableMap.of("own", Measurement.exactly(each[1]));
      rows.add(
          each[1] > 9
              ? draft.cutShort(1, 2)
              : draft.row(1, Math.pow(each[0], 2) * Math.pow(3, each[1])));
    }
    Evidence all = evidence(rows);
    List<Variable> variables = Variable.varying(all);
    return Growth.of(
        "a", all.configurations().get(0), Response.TIME, variables.get(variable), variables);
  }

  @Test
  void growthTellsSizeFromParameterAndSkipsCutOffTrials() {
    int[][] design = {{10, 1}, {10, 2}, {20, 1}, {20, 4}, {80, 2}, {80, 5}, {80, 20}};
    assertThat(growth(0, design).slope().orElseThrow().mean() / Math.log(2))
        .isCloseTo(2, within(1e-9));
    assertThat(Math.exp(growth(1, design).slope().orElseThrow().mean())).isCloseTo(3, within(1e-9));
    assertThat(growth(1, design).unfinished()).isEqualTo(1);
    Growth confounded = growth(1, new int[][] {{10, 1}, {11, 2}, {12, 3}, {13, 4}, {9000, 5}});
    assertThat(confounded.slope()).isEmpty();
    assertThat(confounded.remark()).contains("together with n");
  }
}

package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmtsp.ablation.report.SampleRows.failed;
import static org.nmtsp.ablation.report.SampleRows.ok;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Effect;
import org.nmtsp.ablation.report.compare.GridEffects;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.compare.Interaction;
import org.nmtsp.ablation.report.compare.Measure;
import org.nmtsp.ablation.report.compare.Omission;
import org.nmtsp.ablation.report.compare.Profile;
import org.nmtsp.ablation.report.compare.Ranking;
import org.nmtsp.ablation.report.compare.Response;
import org.nmtsp.ablation.report.compare.Variable;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.SmallCase;
import org.nmtsp.render.chart.Datum;

class ComparisonTest {
  private static final String A = "algorithm";
  private static final String M = "matcher";

  private static Evidence evidence(List<TrialRow> rows) {
    return Evidence.of(SampleRows.titled("t"), rows);
  }

  private static List<Effect> effects(TrialRow... rows) {
    return GridEffects.of(evidence(List.of(rows))).pooled();
  }

  @Test
  void seedsAreAveragedWithinAnInstance() {
    Effect effect =
        effects(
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
  void pairsAgreeOnSeedAndOnEveryAxisThatBothUse() {
    List<Effect> effects =
        effects(
            ok("x", 1, 10, 1, A, "a", M, "m"),
            ok("x", 1, 40, 1, A, "a", M, "n"),
            ok("x", 1, 30, 1, A, "b", M, "m", "search", "s"),
            ok("x", 2, 99, 1, A, "b", M, "m", "search", "s"),
            failed("x", 1, "", A, "b", M, "n", "search", "s"),
            ok("x", 1, 10, 1, A, "c"));
    assertThat(effects).extracting(Effect::pairs).containsExactly(1, 2, 1);
    assertThat(effects.get(0).weight().factor().mean()).isCloseTo(3, within(1e-9));
    assertThat(effects.get(1).weight().factor().mean()).isCloseTo(0.5, within(1e-9));
    assertThat(effects.get(1).weight().factor().low()).as("one instance has no interval").isNaN();
  }

  @Test
  void theBaselineHasAFinishedTrialAndZeroHasNoRatio() {
    Effect effect =
        effects(
                failed("x", 1, "", A, "a"),
                ok("x", 1, 0, 1, A, "b"),
                ok("y", 1, 0, 1, A, "b"),
                ok("x", 1, 0, 1, A, "c"),
                ok("y", 1, 5, 1, A, "c"))
            .get(1);
    assertThat(effect.value()).isEqualTo("c");
    assertThat(effect.zeroPairs()).isEqualTo(1);
    assertThat(effect.weight().factor().mean()).isEqualTo(1);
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
  void aCutOffPairOnlyBoundsTheTime() {
    Effect effect =
        effects(
                new Draft("x", A, "a").row(100, 1),
                new Draft("x", A, "b").row(100, 1),
                new Draft("y", A, "a").row(100, 1),
                new Draft("y", A, "b").cutShort(900, 16))
            .get(0);
    assertThat(effect.weight().factor().mean()).isEqualTo(1);
    assertThat(effect.omitted()).containsExactly(Omission.CUT_OFF);
    assertThat(effect.timeBound().orElseThrow().factor()).isCloseTo(4, within(1e-9));
    assertThat(effect.timeBound().orElseThrow().atLeast()).isTrue();
    assertThat(
            effects(
                    new Draft("x", A, "a").cutShort(1, 2),
                    new Draft("x", A, "b").row(1, 1),
                    new Draft("y", A, "a").row(1, 1),
                    new Draft("y", A, "b").cutShort(1, 2))
                .get(0)
                .timeBound())
        .isEmpty();
  }

  @Test
  void anOracleThatNeverRanHasNoEffect() {
    for (String axis : List.of("metric-oracle", "o.depth")) {
      Function<String, TrialRow> idle =
          value ->
              (axis.contains(".")
                      ? new Draft("x", M, "o", axis, value)
                      : new Draft("x", axis, value))
                  .row(draft -> draft.called = ImmutableMap.of());
      Effect effect = effects(idle.apply("1"), idle.apply("2")).get(0);
      assertThat(effect.omitted()).containsExactly(Omission.NEVER_CALLED);
      assertThat(effect.time().factor().mean()).isNaN();
    }
    assertThat(
            effects(
                    new Draft("x", "guide", "none").row(1, 1),
                    new Draft("x", "guide", "two-opt").row(1, 1))
                .get(0)
                .pairs())
        .isEqualTo(1);
  }

  @Test
  void aSmallCaseComparesOraclesButNoAlgorithms() {
    List<TrialRow> rows = new ArrayList<>();
    for (String algorithm : List.of("a", "b")) {
      for (String matcher : List.of("m", "n")) {
        rows.add(
            new Draft("x", A, algorithm, M, matcher)
                .row(draft -> draft.smallCase = Optional.of(SmallCase.NO_BAD_VERTEX)));
      }
    }
    List<Effect> effects = GridEffects.of(evidence(rows)).pooled();
    assertThat(effects).extracting(Effect::pairs).containsExactly(0, 2);
    assertThat(effects.get(0).omitted().count(Omission.SMALL_CASE)).isEqualTo(2);
    assertThat(Ranking.of(evidence(rows)).blocks()).isEmpty();
  }

  /** The matcher n takes about a tenth off the weight in b, and nothing in a. */
  static List<TrialRow> interacting() {
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      for (String algorithm : List.of("a", "b")) {
        rows.add(new Draft("x" + i, A, algorithm, M, "m").row(1000, 1));
        rows.add(
            new Draft("x" + i, A, algorithm, M, "n")
                .row(algorithm.equals("a") ? 1000 : 900 + i, 2));
      }
    }
    return rows;
  }

  @Test
  void anEffectInOneAlgorithmIsShownThereAndFlagged() {
    GridEffects grid = GridEffects.of(evidence(interacting()));
    assertThat(grid.byAlgorithm())
        .extracting(effect -> effect.weight().wins())
        .containsExactly(0L, 8L);
    // Eight wins of eight have p = 2 / 256, and there are two tests.
    assertThat(grid.byAlgorithm())
        .extracting(effect -> effect.weight().p())
        .containsExactly(1.0, 4.0 / 256);
    assertThat(grid.interactions())
        .extracting(Interaction::measure)
        .containsExactly(Measure.WEIGHT);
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
        all.configurations().get(0), Response.TIME, variables.get(variable), variables);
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

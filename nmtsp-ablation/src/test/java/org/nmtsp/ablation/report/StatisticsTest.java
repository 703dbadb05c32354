package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmtsp.ablation.report.SampleRows.failed;
import static org.nmtsp.ablation.report.SampleRows.ok;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.chart.Datum;

class StatisticsTest {
  private static List<Configuration> configurations(TrialRow... rows) {
    return Configuration.of(Trial.of(List.of(rows)));
  }

  @Test
  void intervalMatchesStudentsTable() {
    // The standard error is sqrt(2.5 / 5), and the table has 2.776 at four degrees of freedom.
    Interval interval = Interval.of(List.of(1.0, 2.0, 3.0, 4.0, 5.0));
    assertThat(interval.low()).isCloseTo(3 - 2.776 * Math.sqrt(0.5), within(1e-3));
    assertThat(interval.high()).isCloseTo(3 + 2.776 * Math.sqrt(0.5), within(1e-3));
  }

  @Test
  void seedsAreAveragedWithinAnInstance() {
    Effect effect =
        Effect.of(
                "algorithm",
                configurations(
                    ok("x", 1, 100, 1, "algorithm", "a"),
                    ok("x", 2, 100, 1, "algorithm", "a"),
                    ok("y", 1, 10, 1, "algorithm", "a"),
                    ok("x", 1, 100, 3, "algorithm", "b"),
                    ok("x", 2, 400, 3, "algorithm", "b"),
                    ok("y", 1, 80, 3, "algorithm", "b")))
            .get(0);
    // In powers of two the samples are 1 and 3: mean 2, standard error 1, and t = 12.706.
    assertThat(effect.instances()).isEqualTo(2);
    assertThat(effect.pairs()).isEqualTo(3);
    assertThat(effect.weight().mean()).isCloseTo(4, within(1e-9));
    assertThat(Math.log(effect.weight().high()) / Math.log(2)).isCloseTo(14.706, within(1e-3));
    // With the bound's second, it would be 4 over 2.
    assertThat(effect.time().mean()).isCloseTo(3, within(1e-9));
  }

  @Test
  void pairsAgreeOnSeedAndOnEveryAxisThatBothUse() {
    List<Effect> effects =
        Effect.of(
            "algorithm",
            configurations(
                ok("x", 1, 10, 1, "algorithm", "a", "matcher", "m"),
                ok("x", 1, 40, 1, "algorithm", "a", "matcher", "n"),
                ok("x", 1, 30, 1, "algorithm", "b", "matcher", "m", "search", "s"),
                ok("x", 2, 99, 1, "algorithm", "b", "matcher", "m", "search", "s"),
                failed("x", 1, "", "algorithm", "b", "matcher", "n", "search", "s"),
                ok("x", 1, 10, 1, "algorithm", "c")));
    assertThat(effects).extracting(Effect::pairs).containsExactly(1L, 2L);
    assertThat(effects.get(0).weight().mean()).isCloseTo(3, within(1e-9));
    assertThat(effects.get(1).weight().mean()).isCloseTo(0.5, within(1e-9));
    assertThat(effects.get(1).weight().low()).as("one instance has no interval").isNaN();
  }

  @Test
  void theBaselineHasAFinishedTrialAndZeroHasNoRatio() {
    Effect effect =
        Effect.of(
                "algorithm",
                configurations(
                    failed("x", 1, "", "algorithm", "a"),
                    ok("x", 1, 0, 1, "algorithm", "b"),
                    ok("y", 1, 0, 1, "algorithm", "b"),
                    ok("x", 1, 0, 1, "algorithm", "c"),
                    ok("y", 1, 5, 1, "algorithm", "c")))
            .get(1);
    assertThat(effect.baseline()).isEqualTo("b");
    assertThat(effect.zeroPairs()).isEqualTo(1);
    assertThat(effect.weight().mean()).isEqualTo(1);
  }

  @Test
  void aProfileCountsTiesAndFailures() {
    List<Trial> trials =
        Trial.of(
            List.of(
                ok("w", 1, 1, 1, "algorithm", "a"),
                ok("x", 1, 1, 2, "algorithm", "a"),
                ok("y", 1, 1, 6, "algorithm", "a"),
                failed("z", 1, "", "algorithm", "a"),
                ok("w", 1, 1, 1, "algorithm", "b"),
                ok("x", 1, 1, 8, "algorithm", "b"),
                ok("y", 1, 1, 2, "algorithm", "b"),
                ok("z", 1, 1, 5, "algorithm", "b")));
    assertThat(Configuration.of(trials).stream().map(new Profile(trials, Trial::seconds)::steps))
        .containsExactly(
            List.of(new Datum(1, 50), new Datum(3, 75)),
            List.of(new Datum(1, 75), new Datum(4, 100)));
  }

  @Test
  void theSummaryCountsEachInstanceOnce() {
    List<Configuration> all =
        configurations(
            ok("x", 1, 100, 1, "algorithm", "a"),
            ok("x", 2, 140, 1, "algorithm", "a"),
            ok("y", 1, 10, 4, "algorithm", "a"),
            failed("y", 2, "", "algorithm", "a"));
    assertThat(Tables.summary(all, List.of("algorithm")).rows())
        .containsExactly(
            List.of(
                "1", "a", "3/4", "10.00", "40.00", "100.00", "2.5 OPT + 3", "7", "2000", "3160"));
    assertThat(all.get(0).provenRatio()).isEqualTo(2.8);
  }

  @Test
  void oneTrialWithoutAProofVoidsTheProvenRatio() {
    TrialRow.Outcome unproven =
        new TrialRow.Outcome(
            BigDecimal.TEN,
            BigDecimal.TEN,
            BigDecimal.ONE,
            Optional.empty(),
            Optional.empty(),
            1,
            ImmutableMap.of(),
            0);
    TrialRow row = ok("x", 1, 10, 1, "algorithm", "a");
    List<Configuration> all =
        configurations(
            row,
            new TrialRow(
                "k",
                "y",
                10,
                row.axes(),
                1,
                row.status(),
                "",
                Optional.of(unproven),
                Optional.empty(),
                ImmutableMap.of()));
    assertThat(all.get(0).provenRatio()).isNaN();
    assertThat(Tables.summary(all, List.of()).rows().get(0)).contains("2.5 OPT + 3 (in 1)");
  }
}

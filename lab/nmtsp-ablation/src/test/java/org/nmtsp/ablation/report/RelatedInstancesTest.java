package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.compare.Measure;
import org.nmtsp.ablation.report.compare.Ranking;
import org.nmtsp.ablation.report.compare.Response;
import org.nmtsp.ablation.report.compare.Variable;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.report.stats.Significance;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.api.Measurement;
import org.nmtsp.fixtures.Tries;

class RelatedInstancesTest {
  private static final String A = "algorithm";

  /** Instances of one seed share most of their noise. On average, b weighs the factor times a. */
  private static Evidence study(SplittableRandom random, double factor, boolean grouped) {
    List<TrialRow> rows = new ArrayList<>();
    for (int seed = 3 + random.nextInt(6); seed > 0; seed--) {
      double[] shared =
          DoubleStream.generate(() -> 0.02 * random.nextGaussian()).limit(3).toArray();
      for (int k = 3 + random.nextInt(4); k > 0; k--) {
        for (int arm = 0; arm < shared.length; arm++) {
          Draft draft = new Draft(k + "-s" + seed, A, "abc".substring(arm, arm + 1));
          draft.group = grouped ? "seed " + seed : k + "-s" + seed;
          draft.parameters = ImmutableMap.of("p", Measurement.exactly(k));
          double noise = shared[arm] + 0.01 * random.nextGaussian();
          rows.add(
              draft.row(
                  Math.round(1e6 * (arm == 1 ? factor : 1) * Math.exp(noise)),
                  Math.exp(k * (1 + 5 * shared[arm]) + noise)));
        }
      }
    }
    return SampleRows.evidence(rows);
  }

  private static boolean holds(Interval interval, double truth) {
    return interval.low() <= truth && truth <= interval.high();
  }

  private static boolean covers(Evidence study, double factor) {
    return holds(new Comparisons(study).all().get(0).weight().factor(), factor);
  }

  @Test
  void intervalsCoverAndTestsKeepTheirLevel() {
    SplittableRandom random = new SplittableRandom(1);
    int studies = Tries.of(2000);
    Multiset<String> counts = HashMultiset.create();
    for (int round = 0; round < studies; round++) {
      counts.add("effect", covers(study(random, 1.03, true), 1.03) ? 1 : 0);
      Evidence idle = study(random, 1, true);
      Comparisons comparisons = new Comparisons(idle);
      counts.add(
          "clear", comparisons.all().stream().anyMatch(each -> comparisons.isClear(each)) ? 1 : 0);
      counts.add(
          "friedman", Ranking.of(idle).test(Measure.WEIGHT).p() < Significance.LEVEL ? 1 : 0);
      Variable p = new Variable("p", false);
      counts.add(
          "rate",
          holds(
                  Growth.of("a", idle.configurations().get(0), Response.TIME, p, List.of(p))
                      .slope()
                      .orElseThrow(),
                  1)
              ? 1
              : 0);
    }

    assertThat(counts.count("effect")).isGreaterThanOrEqualTo(93 * studies / 100);
    assertThat(counts.count("rate")).isGreaterThanOrEqualTo(93 * studies / 100);
    assertThat(counts.count("clear")).isLessThanOrEqualTo(6 * studies / 100);
    assertThat(counts.count("friedman")).isLessThanOrEqualTo(6 * studies / 100);
  }

  @Test
  void theSameInstancesTakenAsIndependentDoNotCover() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            IntStream.range(0, 200)
                .filter(round -> covers(study(random, 1.03, false), 1.03))
                .count())
        .isLessThan(170);
  }

  @Test
  void friedmanIsExactOnFewBlocks() {
    // Three blocks agree by chance once in 6 * 6, where chi-squared says 0.0498.
    assertThat(Friedman.of(Collections.nCopies(3, new double[] {1, 2, 3})).p())
        .isCloseTo(1.0 / 36, within(1e-12));
    assertThat(Friedman.of(Collections.nCopies(3, new double[] {1, 2, 2})).p())
        .isCloseTo(1.0 / 9, within(1e-12));
  }
}

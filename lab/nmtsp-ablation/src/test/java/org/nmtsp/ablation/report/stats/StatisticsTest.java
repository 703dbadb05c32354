package org.nmtsp.ablation.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The published values are from Demšar, "Statistical Comparisons of Classifiers over Multiple Data
 * Sets" (2006), and Derrac et al., Swarm and Evolutionary Computation 1 (2011), as the tests of
 * SciPy and DDMTOLab quote them.
 */
class StatisticsTest {
  /** Demšar's four variants of C4.5 on 14 data sets: the AUC, in thousandths. */
  private static final double[][] AUC = {
    {763, 599, 954, 628, 882, 936, 661, 583, 775, 1000, 940, 619, 972, 957},
    {768, 591, 971, 661, 888, 931, 668, 583, 838, 1000, 962, 666, 981, 978},
    {771, 590, 968, 654, 886, 916, 609, 563, 866, 1000, 965, 614, 975.1, 946},
    {798, 569, 967, 657, 898, 931, 685, 625, 875, 1000, 962, 669, 975, 970}
  };

  @Test
  void intervalAndTestMatchStudentsTable() {
    // The standard error is sqrt(2.5 / 5), and the table has 2.776 at four degrees of freedom.
    double half = 2.776 * Math.sqrt(0.5);
    Interval interval = Interval.of(List.of(1.0, 2.0, 3.0, 4.0, 5.0));
    assertThat(interval.low()).isCloseTo(3 - half, within(1e-3));
    assertThat(interval.high()).isCloseTo(3 + half, within(1e-3));
    assertThat(Interval.of(List.of(2.0, 2.0, 2.0)).low()).as("samples that are all alike").isNaN();
  }

  @Test
  void wilcoxonRejectsInDemsarsExample() {
    List<Double> differences = IntStream.range(0, 14).mapToObj(i -> AUC[1][i] - AUC[0][i]).toList();
    assertThat(Significance.signedRank(differences))
        .isLessThan(0.05)
        .isEqualTo(enumerated(differences));
  }

  @Test
  void wilcoxonMatchesEnumerationWithTiesAndZeros() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      List<Double> differences =
          random.ints(1 + round % 11, -3, 6).asDoubleStream().boxed().toList();
      assertThat(Significance.signedRank(differences))
          .as("%s", differences)
          .isEqualTo(enumerated(differences));
    }
  }

  @Test
  void wilcoxonOfManyFollowsTheNormalLaw() {
    for (int n : new int[] {100, 101, 2000, 46_340, 46_341}) {
      double mean = n * (n + 1.0) / 4;
      double deviation = Math.sqrt(mean * (2 * n + 1) / 6);
      // The positive ranks sum to 1.96 deviations below their mean.
      double left = Math.floor(mean - 1.96 * deviation);
      List<Double> differences = new ArrayList<>();
      for (double rank = n; rank > 0; rank--) {
        differences.add(rank <= left ? rank : -rank);
        left -= rank <= left ? rank : 0;
      }
      assertThat(Significance.signedRank(differences))
          .as("n = %d", n)
          .isCloseTo(0.05, within(1e-3));
    }
  }

  private static double enumerated(List<Double> differences) {
    List<Double> signed = differences.stream().filter(each -> each != 0).toList();
    double[] ranks =
        signed.stream()
            .mapToDouble(
                own ->
                    0.5
                        + signed.stream()
                            .mapToDouble(
                                other -> (1 + Math.signum(Math.abs(own) - Math.abs(other))) / 2)
                            .sum())
            .toArray();
    double seen =
        IntStream.range(0, ranks.length)
            .mapToDouble(i -> Math.signum(signed.get(i)) * ranks[i])
            .sum();
    return IntStream.range(0, 1 << ranks.length)
        .mapToDouble(
            signs ->
                IntStream.range(0, ranks.length)
                    .mapToDouble(i -> ((signs >> i) & 1) == 0 ? ranks[i] : -ranks[i])
                    .sum())
        .map(sum -> Math.abs(sum) >= Math.abs(seen) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void studentsTestAgreesWithItsInterval() {
    List<Double> samples = List.of(1.0, 2.0, 3.0, 4.0, 5.0);
    double low = Interval.of(samples).low();
    assertThat(Significance.student(samples.stream().map(each -> each - low).toList()))
        .isCloseTo(0.05, within(1e-6));
  }

  @Test
  void friedmanMatchesDemsarsExample() {
    Friedman test =
        Friedman.of(
            IntStream.range(0, 14)
                .mapToObj(i -> Arrays.stream(AUC).mapToDouble(row -> -row[i]).toArray())
                .toList());
    // The paper has 9.28 without the correction for ties, and R has 10.228 with it.
    assertThat(
            12.0
                * 14
                / 20
                * (test.meanRanks().stream().mapToDouble(rank -> rank * rank).sum() - 25))
        .isCloseTo(9.28, within(0.005));
    assertThat(test.statistic()).isCloseTo(10.2283464566929, within(1e-9));
    assertThat(test.p()).isBetween(0.01, 0.025);
    assertThat(test.criticalDifference()).isCloseTo(2.569 * Math.sqrt(20.0 / 84), within(1e-3));
  }

  @Test
  void nemenyiMatchesDemsarsTable5() {
    assertThat(IntStream.rangeClosed(2, 10).mapToDouble(Friedman::nemenyi).toArray())
        .containsExactly(
            new double[] {1.960, 2.343, 2.569, 2.728, 2.850, 2.949, 3.031, 3.102, 3.164},
            within(1e-3));
    assertThat(Friedman.nemenyi(20_000)).isBetween(Friedman.nemenyi(1000), 7.0);
  }

  @Test
  void fourWinsOfFourOrOnlyTiesSeparateNothing() {
    Friedman wins = Friedman.of(Collections.nCopies(4, new double[] {1, 2}));
    assertThat(wins.p()).isCloseTo(2.0 / 16, within(1e-12));
    assertThat(wins.separates(1, 2)).isFalse();
    assertThat(Friedman.of(Collections.nCopies(4, new double[] {1, 1})).p()).isEqualTo(1);
    assertThat(Friedman.of(Collections.nCopies(4, new double[] {1, 1, 1})).p()).isEqualTo(1);
  }

  @Test
  void aSlopesIntervalHoldsTheTruthAtLeastNineteenTimesInTwenty() {
    SplittableRandom random = new SplittableRandom(1);
    int held = 0;
    for (int round = 0; round < 1000; round++) {
      double[] control = random.doubles(6).toArray();
      double[] x = Arrays.stream(control).map(each -> each + random.nextDouble()).toArray();
      double[] y =
          IntStream.range(0, 6)
              .mapToDouble(i -> 2 * x[i] + 9 * control[i] + random.nextGaussian())
              .toArray();
      Interval slope = Regression.slope(y, x, List.of(control), new int[] {0, 1, 2, 3, 4, 5});
      held += slope.low() < 2 && 2 < slope.high() ? 1 : 0;
    }
    assertThat(held).isBetween(930, 995);
  }
}

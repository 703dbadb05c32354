package org.nmtsp.ablation.report.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Two-sided p-values of paired differences. NaN stands for a test that could not be made. */
public final class Significance {
  /** The level of every test of a report. */
  public static final double LEVEL = 0.05;

  /** Counting takes time cubic in the differences, and beyond this the normal law is close. */
  private static final int MOST_COUNTED = 100;

  /** Beyond this, n (n + 1) overflows an int, and Hipparchus' test returns NaN. */
  private static final int MOST_FOR_HIPPARCHUS = 46_340;

  private Significance() {}

  /**
   * Wilcoxon's signed-rank test. Zeros are dropped, and equal sizes share their mean rank.
   *
   * <p>Hipparchus' exact p-value is not used: with ties it can be too small, it can exceed 1, and
   * it visits all 2^n signs. Its normal approximation ignores ties, which errs on the safe side.
   */
  public static double signedRank(Collection<Double> differences) {
    double[] signed =
        differences.stream().mapToDouble(Double::doubleValue).filter(each -> each != 0).toArray();
    if (signed.length == 0) {
      return differences.isEmpty() ? Double.NaN : 1;
    }
    if (signed.length > MOST_FOR_HIPPARCHUS) {
      double[] ranks = ranksOfSizes(signed);
      double sum =
          IntStream.range(0, ranks.length)
              .mapToDouble(i -> Math.copySign(ranks[i], signed[i]))
              .sum();
      double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum();
      return 2
          * new NormalDistribution(0, Math.sqrt(variance)).cumulativeProbability(-Math.abs(sum));
    }
    return signed.length <= MOST_COUNTED
        ? counted(signed)
        : Math.min(
            1,
            new WilcoxonSignedRankTest()
                .wilcoxonSignedRankTest(signed, new double[signed.length], false));
  }

  /** The share of all choices of signs whose sum of ranks is as far from the middle. */
  private static double counted(double[] signed) {
    double[] ranks = ranksOfSizes(signed);
    // Twice a mean rank is whole.
    int total = signed.length * (signed.length + 1);
    int positive =
        IntStream.range(0, ranks.length)
            .filter(i -> signed[i] > 0)
            .map(i -> (int) (2 * ranks[i]))
            .sum();
    double[] ways = new double[Math.min(positive, total - positive) + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int sum = ways.length - 1; sum >= step; sum--) {
        ways[sum] += ways[sum - step];
      }
    }
    return Math.min(1, Math.scalb(Arrays.stream(ways).sum(), 1 - signed.length));
  }

  private static double[] ranksOfSizes(double[] signed) {
    return new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
  }

  /**
   * The fewest samples with which the signed-rank test can pass as one of so many under Holm's
   * rule.
   */
  public static int fewestSamples(long tests) {
    int samples = 1;
    while (Math.scalb((double) tests, 1 - samples) >= LEVEL) {
      samples++;
    }
    return samples;
  }

  /** Holm's adjusted p-values, in the same order. A test that was not made does not count. */
  public static List<Double> holm(List<Double> raw) {
    List<Integer> ascending =
        IntStream.range(0, raw.size())
            .boxed()
            .filter(i -> !raw.get(i).isNaN())
            .sorted(Comparator.comparing(raw::get))
            .toList();
    List<Double> adjusted = new ArrayList<>(raw);
    double highest = 0;
    for (int step = 0; step < ascending.size(); step++) {
      int at = ascending.get(step);
      highest = Math.max(highest, (ascending.size() - step) * raw.get(at));
      adjusted.set(at, Math.min(1, highest));
    }
    return adjusted;
  }
}

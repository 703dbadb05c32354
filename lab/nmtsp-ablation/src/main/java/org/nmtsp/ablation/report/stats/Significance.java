package org.nmtsp.ablation.report.stats;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.inference.TTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Two-sided p-values of paired differences. NaN stands for a test that could not be made. */
public final class Significance {
  /** The level of every test of a report. */
  public static final double LEVEL = 0.05;

  /** Counting takes time cubic in the differences, and beyond this the normal law is close. */
  private static final int MOST_COUNTED = 100;

  private Significance() {}

  /**
   * Wilcoxon's signed-rank test. Zeros are dropped, and equal sizes share their mean rank.
   *
   * <p>Hipparchus' exact p-value is not used: with ties it can be too small, it can exceed 1, and
   * it visits all 2^n signs. Its normal approximation ignores ties.
   */
  public static double signedRank(Collection<Double> differences) {
    double[] signed =
        differences.stream().mapToDouble(Double::doubleValue).filter(each -> each != 0).toArray();
    if (signed.length == 0) {
      return differences.isEmpty() ? Double.NaN : 1;
    }
    if (signed.length > MOST_COUNTED) {
      double[] ranks = ranksOfSizes(signed);
      double sum =
          IntStream.range(0, ranks.length)
              .mapToDouble(i -> Math.copySign(ranks[i], signed[i]))
              .sum();
      double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum();
      return 2
          * new NormalDistribution(0, Math.sqrt(variance)).cumulativeProbability(-Math.abs(sum));
    }
    return counted(signed);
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

  /** Student's test that the mean is 0. Samples that are all alike leave no doubt. */
  public static double student(Collection<Double> samples) {
    if (samples.stream().distinct().count() < 2) {
      return samples.size() < 2 || samples.contains(0.0) ? 1 : 0;
    }
    return new TTest().tTest(0, Doubles.toArray(samples));
  }
}

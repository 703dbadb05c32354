package org.nmtsp.ablation.report.stats;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Friedman's test of whether some treatments rank alike over blocks, and Nemenyi's follow-up.
 *
 * @param meanRanks of each treatment; the least value of a block has rank 1
 * @param statistic chi-squared, corrected for ties
 * @param criticalDifference the least difference of mean ranks that is significant
 */
public record Friedman(
    List<Double> meanRanks, double statistic, double p, double criticalDifference) {
  private static final int MOST_COUNTED = 50_000;
  private static final int MOST_PERMUTED = 1000;
  private static final int DRAWS = 10_000;
  private static final int MOST_EVALUATIONS = 1000;
  private static final double STEP = 0.0625;

  /** Takes a block or more, each with a value for each of two treatments or more. */
  public static Friedman of(List<double[]> blocks) {
    int k = blocks.get(0).length;
    double middle = (k + 1) / 2.0;
    double[] sums = new double[k];
    double spread = 0;
    List<double[]> ranked = blocks.stream().map(new NaturalRanking()::rank).toList();
    for (double[] ranks : ranked) {
      for (int i = 0; i < k; i++) {
        sums[i] += ranks[i] - middle;
        spread += (ranks[i] - middle) * (ranks[i] - middle);
      }
    }
    double statistic =
        spread == 0 ? 0 : (k - 1) * Arrays.stream(sums).map(sum -> sum * sum).sum() / spread;
    return new Friedman(
        Arrays.stream(sums).mapToObj(sum -> middle + sum / blocks.size()).toList(),
        statistic,
        chance(ranked, statistic),
        nemenyi(k) * Math.sqrt(k * (k + 1.0) / (6.0 * blocks.size())));
  }

  /** Chi-squared is too bold for few blocks, where the ranks are permuted instead. */
  private static double chance(List<double[]> ranked, double statistic) {
    int k = ranked.get(0).length;
    if (k == 2) {
      return signTest(ranked);
    }
    if ((long) k * ranked.size() > MOST_PERMUTED) {
      return 1 - new ChiSquaredDistribution(k - 1).cumulativeProbability(statistic);
    }
    double seen = squaredSums(ranked);
    if (Math.pow(DoubleMath.factorial(k), ranked.size() - 1) <= MOST_COUNTED) {
      // The first block may stay, as the names of the treatments do not matter.
      List<List<double[]>> orders = new ArrayList<>(List.of(List.of(ranked.get(0))));
      ranked.stream()
          .skip(1)
          .forEach(
              ranks ->
                  orders.add(
                      Collections2.permutations(Doubles.asList(ranks)).stream()
                          .map(Doubles::toArray)
                          .toList()));
      List<List<double[]>> all = Lists.cartesianProduct(orders);
      return (double) all.stream().filter(each -> squaredSums(each) >= seen).count() / all.size();
    }
    Random random = new Random(1);
    List<double[]> shuffled = ranked.stream().map(double[]::clone).toList();
    int asFar = 1;
    for (int draw = 1; draw < DRAWS; draw++) {
      shuffled.forEach(ranks -> Collections.shuffle(Doubles.asList(ranks), random));
      asFar += squaredSums(shuffled) >= seen ? 1 : 0;
    }
    return (double) asFar / DRAWS;
  }

  /** It rises with the statistic. Ranks are halves, so it is exact. */
  private static double squaredSums(List<double[]> ranked) {
    double squares = 0;
    for (int i = 0; i < ranked.get(0).length; i++) {
      double sum = 0;
      for (double[] ranks : ranked) {
        sum += ranks[i];
      }
      squares += sum * sum;
    }
    return squares;
  }

  /** The exact form for two treatments, where chi-squared would pass 4 wins of 4 as significant. */
  private static double signTest(List<double[]> blocks) {
    int wins = (int) blocks.stream().filter(block -> block[0] < block[1]).count();
    int losses = (int) blocks.stream().filter(block -> block[0] > block[1]).count();
    return Math.min(
        1,
        2
            * new BinomialDistribution(wins + losses, 0.5)
                .cumulativeProbability(Math.min(wins, losses)));
  }

  /** The critical range of k standard normal variables, over √2. */
  static double nemenyi(int k) {
    return new BrentSolver()
            .solve(
                MOST_EVALUATIONS,
                range -> chanceOfRangeWithin(range, k) - (1 - Significance.LEVEL),
                1,
                20)
        / Math.sqrt(2);
  }

  /** The integrand is smooth and vanishes at both ends, so equal steps are exact to many digits. */
  private static double chanceOfRangeWithin(double range, int k) {
    NormalDistribution normal = new NormalDistribution();
    return STEP
        * DoubleStream.iterate(-9, least -> least < 9, least -> least + STEP)
            .map(
                least ->
                    k
                        * normal.density(least)
                        * Math.pow(normal.probability(least, least + range), k - 1))
            .sum();
  }

  /** Whether the data tell treatments with these mean ranks apart. */
  public boolean separates(double rank, double other) {
    return p < Significance.LEVEL && Math.abs(rank - other) >= criticalDifference;
  }
}

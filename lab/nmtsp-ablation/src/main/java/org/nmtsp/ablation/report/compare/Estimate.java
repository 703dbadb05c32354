package org.nmtsp.ablation.report.compare;

import com.google.common.math.Stats;
import com.google.common.math.StatsAccumulator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.report.stats.Significance;

/**
 * The factor by which one configuration multiplies a measure of another.
 *
 * @param wins the samples on which it lowers the measure
 * @param p of Wilcoxon's test
 * @param student the p-value of the test that the interval inverts
 */
public record Estimate(
    Interval factor, long wins, long ties, long losses, double p, double student) {
  /** A mean this small beside its terms is what rounding left of 0. */
  private static final double ROUNDING = 1e-12;

  /**
   * The pairs of one instance are not independent, nor are those of related instances. So their log
   * ratios are averaged twice, into one sample for each group.
   */
  static List<Double> samples(List<Pair> pairs, Measure measure) {
    Map<String, Map<String, StatsAccumulator>> logs = new TreeMap<>();
    for (Pair pair : pairs) {
      logs.computeIfAbsent(pair.own().row().group(), group -> new TreeMap<>())
          .computeIfAbsent(pair.own().row().instance(), instance -> new StatsAccumulator())
          .add(measure.logRatio(pair.own(), pair.against()));
    }
    return logs.values().stream()
        .map(
            group ->
                mean(Stats.of(group.values().stream().mapToDouble(each -> mean(each.snapshot())))))
        .toList();
  }

  static Estimate of(List<Pair> pairs, Measure measure) {
    List<Double> samples = samples(pairs, measure);
    return new Estimate(
        Interval.of(samples).exp(),
        samples.stream().filter(log -> log < 0).count(),
        samples.stream().filter(log -> log == 0).count(),
        samples.stream().filter(log -> log > 0).count(),
        Significance.signedRank(samples),
        Significance.student(samples));
  }

  private static double mean(Stats logs) {
    return Math.abs(logs.mean()) <= ROUNDING * Math.abs(logs.max()) ? 0 : logs.mean();
  }

  public long samples() {
    return wins + ties + losses;
  }

  /** Whether Wilcoxon's test passes, and the interval excludes 1 when widened for so many tests. */
  public boolean isClearAmong(long tests) {
    return p < Significance.LEVEL && student * tests < Significance.LEVEL;
  }
}

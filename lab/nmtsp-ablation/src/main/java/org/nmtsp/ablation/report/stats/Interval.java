package org.nmtsp.ablation.report.stats;

import com.google.common.math.Stats;
import java.util.Collection;
import org.hipparchus.distribution.continuous.TDistribution;

/** An estimate with its 95% confidence interval. The ends are NaN if the samples are too few. */
public record Interval(double mean, double low, double high) {
  private static final double ROUNDING = 1e-10;

  /** Student's interval, for independent samples. */
  public static Interval of(Collection<Double> samples) {
    if (samples.size() < 2) {
      return around(samples.stream().findFirst().orElse(Double.NaN), Double.NaN, 0);
    }
    Stats stats = Stats.of(samples);
    return around(
        stats.mean(),
        stats.sampleStandardDeviation() / Math.sqrt(samples.size()),
        samples.size() - 1);
  }

  /** Samples that are all alike say nothing of their spread, and so give no interval. */
  static Interval around(double mean, double standardError, int degreesOfFreedom) {
    double half =
        degreesOfFreedom < 1 || standardError <= ROUNDING * Math.max(1e-3, Math.abs(mean))
            ? Double.NaN
            : new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975)
                * standardError;
    return new Interval(mean, mean - half, mean + half);
  }

  /** From logarithms to factors. */
  public Interval exp() {
    return new Interval(Math.exp(mean), Math.exp(low), Math.exp(high));
  }
}

package org.nmtsp.ablation.report;

import com.google.common.math.Stats;
import java.util.Collection;
import org.hipparchus.distribution.continuous.TDistribution;

/** A mean with its 95% confidence interval. The ends are NaN for fewer than two samples. */
record Interval(double mean, double low, double high) {
  /** Student's interval, for independent samples. */
  static Interval of(Collection<Double> samples) {
    if (samples.isEmpty()) {
      return new Interval(Double.NaN, Double.NaN, Double.NaN);
    }
    Stats stats = Stats.of(samples);
    double half =
        samples.size() < 2
            ? Double.NaN
            : new TDistribution(samples.size() - 1).inverseCumulativeProbability(0.975)
                * stats.sampleStandardDeviation()
                / Math.sqrt(samples.size());
    return new Interval(stats.mean(), stats.mean() - half, stats.mean() + half);
  }

  /** From logarithms to factors. */
  Interval exp() {
    return new Interval(Math.exp(mean), Math.exp(low), Math.exp(high));
  }
}

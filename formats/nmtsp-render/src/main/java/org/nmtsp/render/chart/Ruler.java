package org.nmtsp.render.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** What an axis measures, and how it spaces its values. */
public record Ruler(String label, Scale scale) {
  /** An axis that holds the values, with a margin at each end. */
  Axis over(DoubleStream values) {
    DoubleSummaryStatistics span =
        values.map(scale::position).filter(Double::isFinite).summaryStatistics();
    double low = span.getCount() == 0 ? 0 : span.getMin();
    double high = span.getCount() == 0 ? 0 : span.getMax();
    double margin =
        high - low > 1e-6 * Math.max(1, Math.abs(high))
            ? 0.04 * (high - low)
            : 0.05 * Math.max(1, Math.abs(high));
    return new Axis(label, scale, low - margin, high + margin);
  }
}

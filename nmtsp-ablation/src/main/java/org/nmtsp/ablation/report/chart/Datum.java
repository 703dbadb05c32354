package org.nmtsp.ablation.report.chart;

/** A point of a plot, in the units of its data. */
public record Datum(double x, double y) {
  boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}

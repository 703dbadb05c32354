package org.nmtsp.render.chart;

/** A point of a plot, in the units of its data. */
public record Datum(double x, double y, Censoring censoring) {
  /** A point that is no mere bound. */
  public Datum(double x, double y) {
    this(x, y, Censoring.NONE);
  }

  boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  boolean isBound() {
    return censoring != Censoring.NONE;
  }
}

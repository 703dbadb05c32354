package org.nmtsp.core.graph;

import org.nmtsp.core.graph.GivenNumbers.Sides;

/**
 * Working weights of a metric that are a metric too, which its cells rounded down are not.
 *
 * <p>Rounding down breaks a triangle by at most one unit, and evening by twice the most that two
 * directions differ. Adding that <i>slack</i> to each positive weight mends all triangles. Then the
 * weights shrink by one factor, so far that even the lightest gives the slack back. They are
 * rounded up, which keeps the triangle inequality.
 */
final class MetricRounding {
  /** Weights lose at most one part in so many. A bound matters more than the triangles do. */
  private static final long FEWEST_PARTS = 100_000;

  private MetricRounding() {}

  /** Lowers the working weights in place, unless the lightest is too light for that. */
  static void apply(MatrixGraph graph, GivenNumbers given, long slack) {
    int n = graph.size();
    long lightest = graph.maxWeight();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        long weight = graph.weight(u, v);
        if (weight > 0 || (u != v && !isZero(given, u, v))) {
          lightest = Math.min(lightest, weight);
        }
      }
    }
    long parts = lightest / slack;
    if (parts < FEWEST_PARTS) {
      return;
    }
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (graph.weight(u, v) > 0) {
          long raised = graph.weight(u, v) + slack;
          graph.put(u, v, raised - raised / parts);
        }
      }
    }
  }

  private static boolean isZero(GivenNumbers given, int u, int v) {
    return given.weight(u, v).signum() == 0
        && (given.sides() != Sides.EVENED || given.weight(v, u).signum() == 0);
  }
}

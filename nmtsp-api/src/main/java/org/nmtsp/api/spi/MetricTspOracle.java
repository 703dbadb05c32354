package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** Solves the TSP on a graph that obeys the triangle inequality. Its ratio is the paper's α. */
public interface MetricTspOracle extends Approximation {
  /** A tour of a metric graph with at least four vertices. */
  Tour tour(Graph graph, Context context);
}

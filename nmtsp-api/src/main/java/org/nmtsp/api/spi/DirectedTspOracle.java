package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;

/**
 * Solves the TSP on a directed metric: a graph that need not be symmetric, in which no detour is
 * lighter than its arc.
 */
public interface DirectedTspOracle extends Approximation {
  /** A tour of a graph with at least three vertices. Its direction counts. */
  Tour tour(Graph graph, Context context);

  /** The ratio on every directed metric of at most n vertices, where that depends on n. */
  default Optional<Ratio> ratioUpTo(int n) {
    return ratio();
  }

  /** The ratio on this graph, where that depends on more than its size. */
  default Optional<Ratio> ratio(Graph graph, Context context) {
    return ratioUpTo(graph.size());
  }
}

package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;

/** Solves the metric k-TSP path problem, to which ALG.3 reduces. */
public interface PathCoverOracle extends Approximation {
  /**
   * Light paths that visit each vertex of a metric graph once. Path i runs from {@code sources[i]}
   * to {@code targets[i]}. There is at least one pair, and all these vertices are distinct.
   */
  int[][] cover(Graph graph, int[] sources, int[] targets, Context context);

  /**
   * For an oracle without a ratio: the one that it usually reaches. A run claims it only if its own
   * lower bound proves it of the finished tour.
   */
  default Optional<Ratio> aim() {
    return Optional.empty();
  }
}

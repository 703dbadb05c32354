package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;

/**
 * Solves the prize-collecting TSP on a symmetric graph that obeys the triangle inequality. Its
 * ratio is of the {@linkplain PrizeGraph#cost cost}: travel plus penalties.
 */
public interface PrizeOracle extends Approximation {
  /** A route of a graph with at least two vertices, made with {@link Tour#through}. */
  Tour route(PrizeGraph graph, Context context);
}

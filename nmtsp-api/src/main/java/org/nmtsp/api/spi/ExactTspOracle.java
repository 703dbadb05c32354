package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/**
 * Solves the TSP exactly on any graph. Once its context has expired, it may return any valid
 * answer. It throws {@link org.nmtsp.api.LimitException} at once for a graph that is too large for
 * it.
 */
public interface ExactTspOracle extends Extension {
  /** An optimal tour. */
  Tour tour(Graph graph, Context context);

  /** A lightest path through all vertices, from {@code source} to a different {@code target}. */
  int[] path(Graph graph, int source, int target, Context context);

  /**
   * Tries to settle the problem with modest effort, given a good tour. Without a time limit the
   * effort is a fixed amount of work, of a few seconds at most, times {@link
   * org.nmtsp.api.Budget#effort}.
   *
   * @return an optimal tour, or empty if the effort or the time did not suffice
   */
  default Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
    return Optional.empty();
  }

  /**
   * The search that {@code auto} gives turns to, until its bound meets the best tour. By default
   * each step calls {@link #tryToProve} with a larger budget. Override it to go on where the last
   * step stopped, and to report tours and bounds on the way.
   */
  default TourSearch begin(Graph graph, Tour known, Context context) {
    return new Restarts.OfOracle(this, graph, known, context);
  }
}

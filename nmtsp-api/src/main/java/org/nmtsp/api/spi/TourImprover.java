package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** Makes a tour lighter. It may assume neither the triangle inequality nor coordinates. */
public interface TourImprover extends Extension {
  /** How hard to try. */
  enum Effort {
    /** A small, fixed amount of work, for a tour that guides another algorithm. */
    QUICK,
    /** The time that the budget has left or, without a limit, a fixed amount of work. */
    FULL
  }

  /** A tour that weighs no more than {@code start}, which has at least four vertices. */
  Tour improve(Graph graph, Tour start, Effort effort, Context context);

  /**
   * Whether it also improves tours of a directed table, where a tour's reverse has another weight.
   * If not, it gets such a table as a symmetric graph with two vertices for each place.
   */
  default boolean takesArcs() {
    return false;
  }

  /**
   * A search from this tour that has done no work yet. Every run improves through it. By default
   * each step calls {@link #improve} with a larger budget. Override it to go on where the last step
   * stopped, and to report tours on the way.
   */
  default TourSearch begin(Graph graph, Tour start, Context context) {
    return new Restarts.OfImprover(this, graph, start, context);
  }
}

package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;

/** Builds a tour of a graph that need not be metric. */
public interface TspAlgorithm extends Extension {
  /**
   * A tour of a graph with at least four vertices, and only what the run proved of it.
   *
   * @throws org.nmtsp.api.InputException if the algorithm does not apply to the graph
   */
  Construction solve(Graph graph, Context context);

  /**
   * Whether users may give it an asymmetric table. It then receives a symmetric graph with two
   * vertices for each place, on which no ratio but 1 says anything about the table. Such an
   * algorithm gets penalties in the same way, with up to four vertices for each place.
   */
  default boolean takesDirectedTables() {
    return false;
  }

  /**
   * Whether it takes an asymmetric table as it is, with the user's own arcs. Its guarantee then
   * stands. With a path, missing pairs or required edges, {@link #takesDirectedTables} decides
   * instead.
   */
  default boolean takesArcs() {
    return false;
  }

  /**
   * Whether it takes places with penalties. It then receives a {@link org.nmtsp.api.PrizeGraph} of
   * any size, its tour is a route, and its guarantee is of the route's cost.
   */
  default boolean takesPenalties() {
    return false;
  }

  /** What {@code nmtsp analyze} says of this algorithm on a graph. If empty, it says nothing. */
  default Optional<Outlook> outlook(Graph graph, Context context) {
    return Optional.empty();
  }

  /**
   * What this algorithm offers to {@code auto}, which runs it only while that could beat what the
   * run has proved. If empty, it is asked again when more is {@linkplain Context#known known}.
   */
  default Optional<Offer> offer(Graph graph, Context context) {
    return outlook(graph, context)
        .filter(Outlook::applies)
        .flatMap(Outlook::guarantee)
        .map(guarantee -> Offer.of(guarantee, graph));
  }
}

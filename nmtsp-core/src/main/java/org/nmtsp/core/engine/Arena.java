package org.nmtsp.core.engine;

import java.util.function.UnaryOperator;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.reduce.Reduction;

/**
 * The graph that algorithms get, and how their tours come into the incumbent's.
 *
 * @param offset what a tour weighs more there
 */
public record Arena(WorkingGraph graph, boolean directed, long offset, UnaryOperator<Tour> encode) {
  /** The incumbent's own graph. */
  public static Arena of(WorkingGraph graph) {
    return new Arena(graph, false, 0, UnaryOperator.identity());
  }

  /** The user's own arcs. */
  public static Arena ofArcs(Reduction reduction) {
    return new Arena(reduction.original(), true, reduction.offset(), reduction::encode);
  }

  /** The same construction, with its tour in the incumbent's graph. */
  public Construction encoded(Construction built) {
    return built.withTour(encode.apply(built.tour()));
  }
}

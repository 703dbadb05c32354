package org.nmtsp.core.bound;

import java.util.function.Supplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;

/** What an {@link Ascent} sets out from. */
class Outset {
  private final WorkingGraph graph;

  Outset(WorkingGraph graph) {
    this.graph = graph;
  }

  /** Those of the first 1-tree. Unless they are zero, the ascent also tries steps from zero. */
  long[] potentials(Context context) {
    return new long[graph.size()];
  }

  /** A tour, whose weight the bound cannot pass. */
  Tour tour(Context context) {
    return graph.quickTour(context);
  }

  /** The part of every tour's weight that says nothing of how far steps should go. */
  long toll() {
    return 0;
  }

  /** The preconditioner, given the 1-tree without potentials and the edges that the steps use. */
  Scaling scaling(OneTree plain, Supplier<Edges> sparse) {
    return new ClusterScaling(graph, plain.edges());
  }
}

package org.nmtsp.api.spi;

import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;

/** Builds a tour of a graph that need not be metric. */
public interface TspAlgorithm extends Extension {
  /**
   * A tour of a graph with at least four vertices, and only what the run proved of it.
   *
   * @throws org.nmtsp.api.InputException if the algorithm does not apply to the graph
   */
  Construction solve(Graph graph, Context context);
}

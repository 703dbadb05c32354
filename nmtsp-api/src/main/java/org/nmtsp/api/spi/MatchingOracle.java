package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;

/** Finds a light perfect matching. */
public interface MatchingOracle extends Approximation {
  /** The mate of each vertex. The graph has an even number of vertices, and need not be metric. */
  int[] match(Graph graph, Context context);
}

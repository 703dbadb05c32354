package org.nmtsp.algorithms.steps;

import static com.google.common.base.Preconditions.checkArgument;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.network.ShortestPaths;

/** The shortest-path closure: the heaviest metric that nowhere exceeds a graph. */
public final class Closure {
  private Closure() {}

  /**
   * The graph in which each pair weighs as much as its shortest path, in O(n³) time. The graph may
   * be directed. It must be complete, as every graph that an algorithm receives is.
   *
   * @throws org.nmtsp.api.OutOfTimeException if the budget ends first
   */
  public static MatrixGraph of(Graph graph, Context context) {
    int n = graph.size();
    long[][] paths = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        checkArgument(!graph.isMissing(u, v), "the graph has no edge from %s to %s", u, v);
        paths[u][v] = graph.weight(u, v);
      }
    }
    ShortestPaths.close(paths, context);
    return MatrixGraph.tabulate(n, graph.scale(), (u, v) -> paths[u][v]);
  }
}

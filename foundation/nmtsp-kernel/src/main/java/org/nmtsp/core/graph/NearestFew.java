package org.nmtsp.core.graph;

import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.concurrent.Parallel;

/** The nearest few of each vertex of a matrix, in one quick pass. */
final class NearestFew {
  private static final int NEAREST = 6;

  private NearestFew() {}

  static int[][] of(MatrixGraph graph, Context context) {
    int n = graph.size();
    int[][] near = new int[n][];
    Parallel.forEach(
        context.threads(),
        n,
        (worker, u) -> {
          near[u] = nearest(graph, u, Math.min(NEAREST, n - 1));
          LeastWork.row(n, 1, context);
        });
    return near;
  }

  private static int[] nearest(MatrixGraph graph, int u, int count) {
    int[] best = new int[count];
    long[] weights = new long[count];
    Arrays.fill(weights, Long.MAX_VALUE);
    long worst = Long.MAX_VALUE;
    // Near vertices often have near numbers, and once they are in, few others enter.
    for (int i = 1, n = graph.size(); i < n; i++) {
      int v = u + i < n ? u + i : n - 1 - i;
      long weight = graph.weight(u, v);
      if (weight < worst) {
        int at = count - 1;
        for (; at > 0 && weights[at - 1] > weight; at--) {
          best[at] = best[at - 1];
          weights[at] = weights[at - 1];
        }
        best[at] = v;
        weights[at] = weight;
        worst = weights[count - 1];
      }
    }
    return best;
  }
}

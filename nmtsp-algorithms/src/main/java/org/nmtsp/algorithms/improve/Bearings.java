package org.nmtsp.algorithms.improve;

import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;

/**
 * The nearest neighbour of each vertex in every direction, without coordinates: a neighbour hides
 * all vertices that are nearer to it. Unlike the nearest few, these lead out of a cluster.
 */
final class Bearings {
  /** In the plane there are never more. */
  private static final int MOST = 6;

  private Bearings() {}

  /** Those of each vertex, nearest first, in O(n²). */
  static int[][] of(MatrixGraph graph, Context context) {
    int n = graph.size();
    int[][] neighbors = new int[n][];
    Costs weights = Costs.plain(graph);
    int[] all = new int[n];
    Arrays.setAll(all, v -> v);
    int workers = Math.min(context.threads(), n);
    int[][] visible = new int[workers][n];
    long[][] own = new long[workers][n];
    long[][] theirs = new long[workers][n];
    Parallel.forEach(
        workers,
        n,
        (worker, u) -> {
          System.arraycopy(all, 0, visible[worker], 0, n);
          neighbors[u] = around(u, weights, visible[worker], own[worker], theirs[worker]);
          LeastWork.row(n, 6, context);
        });
    return neighbors;
  }

  /** The vertices from {@code first} on are visible, and {@code own} has their distance from u. */
  private static int[] around(int u, Costs weights, int[] visible, long[] own, long[] theirs) {
    visible[u] = 0;
    int first = 1;
    weights.fill(u, visible, first, own);
    int[] found = new int[MOST];
    int count = 0;
    while (count < MOST && first < visible.length) {
      int nearest = lowest(own, first);
      found[count++] = visible[nearest];
      visible[nearest] = visible[first];
      own[nearest] = own[first++];
      weights.fill(found[count - 1], visible, first, theirs);
      first = keepVisible(visible, own, theirs, first);
    }
    return Arrays.copyOf(found, count);
  }

  private static int lowest(long[] values, int from) {
    int best = from;
    long least = values[from];
    for (int i = from + 1; i < values.length; i++) {
      if (values[i] < least) {
        least = values[i];
        best = i;
      }
    }
    return best;
  }

  /** Packs the vertices that stay visible at the end, without a branch, and gives their start. */
  private static int keepVisible(int[] visible, long[] own, long[] theirs, int from) {
    int free = visible.length - 1;
    for (int i = free; i >= from; i--) {
      long distance = own[i];
      visible[free] = visible[i];
      own[free] = distance;
      free -= (int) ((theirs[i] - distance) >>> 63) ^ 1;
    }
    return free + 1;
  }
}

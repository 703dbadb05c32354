package org.nmtsp.core.bound;

import java.util.Arrays;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.SpanningTree;

/**
 * Helsgaun's α-nearness: how much dearer the minimum 1-tree gets if it must use an edge. It picks
 * out the edges of good tours far better than weight does, and needs no geometry.
 */
public final class AlphaNearness {
  private AlphaNearness() {}

  /**
   * For each vertex its {@code count} α-nearest others, nearest first and ties by cost, in O(n²).
   */
  public static int[][] neighbors(OneTree oneTree, int count, int threads) {
    int n = oneTree.costs().graph().size();
    int[][] neighbors = new int[n][];
    int[] parent = new int[n];
    long[] parentCost = new long[n];
    SpanningTree tree = oneTree.tree();
    parent[tree.vertex(0)] = -1;
    for (int i = 1; i < tree.size(); i++) {
      parent[tree.vertex(i)] = tree.parent(i);
      parentCost[tree.vertex(i)] = tree.cost(i);
    }
    int workers = Math.min(threads, n);
    long[][] replaced = new long[workers][n];
    int[][] stamps = new int[workers][n];
    Parallel.forEach(
        workers,
        n,
        (worker, u) -> {
          long[] beta = replaced[worker];
          if (u == oneTree.special()) {
            Arrays.fill(beta, oneTree.specialCost());
          } else {
            dearestOnPath(tree, parent, parentCost, u, beta, stamps[worker]);
            beta[oneTree.special()] = oneTree.specialCost();
          }
          neighbors[u] = nearest(oneTree.costs(), u, beta, Math.min(count, n - 1));
        });
    return neighbors;
  }

  /** Fills {@code beta} with the dearest edge on the tree path from u to each vertex. */
  private static void dearestOnPath(
      SpanningTree tree, int[] parent, long[] parentCost, int u, long[] beta, int[] stamp) {
    beta[u] = Long.MIN_VALUE;
    stamp[u] = u + 1;
    for (int v = u; parent[v] >= 0; v = parent[v]) {
      beta[parent[v]] = Math.max(beta[v], parentCost[v]);
      stamp[parent[v]] = u + 1;
    }
    for (int i = 1; i < tree.size(); i++) {
      int v = tree.vertex(i);
      if (stamp[v] != u + 1) {
        beta[v] = Math.max(beta[tree.parent(i)], tree.cost(i));
      }
    }
  }

  private static int[] nearest(Costs costs, int u, long[] beta, int count) {
    int[] best = new int[count];
    long[] alphas = new long[count];
    long[] bestCosts = new long[count];
    Arrays.fill(alphas, Long.MAX_VALUE);
    for (int v = 0; v < beta.length; v++) {
      if (v == u) {
        continue;
      }
      long cost = costs.between(u, v);
      long alpha = Math.max(0, cost - beta[v]);
      int at = count;
      while (at > 0
          && (alpha < alphas[at - 1] || (alpha == alphas[at - 1] && cost < bestCosts[at - 1]))) {
        at--;
      }
      if (at < count) {
        System.arraycopy(best, at, best, at + 1, count - 1 - at);
        System.arraycopy(alphas, at, alphas, at + 1, count - 1 - at);
        System.arraycopy(bestCosts, at, bestCosts, at + 1, count - 1 - at);
        best[at] = v;
        alphas[at] = alpha;
        bestCosts[at] = cost;
      }
    }
    return best;
  }
}

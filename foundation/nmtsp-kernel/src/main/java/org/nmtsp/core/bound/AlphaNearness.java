package org.nmtsp.core.bound;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;

/**
 * Helsgaun's α-nearness: how much dearer the minimum 1-tree gets if it must use an edge. It picks
 * out the edges of good tours far better than weight does, and needs no geometry.
 *
 * <p>One object serves one thread. Its arrays are in the tree's order, with the special vertex
 * last.
 */
public final class AlphaNearness {
  private final Costs costs;
  private final long specialCost;
  private final int[] vertex;
  private final int[] parent;
  private final long[] parentCost;

  /** For the vertex at hand: the cost of each edge, and of the tree edge that it would replace. */
  private final long[] cost;

  private final long[] replaced;
  private final int[] path;

  private AlphaNearness(OneTree oneTree) {
    costs = oneTree.costs();
    specialCost = oneTree.specialCost();
    Edges tree = oneTree.tree();
    int n = tree.size() + 2;
    vertex = new int[n];
    parent = new int[n];
    parentCost = new long[n];
    cost = new long[n];
    replaced = new long[n];
    path = new int[n];
    int[] index = new int[n];
    vertex[0] = tree.from(0);
    parent[0] = -1;
    for (int i = 1; i < n - 1; i++) {
      vertex[i] = tree.to(i - 1);
      index[vertex[i]] = i;
      parent[i] = index[tree.from(i - 1)];
      parentCost[i] = costs.between(tree.from(i - 1), vertex[i]);
    }
    vertex[n - 1] = oneTree.special();
  }

  /**
   * For each vertex its {@code count} α-nearest others, nearest first and ties by cost, in O(n²).
   */
  public static int[][] neighbors(OneTree oneTree, int count, Context context) {
    int n = oneTree.costs().weights().size();
    int[][] neighbors = new int[n][];
    AlphaNearness[] workers =
        Stream.generate(() -> new AlphaNearness(oneTree))
            .limit(Math.min(context.threads(), n))
            .toArray(AlphaNearness[]::new);
    Parallel.forEach(
        workers.length,
        n,
        (worker, i) -> {
          neighbors[workers[worker].vertex[i]] = workers[worker].nearest(i, Math.min(count, n - 1));
          LeastWork.row(n, 4, context);
        });
    return neighbors;
  }

  /** Finds the dearest edge on the tree path from one vertex to each other. */
  private void dearestOnPaths(int from) {
    long[] dearest = replaced;
    int[] above = parent;
    long[] up = parentCost;
    int last = dearest.length - 1;
    dearest[last] = specialCost;
    if (from == last) {
      Arrays.fill(dearest, specialCost);
      return;
    }
    // The path to the root is filled upwards, and the gaps between its indices downwards.
    int depth = 0;
    path[depth++] = last;
    dearest[from] = Long.MIN_VALUE;
    for (int i = from; i > 0; i = above[i]) {
      dearest[above[i]] = Math.max(dearest[i], up[i]);
      path[depth++] = i;
    }
    for (int i = 1; depth > 0; i++) {
      for (int end = path[--depth]; i < end; i++) {
        long before = dearest[above[i]];
        dearest[i] = Math.max(before, up[i]);
      }
    }
  }

  private int[] nearest(int from, int count) {
    dearestOnPaths(from);
    costs.fill(vertex[from], vertex, 0, cost);
    int[] best = new int[count];
    long[] alphas = new long[count];
    Arrays.fill(alphas, Long.MAX_VALUE);
    long[] added = cost;
    long[] removed = replaced;
    long worst = Long.MAX_VALUE;
    // Near vertices tend to be near in the tree's order, and once they are in, few others enter.
    for (int i = from + 1; i < added.length; i++) {
      if (added[i] - removed[i] <= worst) {
        worst = enter(i, best, alphas);
      }
    }
    for (int i = from - 1; i >= 0; i--) {
      if (added[i] - removed[i] <= worst) {
        worst = enter(i, best, alphas);
      }
    }
    for (int k = 0; k < count; k++) {
      best[k] = vertex[best[k]];
    }
    return best;
  }

  /** Sorts an index into the best ones, and gives the α of the last of those. */
  private long enter(int i, int[] best, long[] alphas) {
    long alpha = Math.max(0, cost[i] - replaced[i]);
    int last = best.length - 1;
    for (int at = last; at >= 0 && precedes(i, alpha, best[at], alphas[at]); at--) {
      if (at < last) {
        best[at + 1] = best[at];
        alphas[at + 1] = alphas[at];
      }
      best[at] = i;
      alphas[at] = alpha;
    }
    return alphas[last];
  }

  private boolean precedes(int i, long alpha, int j, long other) {
    if (alpha != other) {
      return alpha < other;
    }
    return cost[i] != cost[j] ? cost[i] < cost[j] : vertex[i] < vertex[j];
  }
}

package org.nmtsp.exact.branch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.bound.SparseOneTrees;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.exact.branch.EdgeChoices.Verdict;

/**
 * Fixes edges by the price of one exchange in a minimum 1-tree. An edge outside it is forbidden if
 * taking it in costs more than the slack, and one inside is required if doing without it does.
 */
final class ReducedCosts {
  private static final int FIXED = -1;
  private final Edges free;
  private final long[] cost;
  private final boolean[] chosen;

  /** For a chosen edge, the cost of the cheapest edge that could take its place. */
  private final long[] substitute;

  private final int[] parent;
  private final int[] depth;

  /** The free edge to a vertex's parent, or {@link #FIXED}. */
  private final int[] above;

  private final int[] atSpecial = {FIXED, FIXED};

  /** Reads the last 1-tree of {@code trees}, which must be that of these potentials. */
  ReducedCosts(EdgeChoices problem, SparseOneTrees trees, long[] potentials) {
    free = problem.free();
    cost = new long[free.size()];
    chosen = new boolean[free.size()];
    substitute = new long[free.size()];
    for (int e = 0; e < cost.length; e++) {
      cost[e] = trees.cost(e, potentials);
    }
    Arrays.fill(substitute, Long.MAX_VALUE);
    int n = problem.n();
    parent = new int[n];
    depth = new int[n];
    above = new int[n];
    int[] degree = new int[n];
    for (int i = 0; i < trees.chosenCount(); i++) {
      int e = trees.chosen(i);
      chosen[e] = true;
      link(free.from(e), free.to(e), e, degree);
    }
    for (int e = 0; e < problem.required().size(); e++) {
      link(problem.required().from(e), problem.required().to(e), FIXED, degree);
    }
    root(degree);
  }

  /**
   * Until the tree is rooted, parent and above hold the exclusive or over all edges at a vertex.
   */
  private void link(int u, int v, int edge, int[] degree) {
    if (u == OneTreeRelaxation.SPECIAL || v == OneTreeRelaxation.SPECIAL) {
      atSpecial[atSpecial[0] == FIXED ? 0 : 1] = edge;
      return;
    }
    parent[u] ^= v;
    parent[v] ^= u;
    above[u] ^= edge;
    above[v] ^= edge;
    degree[u]++;
    degree[v]++;
  }

  /** Peels off leaves. The one edge that is left at a leaf leads to its parent. */
  private void root(int[] degree) {
    int[] peeled = new int[degree.length];
    int count = 0;
    for (int start = 0; start < degree.length; start++) {
      for (int v = start; degree[v] == 1; v = parent[v]) {
        peeled[count++] = v;
        degree[v] = 0;
        degree[parent[v]]--;
        parent[parent[v]] ^= v;
        above[parent[v]] ^= above[v];
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      depth[peeled[i]] = depth[parent[peeled[i]]] + 1;
    }
  }

  /**
   * The verdicts that hold for every 1-tree that costs at most {@code slack} more than this one.
   */
  @Nullable Verdict[] verdicts(long slack) {
    @Nullable Verdict[] verdicts = new Verdict[cost.length];
    for (int e = 0; e < cost.length; e++) {
      if (!chosen[e] && dearestReplaced(e) < cost[e] - slack) {
        verdicts[e] = Verdict.FORBIDDEN;
      }
    }
    for (int e = 0; e < cost.length; e++) {
      if (chosen[e] && substitute[e] > cost[e] + slack) {
        verdicts[e] = Verdict.REQUIRED;
      }
    }
    return verdicts;
  }

  /**
   * Offers an edge as a substitute for each that it could replace, and gives the highest cost among
   * those.
   */
  private long dearestReplaced(int edge) {
    int u = free.from(edge);
    int v = free.to(edge);
    if (u == OneTreeRelaxation.SPECIAL || v == OneTreeRelaxation.SPECIAL) {
      return Math.max(offer(edge, atSpecial[0]), offer(edge, atSpecial[1]));
    }
    long dearest = Long.MIN_VALUE;
    while (u != v) {
      int deeper = depth[u] > depth[v] ? u : v;
      dearest = Math.max(dearest, offer(edge, above[deeper]));
      v ^= u ^ deeper;
      u = parent[deeper];
    }
    return dearest;
  }

  private long offer(int edge, int replaced) {
    if (replaced == FIXED) {
      return Long.MIN_VALUE;
    }
    substitute[replaced] = Math.min(substitute[replaced], cost[edge]);
    return cost[replaced];
  }
}

package org.nmtsp.algorithms.cover;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.nmtsp.api.Context;

/**
 * A lower bound that adds the cost of visiting the free vertices to that of joining the pairs, and
 * counts no weight twice. It helps where pairs are long and free vertices many, and takes O(kn²).
 *
 * <p>Take {@link Charges} z, with z(C) ≥ Z for every cover C. For 0 ≤ λ ≤ 1, w(C) = λ·z(C) + (w −
 * λz)(C). That is at least λ·Z plus each pair's shortest path through free vertices under w − λz.
 * We try λ in quarters, with two sets of charges:
 *
 * <ul>
 *   <li>{@link Moats} charges an edge the moats that it crosses, and Z = 2·Σ y(S).
 *   <li>{@link LeafForest} has potentials π, costs c, and a minimum spanning tree T of the m free
 *       vertices. Let β(u,v) be the largest cost on the u–v path of T, and τ any number. Charge
 *       min(β, τ) − π(u) − π(v) between free vertices, and τ/2 − π(v) from a terminal to v. If j
 *       paths have free vertices, C has m − j free edges and 2j terminal edges. So z(C) = m·τ −
 *       2·Σπ + Σ min(β − τ, 0), summed over its free edges. Those form a forest, no term is
 *       positive, and T is also minimum under β. So Z = m·τ − 2·Σπ + Σ min(c − τ, 0), summed over
 *       T.
 * </ul>
 */
final class SplitBound {
  /** Shares are counted in this many parts. */
  static final int PARTS = 4;

  private final FixedPoint grid;
  private final Demand demand;
  private final Charges charges;
  private final int share;
  private final int[] vertex;
  private final long[] gap;

  SplitBound(FixedPoint grid, Demand demand, Charges charges, int share) {
    this.grid = grid;
    this.demand = demand;
    this.charges = charges;
    this.share = share;
    vertex = new int[demand.free.length];
    gap = new long[vertex.length];
    Arrays.setAll(vertex, charges::vertex);
    Arrays.setAll(gap, i -> i == 0 ? 0 : charges.gap(i));
  }

  /** The bound in the graph's weights, or 0 if the time is up. */
  long value(Context context) {
    long sum = share * charges.total();
    for (int i = 0; i < demand.pairs(); i++) {
      if (context.expired()) {
        return 0;
      }
      sum += shortestPath(demand.sources[i], demand.targets[i]);
    }
    return grid.toBound(Math.floorDiv(sum, PARTS));
  }

  /** Dijkstra's algorithm. Only the first and last edge of a path can be negative. */
  private long shortestPath(int source, int target) {
    long[] label = new long[vertex.length];
    long[] exit = new long[vertex.length];
    boolean[] done = new boolean[vertex.length];
    Arrays.setAll(label, i -> endEdge(source, vertex[i]));
    Arrays.setAll(exit, i -> endEdge(target, vertex[i]));
    long leastExit = Longs.min(exit);
    long best = PARTS * grid.weight(source, target);
    while (true) {
      int at = -1;
      long least = best - leastExit;
      for (int i = 0; i < label.length; i++) {
        if (label[i] < least && !done[i]) {
          least = label[i];
          at = i;
        }
      }
      if (at < 0) {
        return best;
      }
      done[at] = true;
      best = Math.min(best, least + exit[at]);
      long level = Long.MIN_VALUE;
      for (int i = at + 1; i < label.length; i++) {
        level = Math.max(level, gap[i]);
        relax(label, at, i, level);
      }
      level = Long.MIN_VALUE;
      for (int i = at - 1; i >= 0; i--) {
        level = Math.max(level, gap[i + 1]);
        relax(label, at, i, level);
      }
    }
  }

  private void relax(long[] label, int from, int to, long level) {
    if (label[to] > label[from]) {
      int u = vertex[from];
      int v = vertex[to];
      label[to] =
          Math.min(
              label[to],
              label[from] + PARTS * grid.weight(u, v) - share * charges.between(u, v, level));
    }
  }

  private long endEdge(int terminal, int v) {
    return PARTS * grid.weight(terminal, v) - share * charges.atEnd(v);
  }
}

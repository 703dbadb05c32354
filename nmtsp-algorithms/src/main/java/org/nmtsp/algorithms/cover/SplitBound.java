package org.nmtsp.algorithms.cover;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.nmtsp.api.Context;

/**
 * Adds what visiting the free vertices costs to what joining the pairs costs, with no weight
 * counted twice: a share of some {@link Charges}, plus each pair's shortest path under the weights
 * that remain. It takes O(kn²).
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

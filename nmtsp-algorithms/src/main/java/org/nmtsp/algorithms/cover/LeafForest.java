package org.nmtsp.algorithms.cover;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.SpanningTree;

/**
 * A lower bound that is the 1-tree's counterpart for k paths.
 *
 * <p>Give the free vertices any potentials π, and let c(u,v) = w(u,v) + π(u) + π(v). Free vertices
 * have degree 2 in a cover C, so w(C) = c(C) − 2·Σπ. If j paths of C have free vertices, C consists
 * of a forest of j trees on the free vertices, an edge to a free vertex at each of 2j terminals,
 * and k − j direct edges. The bound minimises these parts under c, and over j ≥ 1. Subgradient
 * ascent chooses π.
 */
final class LeafForest implements Charges {
  private final Costs costs;
  private final SpanningTree tree;
  private final int[] degree;

  /**
   * A price for an edge at which taking j trees is best. It is even, so that the two ends of a path
   * can share it.
   */
  private final long price;

  private long value;

  /** The demand needs a free vertex. Potentials of terminals must be zero. */
  LeafForest(FixedPoint grid, Demand demand, long[] potentials) {
    costs = grid.costs(potentials);
    tree = SpanningTree.of(costs, demand.free);
    degree = new int[potentials.length];
    int k = demand.pairs();
    int[] first = new int[k];
    int[] last = new int[k];
    long[] extra = new long[k];
    for (int i = 0; i < k; i++) {
      int s = demand.sources[i];
      int t = demand.targets[i];
      first[i] = nearest(s, demand.free);
      last[i] = nearest(t, demand.free);
      extra[i] = costs.between(s, first[i]) + costs.between(t, last[i]) - grid.weight(s, t);
      value += grid.weight(s, t);
    }
    for (int i = 1; i < tree.size(); i++) {
      count(tree.vertex(i), tree.parent(i), tree.cost(i), 1);
    }
    for (int v : demand.free) {
      value -= 2 * potentials[v];
    }
    price = hangPairs(first, last, extra) & ~1L;
  }

  /**
   * Hangs one pair, and then trades the heaviest tree edge for another pair while that gains.
   * Returns the price.
   */
  private long hangPairs(int[] first, int[] last, long[] extra) {
    long[] saving = new long[tree.size()];
    Arrays.setAll(saving, i -> i == 0 ? Long.MAX_VALUE : -tree.cost(i));
    int pair = least(extra);
    while (true) {
      long paid = extra[pair];
      count(first[pair], last[pair], paid, 1);
      extra[pair] = Long.MAX_VALUE;
      pair = least(extra);
      int edge = least(saving);
      if (saving[edge] == Long.MAX_VALUE) {
        return paid;
      }
      if (extra[pair] >= tree.cost(edge)) {
        return Math.max(paid, tree.cost(edge));
      }
      count(tree.vertex(edge), tree.parent(edge), tree.cost(edge), -1);
      saving[edge] = Long.MAX_VALUE;
    }
  }

  private void count(int u, int v, long cost, int times) {
    degree[u] += times;
    degree[v] += times;
    value += times * cost;
  }

  private static int least(long[] values) {
    return Longs.indexOf(values, Longs.min(values));
  }

  private int nearest(int terminal, int[] free) {
    int best = free[0];
    long least = Long.MAX_VALUE;
    for (int v : free) {
      long cost = costs.between(terminal, v);
      if (cost < least) {
        least = cost;
        best = v;
      }
    }
    return best;
  }

  /** The lower bound, on the grid. */
  long value() {
    return value;
  }

  /** The subgradient at a free vertex. */
  int excess(int v) {
    return degree[v] - 2;
  }

  @Override
  public long total() {
    long total = price - 2 * costs.potential(tree.vertex(0));
    for (int i = 1; i < tree.size(); i++) {
      total += Math.min(price, tree.cost(i)) - 2 * costs.potential(tree.vertex(i));
    }
    return total;
  }

  @Override
  public int vertex(int index) {
    return tree.vertex(index);
  }

  /**
   * In Prim's order, the largest of these between two vertices is the heaviest edge on their tree
   * path.
   */
  @Override
  public long gap(int index) {
    return tree.cost(index);
  }

  @Override
  public long between(int u, int v, long level) {
    return Math.min(level, price) - costs.potential(u) - costs.potential(v);
  }

  @Override
  public long atEnd(int v) {
    return price / 2 - costs.potential(v);
  }
}

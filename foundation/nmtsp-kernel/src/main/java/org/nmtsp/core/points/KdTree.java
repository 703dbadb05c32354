package org.nmtsp.core.points;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.core.graph.PairSearch;

/** Nested boxes around the points. Node i has the children 2i and 2i + 1, and the root is 1. */
public final class KdTree {
  static final int LEAF = 8;
  private static final int WORK_PER_NODE = 60;

  /** One search for neighbours is short, so its caller polls. */
  private static final Budget UNBOOKED = Budget.unlimited();

  private final PointGraph graph;

  /** The vertices, leaf by leaf. */
  final int[] order;

  /** For each node, the least and then the largest value along each axis. */
  final double[] boxes;

  /** Where each vertex stands in the order. */
  final int[] position;

  KdTree(PointGraph graph) {
    this.graph = graph;
    order = IntStream.range(0, graph.size()).toArray();
    boxes = new double[6 * 4 * Integer.highestOneBit(1 + order.length / LEAF)];
    build(1, 0, order.length);
    position = new int[order.length];
    IntStream.range(0, order.length).forEach(i -> position[order[i]] = i);
  }

  private void build(int node, int from, int to) {
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = graph.coordinate(order[i], axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      boxes[6 * node + axis] = low;
      boxes[6 * node + 3 + axis] = high;
      widest = high - low > boxes[6 * node + 3 + widest] - boxes[6 * node + widest] ? axis : widest;
    }
    if (to - from > LEAF) {
      int axis = widest;
      int middle = (from + to) >>> 1;
      select(order, from, to, middle, v -> graph.coordinate(v, axis));
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Rearranges a range so that no key before a position exceeds one from there on. */
  public static void select(int[] items, int from, int to, int position, IntToDoubleFunction key) {
    for (int low = from, high = to - 1; low < high; ) {
      double pivot = key.applyAsDouble(items[low + (int) ((high - low + 1) * 0.381966)]);
      int i = low;
      int j = high;
      while (i <= j) {
        while (key.applyAsDouble(items[i]) < pivot) {
          i++;
        }
        while (key.applyAsDouble(items[j]) > pivot) {
          j--;
        }
        if (i <= j) {
          int item = items[i];
          items[i++] = items[j];
          items[j--] = item;
        }
      }
      if (position <= j) {
        high = j;
      } else if (position >= i) {
        low = i;
      } else {
        return;
      }
    }
  }

  /** An order in which near vertices tend to be near. */
  public int[] order() {
    return order.clone();
  }

  int[] nearest(int u, int count) {
    int[] best = new int[count];
    long[] weights = new long[count];
    Arrays.fill(weights, Long.MAX_VALUE);
    if (count > 0) {
      new Search(1, new long[0], null, UNBOOKED)
          .below(
              u,
              Long.MAX_VALUE,
              v -> {
                long weight = graph.weight(u, v);
                int at = count - 1;
                if (weight < weights[at]) {
                  for (; at > 0 && weights[at - 1] > weight; at--) {
                    best[at] = best[at - 1];
                    weights[at] = weights[at - 1];
                  }
                  best[at] = v;
                  weights[at] = weight;
                }
                return weights[count - 1];
              });
    }
    return best;
  }

  /** Skips each node whose box, least potential and group put it beyond the limit. */
  final class Search extends PairSearch {
    private final long factor;
    private final long[] potentials;
    private final @Nullable Groups groups;
    private final long[] leastPotential;

    /** The smallest group that holds all of a node's vertices. */
    private final int[] commonGroup;

    /** The potentials may be empty. */
    Search(long factor, long[] potentials, @Nullable Groups groups, Budget budget) {
      super(budget);
      this.factor = factor;
      this.potentials = potentials;
      this.groups = groups;
      leastPotential = new long[potentials.length == 0 ? 0 : boxes.length / 6];
      commonGroup = new int[groups == null ? 0 : boxes.length / 6];
      if (potentials.length > 0 || groups != null) {
        summarize(1, 0, order.length);
      }
    }

    private void summarize(int node, int from, int to) {
      boolean leaf = to - from <= LEAF;
      if (!leaf) {
        summarize(2 * node, from, (from + to) >>> 1);
        summarize(2 * node + 1, (from + to) >>> 1, to);
      }
      if (potentials.length > 0) {
        leastPotential[node] =
            leaf
                ? Long.MAX_VALUE
                : Math.min(leastPotential[2 * node], leastPotential[2 * node + 1]);
        for (int i = from; leaf && i < to; i++) {
          leastPotential[node] = Math.min(leastPotential[node], potentials[order[i]]);
        }
      }
      if (groups != null) {
        commonGroup[node] =
            leaf
                ? groups.of(order[from])
                : groups.around(commonGroup[2 * node], commonGroup[2 * node + 1]);
        for (int i = from; leaf && i < to; i++) {
          commonGroup[node] = groups.around(commonGroup[node], groups.of(order[i]));
        }
      }
    }

    @Override
    public void below(int u, long limit, Visitor visitor) {
      below(u, 1, 0, order.length, limit, visitor);
    }

    @CanIgnoreReturnValue
    private long below(int u, int node, int from, int to, long first, Visitor visitor) {
      book(WORK_PER_NODE);
      long limit = first;
      if (to - from <= LEAF) {
        // Equal points each take the next, and so form a path and not a star.
        int start = position[u] >= from && position[u] < to ? position[u] : from;
        for (int i = start; i < start + to - from; i++) {
          int v = order[i < to ? i : i - to + from];
          long extra =
              (potentials.length == 0 ? 0 : potentials[v])
                  + (groups == null ? 0 : surcharge(groups, u, groups.of(v)));
          if (v != u
              && extra < limit
              && factor
                          * graph.atLeast(
                              graph.apart(u, v, 0), graph.apart(u, v, 1), graph.apart(u, v, 2))
                      + extra
                  < limit) {
            limit = visitor.visit(v);
          }
        }
        return limit;
      }
      int middle = (from + to) >>> 1;
      long left = least(u, 2 * node, limit);
      long right = least(u, 2 * node + 1, limit);
      // Equal points would all find the same few, if ties did not go to the side of u.
      boolean rightFirst = right < left || (right == left && position[u] >= middle);
      if (rightFirst && right < limit) {
        limit = below(u, 2 * node + 1, middle, to, limit, visitor);
      }
      if (left < limit) {
        limit = below(u, 2 * node, from, middle, limit, visitor);
      }
      return !rightFirst && right < limit
          ? below(u, 2 * node + 1, middle, to, limit, visitor)
          : limit;
    }

    /** No vertex of the node costs less. */
    private long least(int u, int node, long limit) {
      long extra =
          (potentials.length == 0 ? 0 : leastPotential[node])
              + (groups == null ? 0 : surcharge(groups, u, commonGroup[node]));
      return extra >= limit
          ? extra
          : factor * graph.atLeast(outside(u, node, 0), outside(u, node, 1), outside(u, node, 2))
              + extra;
    }
  }

  private static long surcharge(PairSearch.Groups groups, int u, int group) {
    return groups.surcharge(groups.around(groups.of(u), group));
  }

  private double outside(int u, int node, int axis) {
    double below = boxes[6 * node + axis] - graph.coordinate(u, axis);
    double above = graph.coordinate(u, axis) - boxes[6 * node + 3 + axis];
    return below > 0 ? below : above > 0 ? above : 0;
  }
}

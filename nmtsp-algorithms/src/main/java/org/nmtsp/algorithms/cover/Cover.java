package org.nmtsp.algorithms.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * One path for each pair, as linked lists. It starts with the direct edges, and is a cover once
 * every free vertex is inserted.
 */
final class Cover {
  private static final int NONE = -1;
  private final MatrixGraph graph;
  private final Demand demand;
  private final int[] next;
  private final int[] previous;

  /** The weight of the edge to the next vertex. */
  private final long[] leg;

  private long weight;

  Cover(MatrixGraph graph, Demand demand) {
    this.graph = graph;
    this.demand = demand;
    next = new int[graph.size()];
    previous = new int[graph.size()];
    leg = new long[graph.size()];
    Arrays.fill(next, NONE);
    Arrays.fill(previous, NONE);
    for (int i = 0; i < demand.pairs(); i++) {
      link(demand.sources[i], demand.targets[i]);
    }
  }

  private Cover(Cover other) {
    graph = other.graph;
    demand = other.demand;
    next = other.next.clone();
    previous = other.previous.clone();
    leg = other.leg.clone();
    weight = other.weight;
  }

  Cover copy() {
    return new Cover(this);
  }

  long weight() {
    return weight;
  }

  /** The lighter of the two covers, or this one on a tie. */
  Cover orLighter(Cover other) {
    return other.weight < weight ? other : this;
  }

  int[][] paths() {
    int[][] paths = new int[demand.pairs()][];
    Arrays.setAll(
        paths, i -> IntStream.iterate(demand.sources[i], v -> v != NONE, v -> next[v]).toArray());
    return paths;
  }

  private void link(int u, int v) {
    long w = graph.weight(u, v);
    weight += w - leg[u];
    leg[u] = w;
    next[u] = v;
    previous[v] = u;
  }

  void insertAfter(int u, int v) {
    link(v, next[u]);
    link(u, v);
  }

  void insertBefore(int u, int v) {
    insertAfter(previous[u], v);
  }

  /** Inserts a vertex where it adds least. */
  void insert(int v) {
    insertAfter(cheapestPlace(v, v), v);
  }

  /** Inserts a path, whole and in its direction, where it adds least. */
  void insertPath(int[] path) {
    int at = cheapestPlace(path[0], path[path.length - 1]);
    for (int v : path) {
      insertAfter(at, v);
      at = v;
    }
  }

  private int cheapestPlace(int first, int last) {
    int best = NONE;
    long least = Long.MAX_VALUE;
    for (int u = 0; u < next.length; u++) {
      if (next[u] != NONE) {
        long added = graph.weight(first, u) + graph.weight(last, next[u]) - leg[u];
        if (added < least) {
          least = added;
          best = u;
        }
      }
    }
    return best;
  }

  void remove(int v) {
    link(previous[v], next[v]);
    weight -= leg[v];
    leg[v] = 0;
    next[v] = NONE;
    previous[v] = NONE;
  }

  /** Applies 2-opt and Or-opt moves until none gains, or the time is up. */
  void descend(Context context) {
    long before;
    do {
      before = weight;
      for (int u = 0; u < next.length && !context.expired(); u++) {
        twoOpt(u);
        orOpt(u);
      }
    } while (weight < before);
  }

  /** Reverses each stretch after u whose reversal gains. */
  private void twoOpt(int u) {
    for (int v = next[u]; v != NONE && next[v] != NONE; v = next[v]) {
      int first = next[u];
      if (graph.weight(u, v) + graph.weight(first, next[v]) < leg[u] + leg[v]) {
        reverse(first, v);
        v = first;
      }
    }
  }

  private void reverse(int first, int last) {
    int before = previous[first];
    int after = next[last];
    int tail = after;
    for (int v = first; v != after; ) {
      int following = next[v];
      link(v, tail);
      tail = v;
      v = following;
    }
    link(before, last);
  }

  /** Moves up to three vertices from {@code first} on, in either direction, to any path. */
  private void orOpt(int first) {
    int before = previous[first];
    int last = first;
    for (int length = 1; length <= 3 && before != NONE && next[last] != NONE; length++) {
      int after = next[last];
      long saved = leg[before] + leg[last] - graph.weight(before, after);
      for (int u = 0; u < next.length && saved > 0; u++) {
        int v = next[u];
        if (v == NONE || u == before || u == first || u == last || v == last) {
          continue;
        }
        long forward = graph.weight(first, u) + graph.weight(last, v);
        long backward = graph.weight(last, u) + graph.weight(first, v);
        if (Math.min(forward, backward) - leg[u] < saved) {
          link(before, after);
          link(u, first);
          link(last, v);
          if (backward < forward) {
            reverse(first, last);
          }
          return;
        }
      }
      last = after;
    }
  }
}

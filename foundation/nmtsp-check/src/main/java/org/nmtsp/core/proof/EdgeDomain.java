package org.nmtsp.core.proof;

import java.util.stream.IntStream;

/**
 * The edges that a node's tours may use, and those that they must. An edge is settled at most once
 * between the root and a leaf, so the memory does not grow with the depth.
 */
final class EdgeDomain {
  /** The first {@code degree[u]} of {@code neighbours[u]} are in the domain. */
  private final int[][] neighbours;

  private final int[] degree;
  private final boolean[] dropped;
  private final boolean[] required;

  /** The settled edges in order, each as u * n + v. */
  private final int[] trail;

  private int settled;

  /** The complete graph. */
  EdgeDomain(int n) {
    neighbours = new int[n][];
    degree = new int[n];
    for (int u = 0; u < n; u++) {
      int self = u;
      neighbours[u] = IntStream.range(0, n).filter(v -> v != self).toArray();
      degree[u] = n - 1;
    }
    dropped = new boolean[edges(n)];
    required = new boolean[edges(n)];
    trail = new int[edges(n)];
  }

  static int edges(int n) {
    return n * (n - 1) / 2;
  }

  /** An edge's number, which is below {@link #edges}. */
  static int edge(int u, int v) {
    return edges(Math.max(u, v)) + Math.min(u, v);
  }

  int degree(int u) {
    return degree[u];
  }

  int neighbour(int u, int i) {
    return neighbours[u][i];
  }

  boolean isDropped(int u, int v) {
    return dropped[edge(u, v)];
  }

  boolean isRequired(int u, int v) {
    return required[edge(u, v)];
  }

  /** Requires or drops a free edge. A dropped one stays a neighbour until {@link #sweep}. */
  void settle(int u, int v, boolean used) {
    required[edge(u, v)] = used;
    dropped[edge(u, v)] = !used;
    trail[settled++] = u * degree.length + v;
  }

  /** Moves the dropped edges at a vertex just past its degree, where {@link #undo} finds them. */
  void sweep(int u) {
    int[] row = neighbours[u];
    for (int i = degree[u] - 1; i >= 0; i--) {
      if (isDropped(u, row[i])) {
        int gone = row[i];
        row[i] = row[--degree[u]];
        row[degree[u]] = gone;
      }
    }
  }

  /** The present state, for {@link #undo}. */
  int mark() {
    return settled;
  }

  void undo(int mark) {
    while (settled > mark) {
      int u = trail[--settled] / degree.length;
      int v = trail[settled] % degree.length;
      if (isDropped(u, v)) {
        degree[u]++;
        degree[v]++;
      }
      dropped[edge(u, v)] = false;
      required[edge(u, v)] = false;
    }
  }
}

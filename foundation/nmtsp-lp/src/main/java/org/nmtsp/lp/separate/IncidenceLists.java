package org.nmtsp.lp.separate;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Numbered edges, with the list of those at each vertex. It never changes. */
public final class IncidenceLists {
  final int[] from;
  final int[] to;

  /** The edges at v, and their other ends, are from {@code start[v]} up to {@code start[v + 1]}. */
  final int[] start;

  final int[] edge;
  final int[] neighbor;

  /** Takes over the arrays. */
  public IncidenceLists(int n, int[] from, int[] to) {
    this.from = from;
    this.to = to;
    start = new int[n + 1];
    edge = new int[2 * from.length];
    neighbor = new int[2 * from.length];
    for (int e = 0; e < from.length; e++) {
      start[from[e] + 1]++;
      start[to[e] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      start[v + 1] += start[v];
    }
    int[] next = start.clone();
    for (int e = 0; e < from.length; e++) {
      edge[next[from[e]]] = e;
      neighbor[next[from[e]]++] = to[e];
      edge[next[to[e]]] = e;
      neighbor[next[to[e]]++] = from[e];
    }
  }

  /** All pairs, in rising order. */
  public static IncidenceLists complete(int n) {
    int[] from = new int[n * (n - 1) / 2];
    int[] to = new int[from.length];
    int e = 0;
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        from[e] = u;
        to[e++] = v;
      }
    }
    return new IncidenceLists(n, from, to);
  }

  /** Some of the edges, in the same order. */
  public IncidenceLists filter(IntPredicate kept) {
    int[] lower = new int[size()];
    int[] higher = new int[size()];
    int count = 0;
    for (int e = 0; e < size(); e++) {
      if (kept.test(e)) {
        lower[count] = from[e];
        higher[count++] = to[e];
      }
    }
    return new IncidenceLists(
        vertices(), Arrays.copyOf(lower, count), Arrays.copyOf(higher, count));
  }

  /** The number of an edge, or -1. The edges must be in rising order. */
  public int find(int u, int v) {
    int at = Arrays.binarySearch(neighbor, start[u], start[u + 1], v);
    return at < 0 ? -1 : edge[at];
  }

  public int vertices() {
    return start.length - 1;
  }

  public int size() {
    return from.length;
  }

  public int from(int e) {
    return from[e];
  }

  public int to(int e) {
    return to[e];
  }

  public int degree(int v) {
    return start[v + 1] - start[v];
  }

  /** The k-th edge at a vertex. */
  public int edgeAt(int v, int k) {
    return edge[start[v] + k];
  }
}

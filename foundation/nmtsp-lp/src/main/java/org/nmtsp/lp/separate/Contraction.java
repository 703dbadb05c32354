package org.nmtsp.lp.separate;

import java.util.Arrays;

/**
 * A support graph whose nodes merge into ever larger clusters. A merge makes a new cluster, so the
 * old ones keep their members and boundaries. Parallel edges become one.
 */
final class Contraction {
  final int[] from;
  final int[] to;
  final double[] x;

  /** The exclusive or of the labels of the edges that have become this one. */
  final long[] label;

  final double[] boundary;
  final int[] size;
  int clusters;

  /** A list may still name edges that have gone. Those have {@code from} -1. */
  private final int[][] edgesAt;

  private final int[] first;
  private final int[] last;
  private final int[] next;
  private final int[] edgeTo;

  Contraction(Support support, long[] labels) {
    IncidenceLists edges = support.edges;
    int n = support.size;
    from = edges.from.clone();
    to = edges.to.clone();
    x = support.x.clone();
    label = labels.clone();
    boundary = new double[2 * n];
    size = new int[2 * n];
    edgesAt = new int[2 * n][];
    first = new int[2 * n];
    last = new int[2 * n];
    next = new int[n];
    edgeTo = new int[2 * n];
    clusters = n;
    for (int v = 0; v < n; v++) {
      boundary[v] = 2;
      size[v] = 1;
      first[v] = v;
      last[v] = v;
      edgesAt[v] = Arrays.copyOfRange(edges.edge, edges.start[v], edges.start[v + 1]);
    }
  }

  int[] edgesAt(int cluster) {
    return edgesAt[cluster];
  }

  boolean isGone(int e) {
    return from[e] < 0;
  }

  /** The boundary of the cluster that merging an edge's ends would make. */
  double unionBoundary(int e) {
    return boundary[from[e]] + boundary[to[e]] - 2 * x[e];
  }

  /** Gives the new cluster. */
  int merge(int a, int b) {
    int c = clusters++;
    size[c] = size[a] + size[b];
    first[c] = first[a];
    last[c] = last[b];
    next[last[a]] = first[b];
    int[] joint = new int[edgesAt[a].length + edgesAt[b].length];
    int count = adopt(a, b, c, joint, 0);
    edgesAt[c] = Arrays.copyOf(joint, adopt(b, a, c, joint, count));
    for (int e : edgesAt[c]) {
      edgeTo[to[e]] = 0;
    }
    return c;
  }

  /** Moves one part's edges to the new cluster, which becomes their {@code from}. */
  private int adopt(int part, int otherPart, int c, int[] joint, int already) {
    int count = already;
    for (int e : edgesAt[part]) {
      if (isGone(e)) {
        continue;
      }
      int other = from[e] == part ? to[e] : from[e];
      from[e] = -1;
      if (other != otherPart) {
        boundary[c] += x[e];
        int parallel = edgeTo[other] - 1;
        if (parallel >= 0) {
          x[parallel] += x[e];
          label[parallel] ^= label[e];
        } else {
          from[e] = c;
          to[e] = other;
          edgeTo[other] = e + 1;
          joint[count++] = e;
        }
      }
    }
    return count;
  }

  int[] members(int cluster) {
    int[] members = new int[size[cluster]];
    for (int k = 0; k < members.length; k++) {
      members[k] = k == 0 ? first[cluster] : next[members[k - 1]];
    }
    return members;
  }
}

package org.nmtsp.lp.separate;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Sets of a connected support's edges over GF(2), where two count as the same if they differ by a
 * boundary. The edges outside a spanning tree are a basis, and a boundary is the vector 0.
 */
final class CycleSpace {
  final int dimension;
  final int words;

  /** The edge of each coordinate. */
  final int[] chords;

  final long[][] vectors;

  /** A random linear hash of each edge's vector. */
  final long[] labels;

  private final IncidenceLists edges;
  private final int[] order;
  private final int[] treeEdge;

  CycleSpace(Support support, SplittableRandom random) {
    edges = support.edges;
    dimension = edges.size() - support.size + 1;
    words = (dimension + 63) / 64;
    chords = new int[dimension];
    vectors = new long[edges.size()][words];
    labels = new long[edges.size()];
    order = new int[support.size];
    treeEdge = new int[support.size];
    span();
    int count = 0;
    for (int e = 0; e < edges.size(); e++) {
      if (treeEdge[edges.from[e]] != e && treeEdge[edges.to[e]] != e) {
        vectors[e][count / 64] = 1L << count;
        labels[e] = random.nextLong();
        chords[count++] = e;
      }
    }
    // The edges at a node add up to 0, which gives the one to its parent, leaves first.
    for (int i = order.length - 1; i > 0; i--) {
      int v = order[i];
      for (int k = edges.start[v]; k < edges.start[v + 1]; k++) {
        if (edges.edge[k] != treeEdge[v]) {
          add(edges.edge[k], vectors[treeEdge[v]]);
          labels[treeEdge[v]] ^= labels[edges.edge[k]];
        }
      }
    }
  }

  private void span() {
    Arrays.fill(treeEdge, -1);
    int count = 1;
    for (int i = 0; i < count; i++) {
      for (int k = edges.start[order[i]]; k < edges.start[order[i] + 1]; k++) {
        int v = edges.neighbor[k];
        if (v != 0 && treeEdge[v] < 0) {
          treeEdge[v] = edges.edge[k];
          order[count++] = v;
        }
      }
    }
  }

  void add(int edge, long[] sum) {
    for (int w = 0; w < words; w++) {
      sum[w] ^= vectors[edge][w];
    }
  }

  /**
   * Adds the handle to roles that have only dominoes. Its boundary is the sum of the given edges
   * and of those between the halves of each domino.
   */
  void addHandle(long[] roles, boolean[] given) {
    for (int i = 1; i < order.length; i++) {
      int v = order[i];
      int e = treeEdge[v];
      long parent = roles[edges.from[e] + edges.to[e] - v];
      int between =
          Long.bitCount(parent & roles[v] & ((parent ^ roles[v]) >>> 32) & Roles.DOMINOES);
      boolean crosses = (between % 2 == 1) != given[e];
      roles[v] |= (parent & Roles.HANDLE) ^ (crosses ? Roles.HANDLE : 0);
    }
  }
}

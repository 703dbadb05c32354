package org.nmtsp.exact.violating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.tree.DisjointSets;

/**
 * A hitting-set problem with edges of two or three vertices. Its structure is fixed; the prices and
 * shares are the state of {@link PackingBound}, which subproblems inherit as a warm start.
 */
final class Hypergraph {
  /** The third corner of a pair. */
  static final int NONE = -1;

  /** The fate of a vertex: undecided, in the hitting set, or out of it. */
  static final byte FREE = 0;

  static final byte TAKEN = 1;
  static final byte KEPT = 2;

  /** Each vertex's number in the original problem. */
  final int[] names;

  /** Three entries for each edge. */
  final int[] corners;

  final int[] prices;
  final int[] shares;

  private Hypergraph(int[] names, int[] corners, int[] prices, int[] shares) {
    this.names = names;
    this.corners = corners;
    this.prices = prices;
    this.shares = shares;
  }

  static Hypergraph ofTriples(int n, int[] corners) {
    return new Hypergraph(
        IntStream.range(0, n).toArray(), corners, new int[corners.length / 3], new int[n]);
  }

  int size() {
    return names.length;
  }

  int edgeCount() {
    return corners.length / 3;
  }

  /** For each vertex, its edges. All edges must be triples. */
  int[][] incidence() {
    int[] left = new int[size()];
    for (int v : corners) {
      left[v]++;
    }
    int[][] incident = new int[size()][];
    Arrays.setAll(incident, v -> new int[left[v]]);
    for (int i = corners.length - 1; i >= 0; i--) {
      incident[corners[i]][--left[corners[i]]] = i / 3;
    }
    return incident;
  }

  /** For each vertex, the bits of those that it forms a pair with. */
  long[] pairs() {
    long[] bits = new long[size() * words()];
    for (int i = 0; i < corners.length; i += 3) {
      if (corners[i + 2] == NONE) {
        link(bits, corners[i], corners[i + 1]);
      }
    }
    return bits;
  }

  /** The length of one vertex's part of {@link #pairs}. */
  int words() {
    return (size() + 63) >> 6;
  }

  private void link(long[] bits, int a, int b) {
    bits[a * words() + (b >> 6)] |= 1L << b;
    bits[b * words() + (a >> 6)] |= 1L << a;
  }

  private boolean linked(long[] bits, int a, int b) {
    return (bits[a * words() + (b >> 6)] >> b & 1) != 0;
  }

  /**
   * The problem that the fates leave, without lone vertices and edges that contain another.
   * Vertices that become forced are marked as taken.
   *
   * @return null if all of an edge is kept
   */
  @Nullable Hypergraph restrict(byte[] fate) {
    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[i + 1];
      int c = corners[i + 2];
      int kept = (fate[a] >> 1) + (fate[b] >> 1) + (c == NONE ? 1 : fate[c] >> 1);
      if (kept == 3) {
        return null;
      }
      if (kept == 2) {
        fate[fate[a] != KEPT ? a : fate[b] != KEPT ? b : c] = TAKEN;
      }
    }
    int[] rest = new int[corners.length];
    int[] restPrices = new int[prices.length];
    long[] bits = new long[size() * words()];
    int m = 0;
    for (int e = 0; e < prices.length; e++) {
      int a = corners[3 * e];
      int b = corners[3 * e + 1];
      int c = corners[3 * e + 2];
      int third = c == NONE ? KEPT : fate[c];
      if ((fate[a] | fate[b] | third) == KEPT) {
        int u = fate[a] == KEPT ? c : a;
        int v = fate[b] == KEPT ? c : b;
        if (!linked(bits, u, v)) {
          link(bits, u, v);
          rest[3 * m] = u;
          rest[3 * m + 1] = v;
          rest[3 * m + 2] = NONE;
          restPrices[m++] = prices[e];
        }
      }
    }
    for (int e = 0; e < prices.length; e++) {
      int a = corners[3 * e];
      int b = corners[3 * e + 1];
      int c = corners[3 * e + 2];
      if (c != NONE
          && (fate[a] | fate[b] | fate[c]) == FREE
          && !linked(bits, a, b)
          && !linked(bits, a, c)
          && !linked(bits, b, c)) {
        rest[3 * m] = a;
        rest[3 * m + 1] = b;
        rest[3 * m + 2] = c;
        restPrices[m++] = prices[e];
      }
    }
    return renumbered(Arrays.copyOf(rest, 3 * m), Arrays.copyOf(restPrices, m));
  }

  private Hypergraph renumbered(int[] edges, int[] edgePrices) {
    int[] number = new int[size()];
    for (int v : edges) {
      if (v != NONE) {
        number[v] = 1;
      }
    }
    int n = 0;
    for (int used : number) {
      n += used;
    }
    int[] newNames = new int[n];
    int[] newShares = new int[n];
    for (int v = size() - 1; v >= 0; v--) {
      if (number[v] != 0) {
        number[v] = --n;
        newNames[n] = names[v];
        newShares[n] = shares[v];
      }
    }
    for (int i = 0; i < edges.length; i++) {
      if (edges[i] != NONE) {
        edges[i] = number[edges[i]];
      }
    }
    return new Hypergraph(newNames, edges, edgePrices, newShares);
  }

  /**
   * Keeps each vertex whose edges all hold one other free vertex, and tells whether there was any.
   */
  boolean keepDominated(byte[] fate) {
    int[] first = new int[size()];
    int[] second = new int[size()];
    boolean[] met = new boolean[size()];
    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[i + 1];
      int c = corners[i + 2];
      for (int j = i; j < i + 3 && corners[j] != NONE; j++) {
        int v = corners[j];
        if (!met[v]) {
          met[v] = true;
          first[v] = v == a ? c : a;
          second[v] = v == b ? c : b;
        } else if ((first[v] & second[v]) != NONE) {
          if (first[v] != a && first[v] != b && first[v] != c) {
            first[v] = NONE;
          }
          if (second[v] != a && second[v] != b && second[v] != c) {
            second[v] = NONE;
          }
        }
      }
    }
    boolean any = false;
    for (int v = 0; v < size(); v++) {
      if (!met[v]
          || (first[v] != NONE && fate[first[v]] == FREE)
          || (second[v] != NONE && fate[second[v]] == FREE)) {
        fate[v] = KEPT;
        any = true;
      }
    }
    return any;
  }

  /** The connected parts of a problem without lone vertices, smallest first. */
  List<Hypergraph> components() {
    DisjointSets sets = new DisjointSets(size());
    int parts = size();
    for (int i = 0; i < corners.length && parts > 1; i += 3) {
      for (int j = i + 1; j < i + 3 && corners[j] != NONE; j++) {
        if (sets.union(corners[i], corners[j])) {
          parts--;
        }
      }
    }
    if (parts == 1) {
      return List.of(this);
    }
    int[] count = new int[size()];
    for (int i = 0; i < corners.length; i += 3) {
      count[sets.find(corners[i])]++;
    }
    List<Hypergraph> components = new ArrayList<>();
    for (int root = 0; root < size(); root++) {
      if (count[root] > 0) {
        int[] edges = new int[3 * count[root]];
        int[] edgePrices = new int[count[root]];
        for (int e = 0, m = 0; m < edgePrices.length; e++) {
          if (sets.find(corners[3 * e]) == root) {
            System.arraycopy(corners, 3 * e, edges, 3 * m, 3);
            edgePrices[m++] = prices[e];
          }
        }
        components.add(renumbered(edges, edgePrices));
      }
    }
    components.sort(Comparator.comparingInt(Hypergraph::size));
    return components;
  }
}

package org.nmtsp.exact.violating;

import java.util.Arrays;
import org.nmtsp.api.Budget;

/**
 * The Lagrangian bound of a hitting-set problem. Each edge gives a row: a triple keeps at most two
 * vertices, and a pair, grown to a clique of pairs, at most one. For any prices y ≥ 0 on the rows,
 * the kept vertices number at most Σ y·capacity + Σ max(0, 1 − load), where a vertex's load is the
 * price of its rows. Prices are fixed-point integers, so that sum is exact however they were found.
 */
final class PackingBound {
  static final int ONE = 1 << 16;

  /** How far a vertex's share moves for each unit by which its load differs from one. */
  private static final int PULL = 2;

  /** Longer cliques add little, and would let the rows outgrow the edges. */
  private static final int MAX_CLIQUE = 32;

  private final Hypergraph graph;
  private final int[] start;
  private int[] members;
  private final long[] load;
  private long keptAtMost;

  PackingBound(Hypergraph graph) {
    this.graph = graph;
    int m = graph.edgeCount();
    this.start = new int[m + 1];
    this.members = new int[3 * m + MAX_CLIQUE];
    this.load = new long[graph.size()];
    long[] pairs = graph.pairs();
    long[] common = new long[graph.words()];
    for (int e = 0; e < m; e++) {
      int at = start[e];
      if (at + MAX_CLIQUE > members.length) {
        members = Arrays.copyOf(members, 2 * members.length);
      }
      System.arraycopy(graph.corners, 3 * e, members, at, 3);
      start[e + 1] = members[at + 2] == Hypergraph.NONE ? growClique(at, pairs, common) : at + 3;
      for (int i = at; i < start[e + 1]; i++) {
        load[members[i]] += graph.prices[e];
      }
    }
    keptAtMost = (long) ONE * graph.size();
  }

  private int growClique(int at, long[] pairs, long[] common) {
    int words = common.length;
    for (int w = 0; w < words; w++) {
      common[w] = pairs[members[at] * words + w] & pairs[members[at + 1] * words + w];
    }
    int end = at + 2;
    for (int w = 0; w < words; w++) {
      while (common[w] != 0 && end - at < MAX_CLIQUE) {
        // Starting at a place that depends on the pair gives different pairs different cliques.
        int v =
            64 * w
                + ((members[at]
                        + Long.numberOfTrailingZeros(Long.rotateRight(common[w], members[at])))
                    & 63);
        members[end++] = v;
        for (int x = w; x < words; x++) {
          common[x] &= pairs[v * words + x];
        }
      }
    }
    return end;
  }

  /** One pass of coordinate descent on the augmented Lagrangian. */
  void improve(Budget effort) {
    int[] prices = graph.prices;
    int[] shares = graph.shares;
    long total = 0;
    for (int e = 0; e < prices.length; e++) {
      int from = start[e];
      int to = start[e + 1];
      int capacity = graph.corners[3 * e + 2] == Hypergraph.NONE ? 1 : 2;
      int excess = -capacity * ONE;
      for (int i = from; i < to; i++) {
        excess += share(members[i]);
      }
      if (excess > 0 || prices[e] > 0) {
        int price = Math.max(0, Math.min(ONE, prices[e] + excess / (PULL * (to - from))));
        for (int i = from; i < to; i++) {
          load[members[i]] += price - prices[e];
        }
        prices[e] = price;
        total += capacity * (long) price;
      }
    }
    for (int v = 0; v < load.length; v++) {
      shares[v] = share(v);
      total += Math.max(0, ONE - load[v]);
    }
    keptAtMost = total;
    effort.book(start[prices.length] / 2 + load.length);
  }

  private int share(int v) {
    long share = graph.shares[v] + PULL * (ONE - load[v]);
    share &= ~(share >> 63);
    long over = share - ONE;
    return (int) (ONE + (over & (over >> 63)));
  }

  /** No hitting set is smaller. */
  int lower() {
    return (int) Math.max(0, graph.size() - keptAtMost / ONE);
  }

  /** How far the bound is from excluding sets of {@code limit} vertices; negative if it does. */
  long slack(int limit) {
    return keptAtMost - (long) ONE * (graph.size() - limit);
  }

  /** Decides the vertices on which all sets within the limit agree. */
  void fix(int limit, byte[] fate) {
    long slack = slack(limit);
    for (int v = 0; v < load.length; v++) {
      if (Math.abs(ONE - load[v]) > slack) {
        fate[v] = load[v] > ONE ? Hypergraph.TAKEN : Hypergraph.KEPT;
      }
    }
  }
}

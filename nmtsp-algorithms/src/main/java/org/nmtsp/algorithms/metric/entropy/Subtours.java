package org.nmtsp.algorithms.metric.entropy;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;

/**
 * Separation: the vertex sets S that a fractional tour enters too little, so that x(E(S)) > |S| -
 * 1.
 */
final class Subtours {
  private Subtours() {}

  /**
   * Some violated sets, or none if there is none or the budget ends first. Each is the smaller side
   * of its cut. The method is Stoer and Wagner's; unlike a library's minimum cut, this keeps the
   * cut of every phase, which saves most rounds of the LP.
   */
  static Set<BitSet> violatedBy(int n, List<Share> shares, Budget budget) {
    double[][] between = new double[n][n];
    for (Share share : shares) {
      between[share.u()][share.v()] = share.x();
      between[share.v()][share.u()] = share.x();
    }
    BitSet[] members = new BitSet[n];
    for (int v = 0; v < n; v++) {
      members[v] = new BitSet();
      members[v].set(v);
    }
    int[] nodes = IntStream.range(0, n).toArray();
    Set<BitSet> violated = new LinkedHashSet<>();
    for (int count = n; count > 1 && !budget.expired(); count--) {
      double cut = orderByAdjacency(between, nodes, count);
      int last = nodes[count - 1];
      int previous = nodes[count - 2];
      if (cut < 2 - Share.TOLERANCE) {
        violated.add(smallerSide(n, members[last]));
      }
      members[previous].or(members[last]);
      for (int v = 0; v < n; v++) {
        between[previous][v] += between[last][v];
        between[v][previous] = between[previous][v];
      }
    }
    return violated;
  }

  /**
   * Puts next, each time, the node most tightly tied to those before. Returns the last one's cut.
   */
  private static double orderByAdjacency(double[][] between, int[] nodes, int count) {
    double[] tie = new double[between.length];
    for (int i = 1; i < count; i++) {
      double[] row = between[nodes[i - 1]];
      int best = i;
      for (int j = i; j < count; j++) {
        tie[nodes[j]] += row[nodes[j]];
        if (tie[nodes[j]] > tie[nodes[best]]) {
          best = j;
        }
      }
      int next = nodes[best];
      nodes[best] = nodes[i];
      nodes[i] = next;
    }
    return tie[nodes[count - 1]];
  }

  static BitSet smallerSide(int n, BitSet set) {
    BitSet side = (BitSet) set.clone();
    if (2 * side.cardinality() > n) {
      side.flip(0, n);
    }
    return side;
  }
}

package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import java.util.List;

/** How many members of a population have each edge, and the entropy of those counts. */
final class EdgeCounts {
  /** An edge that a tour gains (+1) or loses (-1). */
  @FunctionalInterface
  interface Change {
    void accept(int u, int v, int sign);
  }

  /** For each lower end, pairs of a higher end and a count. */
  private final int[][] counts;

  private final double[] entropy;

  EdgeCounts(int n, List<Member> members) {
    counts = new int[n][0];
    entropy = new double[members.size() + 1];
    for (int count = 1; count < entropy.length; count++) {
      entropy[count] = -count * StrictMath.log((double) count / members.size());
    }
    for (Member member : members) {
      for (int v = 0; v < n; v++) {
        add(v, member.links[2 * v], 1);
      }
    }
  }

  private int slot(int low, int high) {
    int slot = 0;
    while (slot < counts[low].length && counts[low][slot] != high) {
      slot += 2;
    }
    return slot;
  }

  void add(int u, int v, int sign) {
    int low = Math.min(u, v);
    int slot = slot(low, u + v - low);
    if (slot == counts[low].length) {
      counts[low] = Ints.concat(counts[low], new int[] {u + v - low, 0});
    }
    counts[low][slot + 1] += sign;
  }

  /** The entropy that this one change would cost. */
  double loss(int u, int v, int sign) {
    int low = Math.min(u, v);
    int slot = slot(low, u + v - low);
    int count = slot == counts[low].length ? 0 : counts[low][slot + 1];
    return entropy[count] - entropy[Ints.constrainToRange(count + sign, 0, entropy.length - 1)];
  }
}

package org.nmtsp.algorithms.improve.arcs;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;

/** How many members of a population have each arc, and the entropy of those counts. */
final class ArcCounts {
  /** For each tail, pairs of a head and a count. */
  private final int[][] counts;

  private final double[] entropy;

  ArcCounts(List<ArcTour> members) {
    counts = new int[members.get(0).next.length][0];
    entropy = new double[members.size() + 2];
    Arrays.setAll(entropy, k -> k == 0 ? 0 : -k * StrictMath.log((double) k / members.size()));
    for (ArcTour member : members) {
      for (int u = 0; u < counts.length; u++) {
        add(u, member.next[u], 1);
      }
    }
  }

  void replace(ArcTour old, ArcTour fresh) {
    for (int u = 0; u < counts.length; u++) {
      if (old.next[u] != fresh.next[u]) {
        add(u, old.next[u], -1);
        add(u, fresh.next[u], 1);
      }
    }
  }

  /** The entropy that is lost if one member leads from u to another place. */
  double loss(int u, int old, int fresh) {
    int had = count(u, old);
    int has = count(u, fresh);
    return old == fresh ? 0 : entropy[had] - entropy[had - 1] + entropy[has] - entropy[has + 1];
  }

  private int slot(int u, int v) {
    int slot = 0;
    while (slot < counts[u].length && counts[u][slot] != v) {
      slot += 2;
    }
    return slot;
  }

  private int count(int u, int v) {
    int slot = slot(u, v);
    return slot < counts[u].length ? counts[u][slot + 1] : 0;
  }

  private void add(int u, int v, int sign) {
    int slot = slot(u, v);
    if (slot == counts[u].length) {
      counts[u] = Ints.concat(counts[u], new int[] {v, 0});
    }
    counts[u][slot + 1] += sign;
  }
}

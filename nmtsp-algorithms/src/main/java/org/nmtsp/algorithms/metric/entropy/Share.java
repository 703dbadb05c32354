package org.nmtsp.algorithms.metric.entropy;

import java.util.BitSet;

/** The share x of an edge in a fractional tour. */
record Share(int u, int v, double x) {
  /** Shares and their sums that differ by less than this count as equal. */
  static final double TOLERANCE = 1e-6;

  boolean isInside(BitSet set) {
    return set.get(u) && set.get(v);
  }
}

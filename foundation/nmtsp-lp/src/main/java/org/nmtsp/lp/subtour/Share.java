package org.nmtsp.lp.subtour;

import java.util.BitSet;

/** The share x of an edge in a fractional tour. */
public record Share(int u, int v, double x) {
  /** Shares and their sums that differ by less than this count as equal. */
  public static final double TOLERANCE = 1e-6;

  public boolean isInside(BitSet set) {
    return set.get(u) && set.get(v);
  }
}

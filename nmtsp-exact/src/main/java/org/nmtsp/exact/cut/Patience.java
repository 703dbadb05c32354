package org.nmtsp.exact.cut;

import java.util.List;

/**
 * When the cuts at a node have tailed off, so that a split pays better.
 *
 * @param rounds so many rounds in a row must close the {@code part} of the gap that is left
 */
record Patience(int rounds, double part) {
  /** The root's cuts serve the whole tree. */
  static final Patience AT_THE_ROOT = new Patience(10, 0.15);

  static final Patience BELOW = new Patience(3, 0.15);

  /** Given the gap after each round. */
  boolean isSpent(List<Double> gaps) {
    int last = gaps.size() - 1;
    return last >= rounds && gaps.get(last - rounds) < (1 + part) * gaps.get(last);
  }
}

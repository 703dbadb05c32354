package org.nmtsp.core.graph;

import java.math.BigDecimal;

/** The numbers of a table whose working weights differ from them. */
record GivenNumbers(DecimalMatrix cells, Sides sides, Rounding rounding) {
  /** How the two cells of a pair become working weights. */
  enum Sides {
    APART,
    /** Each pair has its number in just one direction, and 0 in the other. */
    MIRRORED,
    /** See {@link NearSymmetry}. */
    EVENED
  }

  BigDecimal weight(int u, int v) {
    return sides == Sides.MIRRORED ? cells.get(u, v).max(cells.get(v, u)) : cells.get(u, v);
  }

  /** Whether a pair counts as symmetric. */
  boolean isSameBothWays(int u, int v) {
    return sides != Sides.APART || cells.isSameBothWays(u, v);
  }
}

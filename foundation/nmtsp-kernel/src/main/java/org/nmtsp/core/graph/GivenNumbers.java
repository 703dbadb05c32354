package org.nmtsp.core.graph;

import java.math.BigDecimal;

/**
 * The numbers of a table whose working weights differ from them.
 *
 * @param mirrored whether each pair has its number in just one direction, and 0 in the other
 */
record GivenNumbers(DecimalMatrix cells, boolean mirrored, Rounding rounding) {
  BigDecimal weight(int u, int v) {
    return mirrored ? cells.get(u, v).max(cells.get(v, u)) : cells.get(u, v);
  }

  boolean isSameBothWays(int u, int v) {
    return mirrored || cells.isSameBothWays(u, v);
  }
}

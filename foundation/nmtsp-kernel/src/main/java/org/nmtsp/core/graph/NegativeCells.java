package org.nmtsp.core.graph;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The signs of a table whose {@link DecimalMatrix} holds the sizes of its cells. */
final class NegativeCells {
  private final BitSet[] rows;

  NegativeCells(int n) {
    rows = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
  }

  void set(int u, int v, boolean negative) {
    rows[u].set(v, negative);
  }

  /** What must be added to every cell so that none is below 0. */
  BigDecimal shift(DecimalMatrix sizes, BitSet[] missing) {
    BigDecimal shift = BigDecimal.ZERO;
    for (int u = 0; u < rows.length; u++) {
      for (int v = rows[u].nextSetBit(0); v >= 0; v = rows[u].nextSetBit(v + 1)) {
        shift = missing[u].get(v) ? shift : shift.max(sizes.get(u, v));
      }
    }
    return shift;
  }

  /** The signed cells. A mirrored table has each in just one direction. */
  BiFunction<Integer, Integer, BigDecimal> signed(DecimalMatrix sizes, boolean mirror) {
    BiFunction<Integer, Integer, BigDecimal> cell =
        (u, v) -> rows[u].get(v) ? sizes.get(u, v).negate() : sizes.get(u, v);
    return mirror ? (u, v) -> cell.apply(u, v).add(cell.apply(v, u)) : cell;
  }
}

package org.nmtsp.lp.subtour;

import java.util.Arrays;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.IncidenceLists;

/**
 * Writes cuts over a programme's columns. Taking off the degree equations of some vertices changes
 * no solution, and often leaves far fewer entries.
 */
final class SparseRows {
  /** A cut, less some multiple of the degree equation at each of its vertices. */
  static final class Entries {
    final int[] columns;
    final double[] coefficients;
    final byte[] taken;

    /** What that takes off the right-hand side. */
    final int shift;

    private Entries(int[] columns, double[] coefficients, byte[] taken, int shift) {
      this.columns = columns;
      this.coefficients = coefficients;
      this.taken = taken;
      this.shift = shift;
    }
  }

  private final IncidenceLists columns;
  private final long[] dense;
  private final long[] scratch;
  private final int[] listed;
  private final double[] values;

  SparseRows(IncidenceLists columns) {
    this.columns = columns;
    dense = new long[columns.size()];
    scratch = new long[columns.vertices()];
    listed = new int[columns.size()];
    values = new double[columns.size()];
  }

  Entries of(Cut cut) {
    cut.addTo(dense, 1, columns, scratch);
    byte[] taken = new byte[cut.size()];
    int shift = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < taken.length; k++) {
        int multiple = thin(cut.vertex(k));
        taken[k] = (byte) (taken[k] + multiple);
        shift += 2 * multiple;
      }
    }
    int count = 0;
    for (int k = 0; k < taken.length; k++) {
      int v = cut.vertex(k);
      for (int i = 0; i < columns.degree(v); i++) {
        int e = columns.edgeAt(v, i);
        if (dense[e] != 0) {
          listed[count] = e;
          values[count++] = (double) dense[e];
          dense[e] = 0;
        }
      }
    }
    return new Entries(Arrays.copyOf(listed, count), Arrays.copyOf(values, count), taken, shift);
  }

  /** Takes a vertex's equation off once or twice if that leaves more zeros, and says how often. */
  private int thin(int v) {
    int zeros = 0;
    int ones = 0;
    int twos = 0;
    for (int i = 0; i < columns.degree(v); i++) {
      long coefficient = dense[columns.edgeAt(v, i)];
      zeros += coefficient == 0 ? 1 : 0;
      ones += coefficient == 1 ? 1 : 0;
      twos += coefficient == 2 ? 1 : 0;
    }
    int multiple = Math.max(ones, twos) <= zeros ? 0 : ones >= twos ? 1 : 2;
    for (int i = 0; multiple != 0 && i < columns.degree(v); i++) {
      dense[columns.edgeAt(v, i)] -= multiple;
    }
    return multiple;
  }
}

package org.nmtsp.lp;

import java.util.Arrays;

/**
 * Solves with a basis whose columns are replaced one at a time, by Forrest and Tomlin's update. A
 * replaced column gives up its slot in U and the new one takes a fresh slot at the end, so the
 * first factors are never written and can be shared. Entries that point to a dead slot do no harm.
 *
 * <p>A position in the basis is the step at which the elimination took its first column.
 */
final class BasisInverse {
  static final int MOST_UPDATES = 100;
  private static final double ZERO = 1e-12;

  private final Factors factors;
  private final int m;

  /** The position of each slot, or -1 for a dead one. */
  private final int[] position;

  private final int[] slot;
  private final double[] diagonal;

  /** For each update: the slot that died, the row operation, and the new column of U. */
  private final int[] died = new int[MOST_UPDATES];

  private final SparseVectors operations;
  private final SparseVectors spikes;

  private final double[] work;
  private final double[] lastColumn;
  private final double[] lastRow;

  BasisInverse(Factors factors) {
    this.factors = factors;
    m = factors.row.length;
    position = new int[m + MOST_UPDATES];
    slot = new int[m];
    for (int k = 0; k < m; k++) {
      position[k] = k;
      slot[k] = k;
    }
    diagonal = Arrays.copyOf(factors.diagonal, position.length);
    operations = new SparseVectors(MOST_UPDATES, 4 * m);
    spikes = new SparseVectors(MOST_UPDATES, 4 * m);
    work = new double[position.length];
    lastColumn = new double[position.length];
    lastRow = new double[position.length];
  }

  int updates() {
    return spikes.count;
  }

  /** About how many entries a solve passes over. */
  int size() {
    return factors.lowerRows.entries()
        + factors.upperRows.entries()
        + spikes.entries()
        + operations.entries();
  }

  /** Solves B·x = b, from b by row to x by position. It keeps what an update needs if asked to. */
  void solve(double[] b, double[] x, boolean entering) {
    double[] w = work;
    int[] row = factors.row;
    for (int k = 0; k < m; k++) {
      w[k] = b[row[k]];
    }
    forward(factors.lowerColumns, w);
    int updates = updates();
    for (int t = 0; t < updates; t++) {
      w[m + t] = w[died[t]] + operations.dot(t, w);
    }
    if (entering) {
      System.arraycopy(w, 0, lastColumn, 0, m + updates);
    }
    substitute(spikes, m, w, x);
    substitute(factors.upperColumns, 0, w, x);
  }

  private static void forward(SparseVectors columns, double[] w) {
    for (int k = 0; k < columns.count; k++) {
      if (Math.abs(w[k]) > ZERO) {
        columns.addTo(k, -w[k], w);
      }
    }
  }

  private void substitute(SparseVectors columns, int firstSlot, double[] w, double[] x) {
    for (int k = columns.count - 1; k >= 0; k--) {
      int s = firstSlot + k;
      if (position[s] >= 0) {
        double value = 0;
        if (Math.abs(w[s]) > ZERO) {
          value = w[s] / diagonal[s];
          columns.addTo(k, -value, w);
        }
        x[position[s]] = value;
      }
    }
  }

  /** Solves y·B = c, from c by position to y by row. */
  void solveTransposed(double[] c, double[] y) {
    for (int p = 0; p < m; p++) {
      work[slot[p]] = c[p];
    }
    transposed(y);
  }

  /** One row of the inverse. It keeps what an update at this position needs. */
  void row(int p, double[] y) {
    Arrays.fill(work, 0);
    work[slot[p]] = 1;
    transposed(y);
  }

  private void transposed(double[] y) {
    double[] w = work;
    forwardInUpper(w);
    int updates = updates();
    for (int t = 0; t < updates; t++) {
      int s = m + t;
      w[s] = position[s] < 0 ? 0 : (w[s] - spikes.dot(t, w)) / diagonal[s];
    }
    System.arraycopy(w, 0, lastRow, 0, m + updates);
    for (int t = updates - 1; t >= 0; t--) {
      double value = w[m + t];
      w[died[t]] = value;
      if (Math.abs(value) > ZERO) {
        operations.addTo(t, value, w);
      }
    }
    backInLower(w, y);
  }

  private void forwardInUpper(double[] w) {
    for (int k = 0; k < m; k++) {
      if (Math.abs(w[k]) > ZERO && position[k] >= 0) {
        w[k] /= diagonal[k];
        factors.upperRows.addTo(k, -w[k], w);
      } else {
        w[k] = 0;
      }
    }
  }

  private void backInLower(double[] w, double[] y) {
    int[] row = factors.row;
    for (int k = m - 1; k >= 0; k--) {
      if (Math.abs(w[k]) > ZERO) {
        factors.lowerRows.addTo(k, -w[k], w);
        y[row[k]] = w[k];
      } else {
        y[row[k]] = 0;
      }
    }
  }

  /** Puts the last entering column at the position of the last {@link #row}. */
  void replace(int p, double pivot) {
    int old = slot[p];
    int fresh = m + updates();
    position[old] = -1;
    for (int s = 0; s < fresh; s++) {
      if (position[s] >= 0) {
        if (Math.abs(lastRow[s]) > ZERO) {
          operations.add(s, lastRow[s] * diagonal[old]);
        }
        if (Math.abs(lastColumn[s]) > ZERO) {
          spikes.add(s, lastColumn[s]);
        }
      }
    }
    died[updates()] = old;
    operations.close();
    spikes.close();
    position[fresh] = p;
    slot[p] = fresh;
    diagonal[fresh] = pivot * diagonal[old];
  }
}

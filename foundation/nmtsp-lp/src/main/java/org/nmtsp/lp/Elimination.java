package org.nmtsp.lp;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination with Markowitz's choice of pivots. Values are held by column. A row
 * only lists its columns, and that list may name some that no longer have an entry in it.
 */
final class Elimination {
  /** A pivot is at least this part of the largest entry in its column. */
  private static final double THRESHOLD = 0.1;

  private static final double SINGULAR = 1e-8;
  private static final double ZERO = 1e-13;
  private static final int LINES_SEARCHED = 4;

  private final SparseVectors byRow;
  private final int structurals;
  private final int m;
  private final int[] wanted;

  private final int[][] columnRows;
  private final double[][] columnValues;
  private final int[] columnCount;
  private final int[][] rowColumns;
  private final int[] rowListed;
  private final int[] rowCount;
  private final CountLists columnsByCount;
  private final CountLists rowsByCount;

  /** During a step: the multiplier of each row, and the last update that met the row. */
  private final double[] multiplier;

  private final int[] met;
  private int updates;

  private final int[] stepOfRow;
  private final int[] stepOfVariable;
  private final int[] row;
  private final int[] variable;
  private final double[] diagonal;
  private final SparseVectors lower;
  private final SparseVectors upper;
  private int steps;

  private long bestMerit;
  private int bestRow;
  private int bestColumn;

  private Elimination(SparseVectors byRow, int variables, int[] wanted) {
    this.byRow = byRow;
    this.wanted = wanted;
    m = byRow.count;
    structurals = variables - m;
    columnRows = new int[wanted.length][];
    columnValues = new double[wanted.length][];
    columnCount = new int[wanted.length];
    rowColumns = new int[m][];
    rowListed = new int[m];
    rowCount = new int[m];
    columnsByCount = new CountLists(wanted.length, m);
    rowsByCount = new CountLists(m, wanted.length);
    multiplier = new double[m];
    met = new int[m];
    stepOfRow = new int[m];
    stepOfVariable = new int[variables];
    Arrays.fill(stepOfRow, -1);
    Arrays.fill(stepOfVariable, -1);
    row = new int[m];
    variable = new int[m];
    diagonal = new double[m];
    lower = new SparseVectors(m, 8 * m);
    upper = new SparseVectors(m, byRow.entries() / 2);
  }

  /**
   * Factors as many of the wanted variables as are independent, and fills the basis up with rows'
   * own variables. Those come last among the columns, each a negated unit vector.
   */
  static Factors of(SparseVectors byRow, SparseVectors byColumn, int[] wanted) {
    Elimination elimination = new Elimination(byRow, byColumn.count, wanted);
    elimination.takeRowVariables();
    elimination.load(byColumn);
    while (elimination.choosePivot()) {
      elimination.eliminate(elimination.bestRow, elimination.bestColumn);
    }
    return elimination.finish();
  }

  private void takeRowVariables() {
    for (int v : wanted) {
      if (v >= structurals) {
        int i = v - structurals;
        for (int e = byRow.start[i]; e < byRow.start[i + 1]; e++) {
          if (byRow.index[e] != v) {
            upper.add(byRow.index[e], byRow.value[e]);
          }
        }
        endStep(i, v, -1);
      }
    }
  }

  private void endStep(int i, int v, double pivot) {
    stepOfRow[i] = steps;
    stepOfVariable[v] = steps;
    row[steps] = i;
    variable[steps] = v;
    diagonal[steps++] = pivot;
    lower.close();
    upper.close();
  }

  private void load(SparseVectors byColumn) {
    for (int i = 0; i < m; i++) {
      rowColumns[i] = new int[stepOfRow[i] < 0 ? 4 + (byRow.start[i + 1] - byRow.start[i]) : 0];
    }
    for (int c = 0; c < wanted.length; c++) {
      int v = wanted[c];
      if (v < structurals) {
        columnRows[c] = new int[byColumn.start[v + 1] - byColumn.start[v] + 4];
        columnValues[c] = new double[columnRows[c].length];
        for (int e = byColumn.start[v]; e < byColumn.start[v + 1]; e++) {
          if (stepOfRow[byColumn.index[e]] < 0) {
            insert(byColumn.index[e], c, byColumn.value[e]);
          }
        }
        columnsByCount.put(c, columnCount[c]);
      }
    }
    for (int i = 0; i < m; i++) {
      if (stepOfRow[i] < 0) {
        rowsByCount.put(i, rowCount[i]);
      }
    }
  }

  private void insert(int i, int c, double value) {
    int at = columnCount[c]++;
    if (at == columnRows[c].length) {
      columnRows[c] = Arrays.copyOf(columnRows[c], 2 * at);
      columnValues[c] = Arrays.copyOf(columnValues[c], 2 * at);
    }
    columnRows[c][at] = i;
    columnValues[c][at] = value;
    if (rowListed[i] == rowColumns[i].length) {
      rowColumns[i] = Arrays.copyOf(rowColumns[i], 2 * rowListed[i]);
    }
    rowColumns[i][rowListed[i]++] = c;
    rowCount[i]++;
  }

  /** Looks at the shortest few columns and rows for the pivot that promises the least fill. */
  private boolean choosePivot() {
    bestMerit = Long.MAX_VALUE;
    int searched = 0;
    int longest = Math.max(m, wanted.length);
    for (int count = 1; count <= longest && steps < m; count++) {
      long unbeatable = (long) (count - 1) * (count - 1);
      for (int c = columnsByCount.first(count); c >= 0; c = columnsByCount.next(c)) {
        offerColumn(c, -1);
        if (isSettled(unbeatable, ++searched)) {
          return true;
        }
      }
      for (int i = rowsByCount.first(count); i >= 0; i = rowsByCount.next(i)) {
        for (int k = 0; k < rowListed[i]; k++) {
          int c = rowColumns[i][k];
          if (columnCount[c] > 0 && (long) (count - 1) * (columnCount[c] - 1) < bestMerit) {
            offerColumn(c, i);
          }
        }
        if (isSettled(unbeatable, ++searched)) {
          return true;
        }
      }
    }
    return bestMerit < Long.MAX_VALUE;
  }

  private boolean isSettled(long unbeatable, int searched) {
    return bestMerit <= unbeatable || (bestMerit < Long.MAX_VALUE && searched >= LINES_SEARCHED);
  }

  /** Considers the entries of a column: all of them, or that in one row. */
  private void offerColumn(int c, int onlyRow) {
    int[] rows = columnRows[c];
    double[] values = columnValues[c];
    int count = columnCount[c];
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(values[k]);
      if (size > largest) {
        largest = size;
      }
    }
    double least = Math.max(SINGULAR, THRESHOLD * largest);
    for (int k = 0; k < count; k++) {
      if ((onlyRow < 0 || rows[k] == onlyRow) && Math.abs(values[k]) >= least) {
        long merit = (long) (count - 1) * (rowCount[rows[k]] - 1);
        if (merit < bestMerit) {
          bestMerit = merit;
          bestRow = rows[k];
          bestColumn = c;
        }
      }
    }
  }

  private void eliminate(int i, int c) {
    double pivot = takeOut(i, c);
    int[] rows = columnRows[c];
    int count = columnCount[c];
    columnCount[c] = 0;
    columnsByCount.remove(c);
    rowsByCount.remove(i);
    for (int k = 0; k < count; k++) {
      multiplier[rows[k]] = columnValues[c][k] / pivot;
      lower.add(rows[k], multiplier[rows[k]]);
      rowCount[rows[k]]--;
    }
    for (int k = 0; k < rowListed[i]; k++) {
      int other = rowColumns[i][k];
      double entry = takeOut(i, other);
      if (entry != 0) {
        upper.add(wanted[other], entry);
        if (count > 0) {
          update(other, entry, rows, count);
        }
        columnsByCount.put(other, columnCount[other]);
      }
    }
    for (int k = 0; k < count; k++) {
      multiplier[rows[k]] = 0;
      rowsByCount.put(rows[k], rowCount[rows[k]]);
    }
    endStep(i, wanted[c], pivot);
  }

  /** Removes an entry from its column and gives it, or 0 if there is none. */
  private double takeOut(int i, int c) {
    int[] rows = columnRows[c];
    int last = columnCount[c] - 1;
    for (int k = last; k >= 0; k--) {
      if (rows[k] == i) {
        double entry = columnValues[c][k];
        rows[k] = rows[last];
        columnValues[c][k] = columnValues[c][last];
        columnCount[c] = last;
        return entry;
      }
    }
    return 0;
  }

  /** Takes a multiple of the pivot's column, which has these rows, off another. */
  private void update(int c, double entry, int[] pivotRows, int pivotCount) {
    int[] rows = columnRows[c];
    double[] values = columnValues[c];
    int stamp = ++updates;
    int kept = 0;
    for (int k = 0; k < columnCount[c]; k++) {
      int i = rows[k];
      double value = values[k] - entry * multiplier[i];
      met[i] = stamp;
      if (Math.abs(value) < ZERO && multiplier[i] != 0) {
        rowCount[i]--;
      } else {
        rows[kept] = i;
        values[kept++] = value;
      }
    }
    columnCount[c] = kept;
    for (int k = 0; k < pivotCount; k++) {
      int i = pivotRows[k];
      if (met[i] != stamp) {
        insert(i, c, -entry * multiplier[i]);
      }
    }
  }

  private Factors finish() {
    for (int i = 0; i < m; i++) {
      if (stepOfRow[i] < 0) {
        endStep(i, structurals + i, -1);
      }
    }
    lower.rename(stepOfRow);
    upper.rename(stepOfVariable);
    return new Factors(row, variable, diagonal, lower, upper);
  }
}

package org.nmtsp.lp;

/**
 * A basis as L·U. Step k of the elimination took the row {@code row[k]} and the column of {@code
 * variable[k]}, and both factors are indexed by step. Nothing here is ever written again.
 */
final class Factors {
  final int[] row;
  final int[] variable;
  final double[] diagonal;
  final SparseVectors lowerColumns;
  final SparseVectors lowerRows;
  final SparseVectors upperColumns;
  final SparseVectors upperRows;

  Factors(int[] row, int[] variable, double[] diagonal, SparseVectors lower, SparseVectors upper) {
    this.row = row;
    this.variable = variable;
    this.diagonal = diagonal;
    lowerColumns = lower;
    lowerRows = lower.transposed(row.length);
    upperColumns = upper.transposed(row.length);
    upperRows = upperColumns.transposed(row.length);
  }
}

package org.nmtsp.lp;

/**
 * Chooses the entering variable of a dual simplex step. The step passes over variables, which flip
 * to their other bound, for as long as the objective still rises. Of near ties it takes the largest
 * pivot, after Harris.
 */
final class RatioTest {
  private static final double LEAST_PIVOT = 1e-7;
  private static final double GOOD_PIVOT = 1e-4;
  private static final double DUAL_TOLERANCE = 1e-9;

  /** The variables that the step can meet. The first {@link #flips} of them flip. */
  final int[] candidates;

  int flips;

  /** The rate at which the objective still rises past all candidates, if none enters. */
  double slope;

  RatioTest(int variables) {
    candidates = new int[variables];
  }

  /**
   * The entering variable, or -1 if the objective rises for ever.
   *
   * @param infeasibility how far the leaving variable is above its bounds; negative if below
   */
  int choose(double[] pivotRow, double infeasibility, Variables all) {
    int count = collect(pivotRow, Math.signum(infeasibility), all.side);
    slope = Math.abs(infeasibility);
    flips = 0;
    int earlier = -1;
    int earlierFlips = 0;
    while (flips < count) {
      int end = nextGroup(pivotRow, count, all);
      int best = candidates[flips];
      for (int k = flips; k < end; k++) {
        int j = candidates[k];
        slope -= Math.abs(pivotRow[j]) * (all.upper[j] - all.lower[j]);
        best = Math.abs(pivotRow[j]) > Math.abs(pivotRow[best]) ? j : best;
      }
      boolean good = Math.abs(pivotRow[best]) >= GOOD_PIVOT;
      if (slope <= DualSimplex.FEASIBLE) {
        if (good || earlier < 0) {
          return best;
        }
        flips = earlierFlips;
        return earlier;
      }
      if (good) {
        earlier = best;
        earlierFlips = flips;
      }
      flips = end;
    }
    return -1;
  }

  private int collect(double[] pivotRow, double sign, double[] side) {
    int count = 0;
    for (int j = 0; j < pivotRow.length; j++) {
      candidates[count] = j;
      count += sign * side[j] * pivotRow[j] > LEAST_PIVOT ? 1 : 0;
    }
    return count;
  }

  /** Moves the candidates that the step meets next to the front, and gives their end. */
  private int nextGroup(double[] pivotRow, int count, Variables all) {
    double reach = Double.POSITIVE_INFINITY;
    int first = flips;
    for (int k = flips; k < count; k++) {
      int j = candidates[k];
      double room = Math.max(0, all.side[j] * all.reduced[j]) + DUAL_TOLERANCE;
      if (room < reach * Math.abs(pivotRow[j])) {
        reach = room / Math.abs(pivotRow[j]);
        first = k;
      }
    }
    int end = flips;
    for (int k = flips; k < count; k++) {
      int j = candidates[k];
      if (k == first || all.side[j] * all.reduced[j] <= reach * Math.abs(pivotRow[j])) {
        candidates[k] = candidates[end];
        candidates[end++] = j;
      }
    }
    return end;
  }
}

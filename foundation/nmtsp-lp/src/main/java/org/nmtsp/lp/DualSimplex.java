package org.nmtsp.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.nmtsp.lp.LinearProgram.Status;

/**
 * The dual simplex method with steepest-edge pricing. Every variable has two finite bounds, so any
 * basis is dual feasible once each other variable rests at the right one, and there is no phase 1.
 */
final class DualSimplex {
  static final double FEASIBLE = 1e-7;

  /** A reduced cost with the wrong sign is shifted to 0 up to this size, and else flips. */
  private static final double NEGLIGIBLE = 1e-8;

  private static final double LEAST_WEIGHT = 1e-4;

  final Variables all;
  private final SparseVectors byRow;
  private final SparseVectors byColumn;
  private final int m;
  private final RatioTest ratioTest;
  private Factors factors;
  private BasisInverse inverse;
  private int[] basic;

  private final double[] inverseRow;
  private final double[] pivotRow;
  private final double[] column;
  private final double[] byRows;
  private final double[] byPositions;

  /** The dual objective, which only rises. */
  double objective;

  /** About how many entries the steps so far have passed over. */
  long work;

  /** Each row ends with -1 for its own variable, so that all rows equal 0. */
  DualSimplex(SparseVectors byRow, Variables all) {
    this(byRow, byRow.transposed(all.count()), all);
  }

  private DualSimplex(SparseVectors byRow, SparseVectors byColumn, Variables all) {
    this(byRow, byColumn, all, factor(byRow, byColumn, all));
  }

  private DualSimplex(SparseVectors byRow, SparseVectors byColumn, Variables all, Factors factors) {
    this.byRow = byRow;
    this.byColumn = byColumn;
    this.all = all;
    this.factors = factors;
    m = byRow.count;
    ratioTest = new RatioTest(all.count());
    inverse = new BasisInverse(factors);
    basic = factors.variable.clone();
    inverseRow = new double[m];
    pivotRow = new double[all.count()];
    column = new double[m];
    byRows = new double[m];
    byPositions = new double[m];
    recompute();
  }

  private static Factors factor(SparseVectors byRow, SparseVectors byColumn, Variables all) {
    int[] wanted = IntStream.range(0, all.count()).filter(all::isBasic).toArray();
    Factors factors = Elimination.of(byRow, byColumn, wanted);
    double[] weights = all.weight.clone();
    Arrays.fill(all.weight, 0);
    for (int j : factors.variable) {
      all.weight[j] = weights[j] == 0 ? Double.NaN : weights[j];
      all.side[j] = 0;
    }
    return factors;
  }

  /** A copy with other bounds on one variable. Any number of threads may call it at once. */
  DualSimplex with(int j, double lower, double upper) {
    Variables copy = new Variables(all);
    copy.lower[j] = lower;
    copy.upper[j] = upper;
    return inverse.updates() == 0
        ? new DualSimplex(byRow, byColumn, copy, factors)
        : new DualSimplex(byRow, byColumn, copy);
  }

  /** Factors the basis afresh, unless it is fresh. */
  void refresh() {
    if (inverse.updates() > 0) {
      factors = factor(byRow, byColumn, all);
      inverse = new BasisInverse(factors);
      basic = factors.variable.clone();
      recompute();
    }
  }

  /** Computes all values from the basis, which rids them of the errors of the updates. */
  private void recompute() {
    work += 20L * inverse.size();
    for (int p = 0; p < m; p++) {
      byPositions[p] = all.cost[basic[p]];
    }
    inverse.solveTransposed(byPositions, inverseRow);
    multiplyRows();
    Arrays.fill(byRows, 0);
    objective = 0;
    for (int j = 0; j < all.count(); j++) {
      all.reduced[j] = all.isBasic(j) ? 0 : all.cost[j] - pivotRow[j];
      if (!all.isBasic(j)) {
        restFeasibly(j);
        objective += all.reduced[j] * all.value[j];
        if (all.value[j] != 0) {
          byColumn.addTo(j, -all.value[j], byRows);
        }
      }
    }
    inverse.solve(byRows, byPositions, false);
    for (int p = 0; p < m; p++) {
      all.value[basic[p]] = byPositions[p];
      if (Double.isNaN(all.weight[basic[p]])) {
        inverse.row(p, inverseRow);
        all.weight[basic[p]] = squaredLength(inverseRow);
      }
    }
  }

  private void restFeasibly(int j) {
    double reduced = all.reduced[j];
    all.rest(j, Math.abs(reduced) > NEGLIGIBLE ? reduced < 0 : all.side[j] < 0);
    shiftIfWrong(j);
  }

  private void shiftIfWrong(int j) {
    if (all.side[j] * all.reduced[j] < 0) {
      all.cost[j] -= all.reduced[j];
      all.reduced[j] = 0;
    }
  }

  private static double squaredLength(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry * entry;
    }
    return Math.max(sum, LEAST_WEIGHT);
  }

  private void multiplyRows() {
    Arrays.fill(pivotRow, 0);
    for (int i = 0; i < m; i++) {
      if (inverseRow[i] != 0) {
        byRow.addTo(i, inverseRow[i], pivotRow);
      }
    }
  }

  Status run(double cutoff, int mostSteps, BooleanSupplier stop) {
    for (int step = 0; objective < cutoff; step++) {
      int p = leaving();
      if (p < 0) {
        return Status.OPTIMAL;
      }
      if (step >= mostSteps || (step % 16 == 15 && stop.getAsBoolean())) {
        return Status.STOPPED;
      }
      if (!pivot(p, cutoff)) {
        return Status.INFEASIBLE;
      }
    }
    return Status.CUT_OFF;
  }

  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int p = 0; p < m; p++) {
      int j = basic[p];
      double outside = infeasibility(j);
      if (Math.abs(outside) > FEASIBLE && outside * outside > steepest * all.weight[j]) {
        steepest = outside * outside / all.weight[j];
        best = p;
      }
    }
    return best;
  }

  private double infeasibility(int j) {
    double value = all.value[j];
    return value < all.lower[j]
        ? value - all.lower[j]
        : value > all.upper[j] ? value - all.upper[j] : 0;
  }

  /** Takes a step or refreshes the factors. It returns false if there is no solution. */
  private boolean pivot(int p, double cutoff) {
    int leaving = basic[p];
    double outside = infeasibility(leaving);
    inverse.row(p, inverseRow);
    multiplyRows();
    work += 2L * inverse.size() + byRow.entries() / 2 + 8L * all.count();
    int entering = ratioTest.choose(pivotRow, outside, all);
    if (entering < 0 && inverse.updates() == 0) {
      followRay(outside, cutoff);
      return false;
    }
    if (entering < 0 || (!solveColumn(entering, p) && inverse.updates() > 0)) {
      refresh();
      return true;
    }
    shiftIfWrong(entering);
    double dualStep = all.reduced[entering] / pivotRow[entering];
    flip();
    double primalStep =
        (all.value[leaving] - (outside > 0 ? all.upper : all.lower)[leaving]) / column[p];
    double weight = moveBasics(p, primalStep);
    all.value[entering] += primalStep;
    all.side[entering] = 0;
    all.weight[entering] = weight;
    all.rest(leaving, outside > 0);
    basic[p] = entering;
    moveDuals(dualStep);
    all.reduced[entering] = 0;
    inverse.replace(p, column[p]);
    if (inverse.updates() == BasisInverse.MOST_UPDATES) {
      refresh();
    }
    return true;
  }

  /** Finds the entering column, and tells whether it agrees with the row on the pivot. */
  private boolean solveColumn(int entering, int p) {
    Arrays.fill(byRows, 0);
    byColumn.addTo(entering, 1, byRows);
    inverse.solve(byRows, column, true);
    return Math.abs(column[p] - pivotRow[entering]) <= 1e-7 * Math.abs(column[p]);
  }

  private void flip() {
    if (ratioTest.flips == 0) {
      return;
    }
    Arrays.fill(byRows, 0);
    for (int k = 0; k < ratioTest.flips; k++) {
      int j = ratioTest.candidates[k];
      byColumn.addTo(j, all.side[j] * (all.upper[j] - all.lower[j]), byRows);
      all.rest(j, all.side[j] > 0);
    }
    inverse.solve(byRows, byPositions, false);
    for (int p = 0; p < m; p++) {
      all.value[basic[p]] -= byPositions[p];
    }
  }

  /** Updates the values and weights of the basic variables, and gives the entering one's weight. */
  private double moveBasics(int leaving, double step) {
    double length = squaredLength(inverseRow);
    inverse.solve(inverseRow, byPositions, false);
    double scale = 1 / column[leaving];
    for (int p = 0; p < m; p++) {
      if (column[p] != 0) {
        int j = basic[p];
        double ratio = column[p] * scale;
        double weight = all.weight[j] + ratio * (ratio * length - 2 * byPositions[p]);
        all.value[j] -= step * column[p];
        all.weight[j] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
      }
    }
    return Math.max(LEAST_WEIGHT, length * scale * scale);
  }

  private void moveDuals(double step) {
    double[] reduced = all.reduced;
    double[] value = all.value;
    double sum = 0;
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] -= step * pivotRow[j];
      sum += reduced[j] * value[j];
    }
    objective = sum;
  }

  /** Moves the duals so far along the ray that their bound is past the cutoff. */
  private void followRay(double outside, double cutoff) {
    if (Double.isFinite(cutoff)) {
      double step = 0;
      for (int k = 0; k < ratioTest.flips; k++) {
        int j = ratioTest.candidates[k];
        step = Math.max(step, Math.abs(all.reduced[j] / pivotRow[j]));
      }
      moveDuals(Math.signum(outside) * (step + 2 * (cutoff - objective + 1) / ratioTest.slope));
    }
    objective = Double.POSITIVE_INFINITY;
  }
}

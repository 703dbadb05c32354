package org.nmtsp.lp;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a linear cost over columns and rows that each lie between two finite bounds. After any
 * change, the next solve starts from the last basis. Its tolerances are absolute, so costs that
 * matter should be near 1.
 */
public final class LinearProgram {
  /** How a solve ended. In each case the dual values are feasible. */
  public enum Status {
    OPTIMAL,
    /** The objective has reached the cutoff. */
    CUT_OFF,
    /** There is no solution. The dual values bound the objective beyond any finite cutoff. */
    INFEASIBLE,
    /** The steps or the time ran out. */
    STOPPED
  }

  /** A column, or the activity of a row. */
  public static final class Variable {
    private double cost;
    private double lower;
    private double upper;
    private double value;
    private double reduced;
    private float place;
    private int number = -1;

    /** Of a row: the numbers of its columns, and their coefficients. */
    private int[] columns = {};

    private double[] coefficients = {};

    private Variable(double cost, double lower, double upper, float place) {
      this.cost = cost;
      this.place = place;
      bound(lower, upper);
    }

    public void bound(double least, double most) {
      checkArgument(least <= most && Double.isFinite(most - least), "bad bounds");
      lower = least;
      upper = most;
    }

    /** Sets the cost of a unit of it. A row has none at first. */
    public void charge(double perUnit) {
      cost = perUnit;
    }

    public double value() {
      return value;
    }

    /** A column's reduced cost, or a row's dual value plus its own cost. */
    public double dual() {
      return reduced;
    }

    public boolean isBasic() {
      return !(place <= 0);
    }

    /** Its part of the basis, as a token that {@link #resume} takes in another programme. */
    public float place() {
      return place;
    }

    /** Any mixture of tokens is safe: a solve mends what is not a basis. */
    public void resume(float token) {
      // An infinite weight would hide the variable from pricing, however infeasible it is.
      place = token == Float.POSITIVE_INFINITY ? Float.NaN : token;
    }
  }

  private final List<Variable> columns = new ArrayList<>();
  private final List<Variable> rows = new ArrayList<>();
  private @Nullable DualSimplex last;
  private long work;

  /** An empty programme. */
  public LinearProgram() {}

  /** Adds a column, which has no entry in any row yet. Columns are numbered from 0. */
  @CanIgnoreReturnValue
  public Variable addColumn(double cost, double lower, double upper) {
    Variable column = new Variable(cost, lower, upper, 0);
    columns.add(column);
    return column;
  }

  /** Adds a row over some distinct columns. */
  @CanIgnoreReturnValue
  public Variable addRow(double lower, double upper, int[] numbers, double[] coefficients) {
    Variable row = new Variable(0, lower, upper, Float.NaN);
    extend(row, numbers, coefficients);
    rows.add(row);
    return row;
  }

  /** Gives a row entries in columns where it has none. */
  public void extend(Variable row, int[] numbers, double[] coefficients) {
    for (int number : numbers) {
      checkArgument(0 <= number && number < columns.size(), "no column %s", number);
    }
    int old = row.columns.length;
    row.columns = Arrays.copyOf(row.columns, old + numbers.length);
    row.coefficients = Arrays.copyOf(row.coefficients, old + numbers.length);
    System.arraycopy(numbers, 0, row.columns, old, numbers.length);
    System.arraycopy(coefficients, 0, row.coefficients, old, numbers.length);
  }

  /** Removing only basic rows leaves the solution optimal. */
  public void removeRows(Predicate<Variable> unwanted) {
    rows.removeIf(unwanted);
  }

  /** Steps until it is optimal, reaches the cutoff, runs out of steps, or is told to stop. */
  @CanIgnoreReturnValue
  public Status solve(double cutoff, int mostSteps, BooleanSupplier stop) {
    List<Variable> variables = new ArrayList<>(columns);
    variables.addAll(rows);
    Variables all = new Variables(variables.size());
    for (int j = 0; j < all.count(); j++) {
      Variable variable = variables.get(j);
      variable.number = j;
      all.cost[j] = variable.cost;
      all.lower[j] = variable.lower;
      all.upper[j] = variable.upper;
      all.weight[j] = variable.isBasic() ? variable.place : 0;
      all.side[j] = variable.place < 0 ? -1 : 1;
    }
    DualSimplex simplex = new DualSimplex(matrix(), all);
    Status status = simplex.run(cutoff, mostSteps, stop);
    for (int j = 0; j < all.count(); j++) {
      Variable variable = variables.get(j);
      variable.value = all.value[j];
      variable.reduced = all.reduced[j];
      variable.resume((float) (all.isBasic(j) ? all.weight[j] : Math.min(0, all.side[j])));
    }
    work += simplex.work;
    last = simplex;
    return status;
  }

  private SparseVectors matrix() {
    SparseVectors matrix =
        new SparseVectors(rows.size(), rows.stream().mapToInt(row -> row.columns.length + 1).sum());
    for (Variable row : rows) {
      for (int k = 0; k < row.columns.length; k++) {
        matrix.add(row.columns[k], row.coefficients[k]);
      }
      matrix.add(row.number, -1);
      matrix.close();
    }
    return matrix;
  }

  /** The bound that the last solve reached, which is infinite if there is no solution. */
  public double objective() {
    return requireNonNull(last).objective;
  }

  /**
   * The objective that so many steps from the last solve reach under other bounds on one of its
   * variables. Nothing changes, and threads may probe at once.
   */
  public double probe(Variable variable, double lower, double upper, double cutoff, int steps) {
    checkArgument(variable.number >= 0, "the variable was added after the last solve");
    DualSimplex solved = requireNonNull(last);
    synchronized (this) {
      solved.refresh();
    }
    DualSimplex trial = solved.with(variable.number, lower, upper);
    trial.run(cutoff, steps, () -> false);
    synchronized (this) {
      work += trial.work;
    }
    return Math.min(cutoff, trial.objective);
  }

  /** A measure of all the work so far that no clock affects: about a nanosecond each. */
  public synchronized long work() {
    return work;
  }
}

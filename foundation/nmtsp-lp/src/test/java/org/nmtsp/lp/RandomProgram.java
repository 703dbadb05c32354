package org.nmtsp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.nmtsp.lp.LinearProgram.Status;
import org.nmtsp.lp.LinearProgram.Variable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** A random programme around a feasible point, with its own copy of the data to check against. */
final class RandomProgram {
  static final double NONE = Double.POSITIVE_INFINITY;
  static final double ACCURACY = 1e-5;

  enum Kind {
    /** Real coefficients and costs. */
    GENERAL,
    /** Coefficients of 0 and 1, tied costs, and many constraints through one corner. */
    DEGENERATE,
    /** Like that, with no costs at all. */
    COSTLESS,
    /** Many rows are combinations of others. */
    RANK_DEFICIENT
  }

  /** A column or a row. Its anchor is its value at the feasible point. */
  static final class Line {
    final Variable variable;
    final Map<Integer, Double> entries = new LinkedHashMap<>();
    final double anchor;
    double cost;
    double lower;
    double upper;

    Line(Variable variable, double anchor) {
      this.variable = variable;
      this.anchor = anchor;
    }

    void bound(double least, double most) {
      lower = least;
      upper = most;
      variable.bound(least, most);
    }
  }

  final LinearProgram lp = new LinearProgram();
  final List<Line> columns = new ArrayList<>();
  final List<Line> rows = new ArrayList<>();
  final SplittableRandom random;
  private final Kind kind;

  RandomProgram(Kind kind, int rowCount, int columnCount, long seed) {
    this.kind = kind;
    random = new SplittableRandom(seed);
    for (int j = 0; j < columnCount; j++) {
      addColumn();
    }
    for (int i = 0; i < rowCount; i++) {
      addRow();
    }
  }

  private boolean isTied() {
    return kind == Kind.DEGENERATE || kind == Kind.COSTLESS;
  }

  private double coefficient() {
    return switch (kind) {
      case GENERAL -> random.nextInt(-300, 301) / 100.0;
      case RANK_DEFICIENT -> random.nextInt(-2, 3);
      case DEGENERATE, COSTLESS -> 1;
    };
  }

  /** A column that joins rows is 0 at the feasible point. */
  void addColumn() {
    double cost =
        kind == Kind.COSTLESS ? 0 : isTied() ? random.nextInt(3) : random.nextDouble(-1, 1);
    Line column = new Line(lp.addColumn(cost, 0, 0), rows.isEmpty() ? random.nextInt(2) : 0);
    column.cost = cost;
    column.bound(isTied() ? 0 : -random.nextInt(3), isTied() ? 1 : 1 + random.nextInt(3));
    for (Line row : rows) {
      if (random.nextInt(rows.size()) < 3) {
        extend(row, columns.size(), coefficient());
      }
    }
    columns.add(column);
  }

  private void extend(Line row, int column, double entry) {
    row.entries.put(column, entry);
    lp.extend(row.variable, new int[] {column}, new double[] {entry});
  }

  void addRow() {
    Map<Integer, Double> entries = new LinkedHashMap<>();
    if (kind == Kind.RANK_DEFICIENT && !rows.isEmpty() && random.nextInt(3) == 0) {
      entries.putAll(any(rows).entries);
      any(rows).entries.forEach((j, entry) -> entries.merge(j, -entry, Double::sum));
    } else {
      for (int k = random.nextInt(9); k > 0; k--) {
        entries.put(random.nextInt(columns.size()), coefficient());
      }
    }
    double anchor =
        entries.entrySet().stream()
            .mapToDouble(entry -> entry.getValue() * columns.get(entry.getKey()).anchor)
            .sum();
    Line row = new Line(lp.addRow(0, 0, new int[0], new double[0]), anchor);
    entries.forEach((j, entry) -> extend(row, j, entry));
    loosen(row);
    rows.add(row);
  }

  /** New bounds that hold at the feasible point. */
  void loosen(Line line) {
    line.bound(line.anchor - random.nextInt(2), line.anchor + random.nextInt(2));
  }

  void removeRow() {
    Line row = rows.remove(random.nextInt(rows.size()));
    lp.removeRows(row.variable::equals);
  }

  Line any(List<Line> lines) {
    return lines.get(random.nextInt(lines.size()));
  }

  List<Line> lines() {
    return Stream.concat(columns.stream(), rows.stream()).toList();
  }

  Status solve(double cutoff) {
    return lp.solve(cutoff, 100 * (rows.size() + 1), () -> false);
  }

  /** What the rows' dual values prove by weak duality, whatever the solver's other state is. */
  double dualBound() {
    double[] reduced = columns.stream().mapToDouble(column -> column.cost).toArray();
    double bound = 0;
    for (Line row : rows) {
      double dual = row.variable.dual();
      row.entries.forEach((j, entry) -> reduced[j] -= dual * entry);
      bound += Math.min(dual * row.lower, dual * row.upper);
    }
    for (int j = 0; j < reduced.length; j++) {
      Line column = columns.get(j);
      assertThat(column.variable.dual())
          .isCloseTo(reduced[j], within(ACCURACY * (1 + Math.abs(reduced[j]))));
      bound += Math.min(reduced[j] * column.lower, reduced[j] * column.upper);
    }
    return bound;
  }

  /** Solves, and checks the proof of the answer: a point that meets the dual bound, or a ray. */
  double certifiedOptimum() {
    double beyond =
        1 + columns.stream().mapToDouble(c -> Math.max(c.cost * c.lower, c.cost * c.upper)).sum();
    Status status = solve(beyond);
    if (status != Status.OPTIMAL) {
      assertThat(status).isIn(Status.INFEASIBLE, Status.CUT_OFF);
      assertThat(dualBound()).isGreaterThan(beyond - ACCURACY);
      return NONE;
    }
    for (Line line : lines()) {
      assertThat(line.variable.value()).isBetween(line.lower - ACCURACY, line.upper + ACCURACY);
    }
    for (Line row : rows) {
      double activity =
          row.entries.entrySet().stream()
              .mapToDouble(entry -> entry.getValue() * columns.get(entry.getKey()).variable.value())
              .sum();
      assertThat(row.variable.value()).isCloseTo(activity, within(ACCURACY));
    }
    double cost = columns.stream().mapToDouble(c -> c.cost * c.variable.value()).sum();
    assertThat(lp.objective()).isCloseTo(cost, within(ACCURACY));
    assertThat(dualBound()).isCloseTo(cost, within(ACCURACY));
    return cost;
  }

  double optimumByOjAlgo() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    columns.forEach(c -> model.addVariable().lower(c.lower).upper(c.upper).weight(c.cost));
    for (Line row : rows) {
      Expression sum = model.addExpression().lower(row.lower).upper(row.upper);
      row.entries.forEach((j, entry) -> sum.set(model.getVariable(j), entry));
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isFeasible() ? result.getValue() : NONE;
  }
}

package org.nmtsp.lp.subtour;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.LinearProgram;
import org.nmtsp.lp.LinearProgram.Variable;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.IncidenceLists;

/** The linear programme of a subproblem. Its cuts come and go, and its columns stay. */
public final class Relaxation {
  /** A cut leaves once it has been slack after so many solves in a row. */
  private static final int OLDEST = 3;

  /** More than any tour can exceed a cut by, for each vertex. */
  private static final int SLACK_PER_VERTEX = 64;

  /** What the perturbation can add to a tour, in steps between two tours' weights. */
  private static final double PERTURBATION = 0.05;

  /** The error that an objective may have, for each vertex. */
  private static final double ROUNDING = 1e-10;

  public final LinearProgram program = new LinearProgram();
  public final Domain domain;
  public final IncidenceLists columns;
  public final ReferenceDuals reference;
  private final Weights weights;

  /** What the reference proves on the columns, and the objective that corresponds to that. */
  private final Prices floor;

  private double floorObjective;
  private final SparseRows sparse;
  private final Variable[] edges;
  private final Variable[] degrees;
  private final List<Line> lines = new ArrayList<>();

  /** A row in the programme. */
  public final class Line {
    final CutRow row;
    private final SparseRows.Entries entries;
    private final Variable variable;
    private int age;

    private Line(CutRow row) {
      this.row = row;
      entries = sparse.of(row.cut());
      variable = program.addRow(lower(row), upper(row), entries.columns, entries.coefficients);
      variable.charge(cost());
      floorObjective += cost() * lower(row);
    }

    private double cost() {
      return reference.cost(reference.at(row));
    }

    private boolean mayLeave() {
      return row.sense() == CutRow.Sense.VALID && reference.at(row) == 0;
    }

    private double lower(CutRow as) {
      return as.least() - entries.shift;
    }

    private double upper(CutRow as) {
      return lower(as) + (as.sense() == CutRow.Sense.TWICE ? 0 : SLACK_PER_VERTEX * degrees.length);
    }

    public double probe(CutRow as, double cutoff, int steps) {
      return program.probe(variable, lower(as), upper(as), cutoff, steps);
    }
  }

  public Relaxation(Subproblem start, Weights weights) {
    this.weights = weights;
    domain = start.domain;
    reference = start.reference;
    columns = start.columns;
    sparse = new SparseRows(columns);
    Domain own = domain.on(columns);
    floor = reference.on(start.rows).price(own, weights);
    edges = new Variable[columns.size()];
    for (int c = 0; c < edges.length; c++) {
      double cost = reference.cost(floor.reduced(c));
      boolean required = own.required.get(c);
      boolean allowed = domain.edges.find(columns.from(c), columns.to(c)) >= 0;
      edges[c] = program.addColumn(cost + perturbation(c), required ? 1 : 0, allowed ? 1 : 0);
      edges[c].resume(start.columnPlaces[c]);
      if (cost < 0 || required) {
        floorObjective +=
            allowed ? cost : (double) floor.reduced(c) / (double) weights.scale / reference.unit;
      }
    }
    degrees = new Variable[columns.vertices()];
    Arrays.setAll(degrees, this::degreeRow);
    start.rows.forEach(row -> lines.add(new Line(row)));
    for (int i = 0; i < start.rowPlaces.length; i++) {
      rowVariable(i).resume(start.rowPlaces[i]);
    }
  }

  /** A tiny random cost breaks the ties at which the simplex method stalls. */
  private double perturbation(int column) {
    long mixed =
        (columns.from(column) * 0x9E3779B97F4A7C15L + columns.to(column)) * 0xBF58476D1CE4E5B9L;
    double random = (double) (((mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL) >>> 11) / 0x1p53;
    return random * PERTURBATION * (double) weights.step / reference.unit / columns.vertices();
  }

  /** An objective that should show that no tour is lighter than a weight. */
  public double cutoff(long weight) {
    double gap = floor.gapTo(weight) - 0.8 * (double) weights.step;
    return floorObjective + gap / reference.unit + ROUNDING * degrees.length;
  }

  /** The weight by which the last solve fell short of that. */
  public double shortfall(long weight) {
    return (cutoff(weight) - program.objective()) * reference.unit;
  }

  private Variable degreeRow(int v) {
    int[] at = new int[columns.degree(v)];
    Arrays.setAll(at, k -> columns.edgeAt(v, k));
    double[] ones = new double[at.length];
    Arrays.fill(ones, 1);
    return program.addRow(2, 2, at, ones);
  }

  private Variable rowVariable(int i) {
    return i < degrees.length ? degrees[i] : lines.get(i - degrees.length).variable;
  }

  /** Adds a cut, which leaves again unless the next solve needs it. */
  @CanIgnoreReturnValue
  public Line add(Cut cut) {
    Line line = new Line(new CutRow(cut, CutRow.Sense.VALID));
    line.age = OLDEST - 1;
    lines.add(line);
    return line;
  }

  /** Counts a solve, and removes the cuts that have been slack for too long. */
  public void age() {
    lines.forEach(line -> line.age = line.variable.isBasic() ? line.age + 1 : 0);
    removeOlderThan(OLDEST);
  }

  private void removeOlderThan(int age) {
    Set<Variable> gone = new HashSet<>();
    lines.removeIf(line -> line.age >= age && line.mayLeave() && gone.add(line.variable));
    program.removeRows(gone::contains);
  }

  public void removeSlackCuts() {
    age();
    removeOlderThan(1);
  }

  public List<Cut> cuts() {
    return lines.stream().map(line -> line.row.cut()).toList();
  }

  /** The value of each column. */
  public double[] solution() {
    return Arrays.stream(edges).mapToDouble(Variable::value).toArray();
  }

  public double probe(int column, int value, double cutoff, int steps) {
    return program.probe(edges[column], value, value, cutoff, steps);
  }

  /** The dual values of the last solve, rounded, and with any wrong sign made 0. */
  public Duals duals() {
    double[] atVertices = Arrays.stream(degrees).mapToDouble(Variable::dual).toArray();
    List<CutRow> rows = new ArrayList<>();
    long[] atRows = new long[lines.size()];
    for (Line line : lines) {
      double dual = line.variable.dual() - line.cost();
      long exact = reference.at(line.row) + reference.exact(dual);
      if (exact > 0 || (exact < 0 && line.row.sense() == CutRow.Sense.TWICE)) {
        atRows[rows.size()] = exact;
        rows.add(line.row);
      } else {
        dual = -line.cost();
      }
      for (int k = 0; dual != 0 && k < line.entries.taken.length; k++) {
        atVertices[line.row.cut().vertex(k)] -= dual * line.entries.taken[k];
      }
    }
    return Duals.of(
        IntStream.range(0, degrees.length)
            .mapToLong(v -> reference.at(v) + reference.exact(atVertices[v]))
            .toArray(),
        rows,
        Arrays.copyOf(atRows, rows.size()));
  }

  /** The edges of the domain that the programme lacks most. */
  public int[] missing(Prices prices) {
    return prices.missing(columns, reference.exact(1e-7), degrees.length / 2);
  }

  /** The programme in a narrower domain, and with some more edges of its own domain. */
  public Subproblem frozen(Domain narrower, int[] missing) {
    Edges more = new Edges();
    Arrays.stream(missing).forEach(e -> more.add(domain.edges.from(e), domain.edges.to(e)));
    return frozen().with(narrower, more);
  }

  /** The programme as it stands, to be taken up again. */
  public Subproblem frozen() {
    float[] columnPlaces = new float[edges.length];
    for (int c = 0; c < edges.length; c++) {
      columnPlaces[c] = edges[c].place();
    }
    float[] rowPlaces = new float[degrees.length + lines.size()];
    for (int i = 0; i < rowPlaces.length; i++) {
      rowPlaces[i] = rowVariable(i).place();
    }
    return new Subproblem(
        domain,
        reference,
        columns,
        columnPlaces,
        lines.stream().map(line -> line.row).toList(),
        rowPlaces);
  }
}

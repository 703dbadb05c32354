package org.nmtsp.benchmarks;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.nmtsp.benchmarks.SubtourRounds.Round;
import org.nmtsp.benchmarks.SubtourRounds.Row;
import org.nmtsp.core.Nmtsp;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Our dual simplex beside the pure-Java libraries, on the same subtour LPs, in one JVM. */
@Command(name = "benchmarks/run lp", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class LpSolvers implements Runnable {
  private static final double WARM_UP_SECONDS = 0.5;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The first also warms the JVM up.")
  private List<Path> files = List.of();

  @Option(
      names = "--time-limit",
      description = "After this, a solver starts no other LP of a file.")
  private double limit = 2;

  private LpSolvers() {}

  public static void main(String[] args) {
    // Without this property, ojAlgo greets unknown hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
    System.exit(new CommandLine(new LpSolvers()).execute(args));
  }

  @Override
  public void run() {
    warmUp(read(files.get(0)));
    System.out.println(
        "| Instance | LPs | Last LP | Ours, warm | Ours, cold | ojAlgo, dense | ojAlgo, sparse |"
            + " Commons Math |\n|---|--:|--:|--:|--:|--:|--:|--:|");
    for (Path file : files) {
      SubtourRounds lps = read(file);
      List<List<Double>> times =
          solvers(lps).stream().map(solver -> time(lps, solver, limit)).toList();
      List<Double> ours = times.get(0);
      StringJoiner line =
          new StringJoiner(" | ", "| ", " |")
              .add(MoreFiles.getNameWithoutExtension(file))
              .add(String.valueOf(lps.rounds.size()))
              .add(lps.rows.size() + " × " + lps.costs.length)
              .add(String.format(Locale.ROOT, "%.1f ms", 1000 * ours.get(ours.size() - 1)));
      times.stream().skip(1).forEach(other -> line.add(ratio(other, ours)));
      System.out.println(line);
    }
  }

  private static SubtourRounds read(Path file) {
    return new SubtourRounds(Nmtsp.create().read(file).graph());
  }

  /** Each gives the optimum under so many rows, or NaN. */
  private static List<IntToDoubleFunction> solvers(SubtourRounds lps) {
    return List.of(
        lps.new Simplex()::solve,
        rows -> lps.new Simplex().solve(rows),
        rows -> ojAlgo(lps, rows, false),
        rows -> ojAlgo(lps, rows, true),
        rows -> commonsMath(lps, rows));
  }

  private static void warmUp(SubtourRounds lps) {
    for (int k = 0; k < solvers(lps).size(); k++) {
      long start = System.nanoTime();
      while (secondsSince(start) < WARM_UP_SECONDS) {
        time(lps, solvers(lps).get(k), WARM_UP_SECONDS);
      }
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** The seconds up to the end of each LP. The last is NaN if that optimum is not the right one. */
  private static List<Double> time(SubtourRounds lps, IntToDoubleFunction solver, double patience) {
    List<Double> seconds = new ArrayList<>();
    long start = System.nanoTime();
    for (Round round : lps.rounds) {
      double error = Math.abs(solver.applyAsDouble(round.rows()) - round.optimum());
      boolean agrees = error <= 1e-6 * (1 + round.optimum());
      seconds.add(agrees ? secondsSince(start) : Double.NaN);
      if (!agrees || secondsSince(start) > patience) {
        break;
      }
    }
    return seconds;
  }

  /** Over the LPs that both solved. */
  private static String ratio(List<Double> other, List<Double> ours) {
    int count = Math.min(other.size(), ours.size());
    double ratio = other.get(count - 1) / ours.get(count - 1);
    return Double.isNaN(ratio)
        ? "differs on LP " + count
        : String.format(
            Locale.ROOT, "%.0f×%s", ratio, count < ours.size() ? " (" + count + ")" : "");
  }

  private static double ojAlgo(SubtourRounds lps, int rows, boolean sparse) {
    LinearSolver.Builder builder = LinearSolver.newBuilder(lps.costs);
    for (Row row : lps.rows.subList(0, rows)) {
      if (row.equality()) {
        builder.equality(row.limit(), dense(row, lps));
      } else {
        builder.inequality(row.limit(), dense(row, lps));
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = sparse;
    Optimisation.Result result = builder.build(options).solve();
    return result.getState().isOptimal() ? result.getValue() : Double.NaN;
  }

  private static double commonsMath(SubtourRounds lps, int rows) {
    List<LinearConstraint> constraints =
        lps.rows.subList(0, rows).stream()
            .map(
                row ->
                    new LinearConstraint(
                        dense(row, lps),
                        row.equality() ? Relationship.EQ : Relationship.LEQ,
                        row.limit()))
            .toList();
    try {
      return new SimplexSolver()
          .optimize(
              new MaxIter(100 * rows),
              new LinearObjectiveFunction(lps.costs, 0),
              new LinearConstraintSet(constraints),
              new NonNegativeConstraint(true))
          .getValue();
    } catch (MathIllegalStateException e) {
      return Double.NaN;
    }
  }

  private static double[] dense(Row row, SubtourRounds lps) {
    double[] entries = new double[lps.costs.length];
    row.columns().forEach(column -> entries[column] = 1);
    return entries;
  }
}

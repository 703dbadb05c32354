package org.nmtsp.algorithms.metric.external;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.collect.MapMaker;
import com.google.common.math.LongMath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.io.NpyWriter;
import org.nmtsp.core.io.tsplib.TsplibWriter;

/**
 * Runs any solver that reads TSPLIB. Nothing is known of that solver, so there is no ratio. A
 * solver that must be stopped gives the tour that it has written. If it has none, the call fails at
 * its own time-out, and returns the nearest-neighbour tour at the end of the run's budget.
 */
@Id(
    value = "external",
    description = "Runs a solver that reads TSPLIB, such as LKH, Concorde or a script; no ratio")
final class ExternalOracle implements MetricTspOracle {
  static final String NAME = "metric-oracle 'external'";

  /**
   * The part of the time that the solver is told to use. It needs the rest to start and to answer.
   */
  private static final double SOLVER_SHARE = 0.7;

  private final CommandTemplate command;
  private final double timeout;
  private final long maxWeight;
  private final String parameters;
  private final Map<Monitor, Set<String>> noted = new MapMaker().weakKeys().makeMap();

  @Inject
  ExternalOracle(
      @Option(
              key = "command",
              defaultValue = "",
              description =
                  "Words or a JSON array, with {problem}, {npy}, {tour}, {parameters}, {seed} and"
                      + " {seconds}")
          String command,
      @Option(
              key = "timeout",
              defaultValue = "600",
              description = "The seconds after which the solver is stopped")
          double timeout,
      @Option(
              key = "max-weight",
              defaultValue = "1000000",
              description = "Larger weights are scaled down to this")
          long maxWeight,
      @Option(
              key = "parameters",
              defaultValue = "",
              description = "More lines for the LKH parameter file, between semicolons")
          String parameters) {
    if (!(timeout > 0 && Double.isFinite(timeout))) {
      throw new InputException(NAME + " needs a finite timeout above 0, not " + timeout);
    }
    if (maxWeight < 1) {
      throw new InputException(NAME + " needs a max-weight of at least 1, not " + maxWeight);
    }
    this.command = CommandTemplate.parse(command);
    this.timeout = timeout;
    this.maxWeight = maxWeight;
    this.parameters = parameters;
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    int n = matrix.size();
    if (n <= 3) {
      // There is only one tour, and solvers refuse to look for it.
      return Tour.of(IntStream.range(0, n).toArray());
    }
    if (context.expired()) {
      return substitute(matrix, context);
    }
    Budget own = Budget.of(Duration.ofMillis((long) (timeout * 1000)));
    Outcome outcome = call(matrix, own, context);
    if (n < Padding.SIZE && outcome.run().exitCode().orElse(0) != 0) {
      MatrixGraph padded = Padding.pad(matrix);
      Tour tour = choose(padded, call(padded, own, context), own, context);
      note(
          context.monitor(),
          about(
              "refuses some problems of under "
                  + Padding.SIZE
                  + " vertices, so copies of a vertex fill them up"));
      return Padding.strip(tour, n);
    }
    return choose(matrix, outcome, own, context);
  }

  private record Outcome(Execution run, SolverOutput answer) {}

  private Outcome call(MatrixGraph graph, Budget own, Context context) {
    try (Workspace workspace = new Workspace(context.monitor())) {
      boolean npy = command.uses("npy");
      writeProblem(
          graph,
          workspace.problem(),
          npy && !command.uses("problem") ? Monitor.SILENT : context.monitor());
      if (npy) {
        try (OutputStream out = Files.newOutputStream(workspace.npy())) {
          NpyWriter.write(out, MatrixGraph.tabulate(graph.size(), 0, graph::weight));
        }
      }
      ProcessBuilder builder =
          new ProcessBuilder(prepare(workspace, context))
              .directory(workspace.folder().toFile())
              .redirectInput(workspace.problem().toFile());
      Execution run =
          execute(
              builder,
              graph.size(),
              () -> own.expired() || context.expired() || workspace.isExiting());
      return new Outcome(run, SolverOutput.of(workspace.answer(), run, graph.size()));
    } catch (IOException e) {
      throw new PluginException(NAME + " cannot use its temporary files: " + e, e);
    }
  }

  private Execution execute(ProcessBuilder builder, int n, BooleanSupplier mustStop) {
    try {
      return Execution.of(builder, SolverOutput.mostBytes(n), mustStop);
    } catch (IOException e) {
      throw new PluginException(
          about("cannot be started: " + Throwables.getRootCause(e).getMessage()), e);
    }
  }

  private Tour choose(MatrixGraph graph, Outcome outcome, Budget own, Context context) {
    Execution run = outcome.run();
    List<Tour> tours = outcome.answer().tours();
    if (run.exitCode().isEmpty()) {
      String late = "did not finish in " + timeout + " s";
      if (tours.isEmpty() && own.expired()) {
        throw new LimitException(
            about(late + "; raise the option external.timeout" + run.lastWords()));
      }
      if (tours.isEmpty()) {
        return substitute(graph, context);
      }
      String cause = own.expired() ? late + " (external.timeout)" : "was stopped with the run";
      note(context.monitor(), about(cause + ", so the tour that it had written by then is kept"));
    } else if (run.exitCode().getAsInt() != 0) {
      throw new PluginException(
          about("exited with code " + run.exitCode().getAsInt() + run.lastWords()));
    } else if (outcome.answer().fault().isPresent()) {
      throw new PluginException(about(outcome.answer().fault().get()));
    }
    if (tours.size() > 1) {
      note(context.monitor(), about("wrote several tours, of which the lightest is taken"));
    }
    return Collections.min(tours, Comparator.comparingLong(tour -> tour.weight(graph)));
  }

  /** Writes whole weights. Scaling rounds up, which keeps the triangle inequality. */
  private void writeProblem(MatrixGraph graph, Path file, Monitor monitor) throws IOException {
    long divisor = Math.max(1, LongMath.divide(graph.maxWeight(), maxWeight, RoundingMode.CEILING));
    if (divisor > 1) {
      note(
          monitor,
          NAME
              + " rounds weights up to multiples of "
              + graph.toUnits(divisor).toPlainString()
              + " for its solver; see the option external.max-weight");
    }
    Graph whole =
        MatrixGraph.tabulate(
            graph.size(),
            0,
            (u, v) -> LongMath.divide(graph.weight(u, v), divisor, RoundingMode.CEILING));
    try (Writer out = Files.newBufferedWriter(file)) {
      TsplibWriter.write(out, Instance.of("problem", whole), "written by nmtsp");
    }
  }

  /** Writes the parameter file, and returns the argument list. */
  private List<String> prepare(Workspace workspace, Context context) throws IOException {
    // Solvers keep a seed in an int, and some take 0 to mean the clock.
    String seed = String.valueOf(1 + Math.floorMod(context.seed() - 1, Integer.MAX_VALUE));
    String seconds =
        String.format(
            Locale.ROOT, "%.3f", SOLVER_SHARE * Math.min(timeout, context.budget().secondsLeft()));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "PROBLEM_FILE = " + workspace.problem(),
                "OUTPUT_TOUR_FILE = " + workspace.tour(),
                "SEED = " + seed,
                "TIME_LIMIT = " + seconds,
                "RUNS = 1"));
    lines.addAll(Splitter.on(';').trimResults().omitEmptyStrings().splitToList(parameters));
    Files.write(workspace.parameters(), lines);
    return command.fill(
        Map.of(
            "problem",
            workspace.problem().toString(),
            "npy",
            workspace.npy().toString(),
            "tour",
            workspace.tour().toString(),
            "parameters",
            workspace.parameters().toString(),
            "seed",
            seed,
            "seconds",
            seconds));
  }

  private Tour substitute(MatrixGraph graph, Context context) {
    context
        .monitor()
        .fellBack(
            new Audit.Finding(
                Kind.METRIC_ORACLE,
                "external",
                "its solver had no tour when the run ended, so the nearest-neighbour tour stands"
                    + " in; raise the time limit"));
    return NearestNeighborTour.of(graph);
  }

  /** A search calls its oracle for each guess, and the user needs each note only once. */
  private void note(Monitor monitor, String message) {
    if (noted.computeIfAbsent(monitor, key -> ConcurrentHashMap.newKeySet()).add(message)) {
      monitor.note(message);
    }
  }

  private String about(String event) {
    return NAME + ": " + command.program().replaceAll("\\p{Cc}", " ") + " " + event;
  }
}

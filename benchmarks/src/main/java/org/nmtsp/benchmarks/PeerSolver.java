package org.nmtsp.benchmarks;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

/** Runs one Java peer on one file, in a process of its own, and prints the weight of its tour. */
public final class PeerSolver {
  private PeerSolver() {}

  /** The weight that a peer reaches, if it finds a tour. */
  static Optional<BigDecimal> run(String solver, Path file, double seconds, String... penalties)
      throws IOException, InterruptedException {
    List<String> line =
        Lists.newArrayList(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            PeerSolver.class.getName(),
            solver,
            file.toString(),
            String.valueOf(seconds));
    Collections.addAll(line, penalties);
    Timed run = Timed.run(line, 2 * seconds + 10);
    return run.code() == 0 ? Optional.of(new BigDecimal(run.out().strip())) : Optional.empty();
  }

  /** Takes jgrapht or ortools, the file, the time limit in seconds, and any file of penalties. */
  public static void main(String[] args) {
    Instance instance =
        Nmtsp.create()
            .read(
                Sources.withHints(
                    Sources.of(Path.of(args[1])),
                    args.length > 3 ? Map.of("penalties", args[3]) : Map.of()),
                Monitor.SILENT);
    Graph graph = instance.graph();
    Tour tour =
        args[0].equals("jgrapht")
            ? christofides(graph)
            : routing(graph, instance.penalties(), Double.parseDouble(args[2]));
    System.out.println(
        graph
            .toUnits(tour.weight(graph))
            .add(Route.TOUR.on(instance).penalty(tour))
            .toPlainString());
  }

  private static Tour christofides(Graph graph) {
    List<Integer> closed =
        new org.jgrapht.alg.tour.ChristofidesThreeHalvesApproxMetricTSP<
                Integer, org.jgrapht.graph.DefaultWeightedEdge>()
            .getTour(JgraphtGraphs.of(graph))
            .getVertexList();
    return Tour.of(Ints.toArray(closed.subList(1, closed.size())));
  }

  /** Guided local search from the cheapest-arc path, with the matrix on the native side. */
  private static Tour routing(Graph graph, Map<Integer, BigDecimal> penalties, double seconds) {
    Loader.loadNativeLibraries();
    int n = graph.size();
    RoutingIndexManager indices = new RoutingIndexManager(n, 1, 0);
    RoutingModel model = new RoutingModel(indices);
    model.setArcCostEvaluatorOfAllVehicles(
        model.registerTransitMatrix(
            IntStream.range(0, n)
                .mapToObj(u -> IntStream.range(0, n).mapToLong(v -> graph.weight(u, v)).toArray())
                .toArray(long[][]::new)));
    penalties.forEach(
        (v, penalty) ->
            model.addDisjunction(
                new long[] {indices.nodeToIndex(v)},
                penalty.movePointRight(graph.scale()).longValueExact()));
    long millis = (long) (1000 * seconds);
    Assignment solution =
        model.solveWithParameters(
            com.google.ortools.constraintsolver.main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                    com.google.protobuf.Duration.newBuilder()
                        .setSeconds(millis / 1000)
                        .setNanos((int) (millis % 1000) * 1_000_000))
                .build());
    return Tour.through(
        n,
        LongStream.iterate(
                model.start(0), at -> !model.isEnd(at), at -> solution.value(model.nextVar(at)))
            .mapToInt(indices::indexToNode)
            .toArray());
  }
}

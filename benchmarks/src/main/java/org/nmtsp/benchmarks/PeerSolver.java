package org.nmtsp.benchmarks;

import com.google.common.primitives.Ints;
import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;

/** Runs one Java peer on one file, in a process of its own, and prints the weight of its tour. */
public final class PeerSolver {
  private PeerSolver() {}

  /** Takes jgrapht or ortools, the file, and the time limit in seconds. */
  public static void main(String[] args) {
    Graph graph = Nmtsp.create().read(Path.of(args[1])).graph();
    Tour tour =
        args[0].equals("jgrapht")
            ? christofides(graph)
            : routing(graph, Double.parseDouble(args[2]));
    System.out.println(graph.toUnits(tour.weight(graph)).toPlainString());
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
  private static Tour routing(Graph graph, double seconds) {
    Loader.loadNativeLibraries();
    int n = graph.size();
    RoutingIndexManager indices = new RoutingIndexManager(n, 1, 0);
    RoutingModel model = new RoutingModel(indices);
    model.setArcCostEvaluatorOfAllVehicles(
        model.registerTransitMatrix(
            IntStream.range(0, n)
                .mapToObj(u -> IntStream.range(0, n).mapToLong(v -> graph.weight(u, v)).toArray())
                .toArray(long[][]::new)));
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
    return Tour.of(
        LongStream.iterate(
                model.start(0), at -> !model.isEnd(at), at -> solution.value(model.nextVar(at)))
            .mapToInt(indices::indexToNode)
            .toArray());
  }
}

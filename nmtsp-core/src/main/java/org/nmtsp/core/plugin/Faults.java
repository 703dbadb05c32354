package org.nmtsp.core.plugin;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;

/** What is wrong with an extension's answer, if anything, in words that follow "returned". */
final class Faults {
  private Faults() {}

  static Optional<String> ofTour(Graph graph, Tour tour) {
    if (graph instanceof PrizeGraph prizes && tour.graphSize() == graph.size()) {
      return prizes.isRoute(tour)
          ? Optional.empty()
          : Optional.of("a route that skips a required vertex");
    }
    return tour.size() == graph.size() && tour.graphSize() == graph.size()
        ? Optional.empty()
        : Optional.of("a tour of " + tour.size() + " vertices for a graph of " + graph.size());
  }

  static Optional<String> ofImprovement(Graph graph, Tour start, Tour tour) {
    return ofTour(graph, tour)
        .or(
            () ->
                tour.weight(graph) <= start.weight(graph)
                    ? Optional.empty()
                    : Optional.of("a heavier tour than the one it was given"));
  }

  static Optional<String> ofMatching(Graph graph, int[] mate) {
    if (mate.length != graph.size()) {
      return Optional.of(
          "a matching of " + mate.length + " vertices for a graph of " + graph.size());
    }
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] < 0 || mate[v] >= mate.length || mate[v] == v || mate[mate[v]] != v) {
        return Optional.of("no perfect matching: vertex " + v + " has the mate " + mate[v]);
      }
    }
    return Optional.empty();
  }

  static Optional<String> ofPaths(Graph graph, int[] sources, int[] targets, int[][] paths) {
    if (paths.length != sources.length) {
      return Optional.of(paths.length + " paths for " + sources.length + " pairs");
    }
    for (int i = 0; i < paths.length; i++) {
      if (paths[i].length < 2
          || paths[i][0] != sources[i]
          || paths[i][paths[i].length - 1] != targets[i]) {
        return Optional.of("a path that does not run from " + sources[i] + " to " + targets[i]);
      }
    }
    int[] visits = Ints.concat(paths);
    return visits.length == graph.size() && areDistinctVertices(graph, visits)
        ? Optional.empty()
        : Optional.of("paths that do not visit each vertex once");
  }

  static Optional<String> ofMeasurement(Graph graph, Measurement measurement) {
    return measurement
        .violatingSet()
        .filter(set -> !areDistinctVertices(graph, set.toArray()))
        .map(set -> "a violating set with a repeated or unknown vertex");
  }

  static Optional<String> ofGraph(int n, Graph graph, boolean directed) {
    if (graph.size() != n) {
      return Optional.of("a graph of " + graph.size() + " vertices for n = " + n);
    }
    WorkingGraph matrix;
    try {
      matrix = WorkingGraph.checked(graph);
    } catch (InputException e) {
      return Optional.of("a graph in which " + e.getMessage());
    }
    if (matrix.hasMissingPairs()) {
      return Optional.of("a graph with missing pairs");
    }
    if (matrix.isShifted()) {
      return Optional.of("a graph with negative weights");
    }
    if (!matrix.isExact()) {
      return Optional.of("weights that are too large to be held exactly");
    }
    return Graphs.mostAsymmetricPair(matrix)
        .filter(any -> !directed)
        .map(pair -> "a graph that is not symmetric between " + pair[0] + " and " + pair[1]);
  }

  private static boolean areDistinctVertices(Graph graph, int[] vertices) {
    return Arrays.stream(vertices).filter(v -> v >= 0 && v < graph.size()).distinct().count()
        == vertices.length;
  }
}

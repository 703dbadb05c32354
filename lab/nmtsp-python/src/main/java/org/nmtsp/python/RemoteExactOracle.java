package org.nmtsp.python;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.core.graph.MatrixGraph;

/** A function that returns optimal tours, and thereby lightest paths. */
record RemoteExactOracle(RemoteFunction function) implements ExactTspOracle {
  @Override
  public Tour tour(Graph graph, Context context) {
    return function.tour(RemoteFunction.arguments(graph), context);
  }

  @Override
  public int[] path(Graph graph, int source, int target, Context context) {
    Tour closed =
        (graph.size() <= 3
                ? Tour.identity(graph.size())
                : tour(joined(graph, source, target), context))
            .startingAt(source);
    int[] order =
        (closed.vertex(1) == target ? closed.reversed().startingAt(source) : closed).toArray();
    return IntStream.concat(Arrays.stream(order).filter(v -> v != target), IntStream.of(target))
        .toArray();
  }

  /**
   * The edge st is free, and other edges pay a toll at s and at t. Every optimal tour then has st:
   * a 2-opt move that brings it in saves two tolls, which outweigh its other new edge.
   */
  private static Graph joined(Graph graph, int s, int t) {
    long toll = MatrixGraph.of(graph).maxWeight() / 2 + 1;
    return MatrixGraph.tabulateSymmetric(
        graph.size(),
        graph.scale(),
        (u, v) -> {
          int ends = (u == s || u == t ? 1 : 0) + (v == s || v == t ? 1 : 0);
          return ends == 2 ? 0 : graph.weight(u, v) + ends * toll;
        });
  }
}

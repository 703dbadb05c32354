package org.nmtsp.algorithms.cover;

import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SpanningTree;

/**
 * A lower bound for the root, which is strong where the ends of each pair lie close together.
 *
 * <p>The pairs' own edges, of weight D, close a cover C into k cycles. Some k − 1 edges of a
 * minimum spanning tree join those cycles, and with two copies of each the graph is Eulerian. So
 * w(C) ≥ TSP − D − 2·H, where H is the weight of the tree's k − 1 heaviest edges. The optimal tour
 * TSP weighs at least the metric oracle's tour divided by α, and at least the optimal tour of a
 * sample.
 */
final class TourBound {
  private TourBound() {}

  static long of(MatrixGraph graph, Demand demand, long tourBound) {
    SpanningTree tree = SpanningTree.of(graph);
    int lighter = tree.size() - demand.pairs();
    long heaviest =
        IntStream.range(1, tree.size()).mapToLong(tree::cost).sorted().skip(lighter).sum();
    return tourBound - demand.distances(graph) - 2 * heaviest;
  }
}

package org.nmtsp.algorithms.cover;

import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SpanningTree;

/**
 * Turns a lower bound on tours into one on covers. A cover, its pairs' edges, and two copies of k -
 * 1 spanning tree edges that join the resulting cycles form a connected Eulerian graph. This is
 * strong where the ends of each pair lie close together.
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

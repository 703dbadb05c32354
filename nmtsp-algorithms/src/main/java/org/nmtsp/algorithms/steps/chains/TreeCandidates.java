package org.nmtsp.algorithms.steps.chains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.SpanningTree;

/**
 * The few edges from which every guess's spanning tree comes, cheapest first: the minimum spanning
 * tree of the good vertices, and each bad vertex's limbs in the tree of the good vertices and
 * itself. Any other such edge is the dearest on a cycle that no guess breaks.
 */
final class TreeCandidates {
  /** An edge. If it has a bad end, that is {@code from}. */
  record Edge(int from, int to, long cost) {}

  private static final Comparator<Edge> CHEAPEST_FIRST = Comparator.comparingLong(Edge::cost);

  private TreeCandidates() {}

  static List<Edge> of(Costs costs, int[] good, int[] bad) {
    SpanningTree tree = SpanningTree.of(costs, good);
    List<Edge> goodEdges =
        IntStream.range(1, tree.size())
            .mapToObj(i -> new Edge(tree.parent(i), tree.vertex(i), tree.cost(i)))
            .sorted(CHEAPEST_FIRST)
            .toList();
    List<Edge> all = new ArrayList<>(goodEdges);
    for (int b : bad) {
      List<Edge> withLimbs = new ArrayList<>(goodEdges);
      for (int v : good) {
        withLimbs.add(new Edge(b, v, costs.between(b, v)));
      }
      withLimbs.sort(CHEAPEST_FIRST);
      DisjointSets parts = new DisjointSets(costs.graph().size());
      for (Edge edge : withLimbs) {
        if (parts.union(edge.from(), edge.to()) && edge.from() == b) {
          all.add(edge);
        }
      }
    }
    all.sort(CHEAPEST_FIRST);
    return all;
  }
}

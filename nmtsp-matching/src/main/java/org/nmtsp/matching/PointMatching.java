package org.nmtsp.matching;

import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.PointTrees;
import org.nmtsp.core.tree.Edges;

/**
 * An exact matching of points: Blossom V on near pairs, with the duals priced against all pairs on
 * the k-d tree.
 */
final class PointMatching {
  private static final int NEIGHBOURS = 6;
  private static final int EDGES_PER_VERTEX = 4;

  private PointMatching() {}

  static int[] of(PointGraph graph, Context context) {
    int n = graph.size();
    CandidateEdges edges = new CandidateEdges(n);
    int[] order = graph.tree().order();
    int[] mate = new int[n];
    for (int i = 0; i < n; i++) {
      mate[order[i]] = order[i ^ 1];
      edges.add(order[i], order[i ^ 1]);
      for (int v : graph.nearest(order[i], NEIGHBOURS)) {
        edges.add(order[i], v);
      }
    }
    Edges known = Edges.union(PointTrees.of(graph, context), graph.exceptions());
    IntStream.range(0, known.size()).forEach(e -> edges.add(known.from(e), known.to(e)));
    while (!context.expired()) {
      SparseBlossomV.Solution solution =
          SparseBlossomV.solve(graph, edges)
              .filter(found -> found.duals().areTightOn(graph, found.mate()))
              .orElseThrow(
                  () ->
                      new LimitException(
                          "blossom-v cannot prove a matching of these "
                              + n
                              + " points; use double-tree"));
      mate = solution.mate();
      int before = edges.size();
      context.monitor().progress("matching", Double.NaN, before + " edges");
      if (solution.duals().price(graph, edges, EDGES_PER_VERTEX)) {
        return mate;
      }
      if (edges.size() == before) {
        throw new LimitException(
            "blossom-v cannot prove a matching of these " + n + " points; use double-tree");
      }
    }
    return mate;
  }
}

package org.nmtsp.algorithms.cover;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.SpanningTree;

/**
 * The folklore 3-approximation, in O(n²): a minimum forest rooted at the terminals, doubled, plus
 * each pair's edge, and shortcuts.
 */
@Id(
    value = "forest",
    description =
        "Doubled forest rooted at the terminals, plus each pair's edge; ratio 3 in polynomial time")
final class ForestCover implements PathCoverOracle {
  @Inject
  ForestCover() {}

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.of(3));
  }

  @Override
  public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
    return build(MatrixGraph.of(graph), Demand.of(graph, sources, targets)).paths();
  }

  /**
   * Putting each vertex right beside its parent, parents first, lists each tree in preorder: the
   * shortcut of its doubled edges.
   */
  static Cover build(MatrixGraph graph, Demand demand) {
    SpanningTree forest =
        SpanningTree.rootedAt(Costs.plain(graph), demand.terminals(), demand.free);
    boolean[] underTarget = new boolean[graph.size()];
    for (int target : demand.targets) {
      underTarget[target] = true;
    }
    Cover cover = new Cover(graph, demand);
    for (int i = 2 * demand.pairs(); i < forest.size(); i++) {
      int parent = forest.parent(i);
      int v = forest.vertex(i);
      underTarget[v] = underTarget[parent];
      if (underTarget[v]) {
        cover.insertBefore(parent, v);
      } else {
        cover.insertAfter(parent, v);
      }
    }
    return cover;
  }
}

package org.nmtsp.matching;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Edmonds' blossom algorithm on the dense graph, exact at every weight. It takes O(n^3) time at
 * worst and O(n^2) memory, and owes nothing to JGraphT, so each can check the other.
 */
@Id(
    value = "primal-dual",
    description = "Edmonds' blossom algorithm on the dense graph, in exact integers")
final class PrimalDualMatcher implements MatchingOracle {
  @Inject
  PrimalDualMatcher() {}

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.EXACT);
  }

  @Override
  public int[] match(Graph graph, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    Blossoms blossoms = new Blossoms(matrix);
    AlternatingTree tree = new AlternatingTree(blossoms);
    for (int root = 0; root < graph.size() && !context.expired(); root++) {
      if (blossoms.isExposed(root)) {
        tree.augmentFrom(root);
      }
    }
    return GreedyMatcher.complete(matrix, blossoms.unfold());
  }
}

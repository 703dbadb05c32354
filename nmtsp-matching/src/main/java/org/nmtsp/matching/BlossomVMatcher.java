package org.nmtsp.matching;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.points.PointGraph;

/**
 * Kolmogorov's Blossom V, in JGraphT's port, with pricing. It solves a sparse graph, adds the edges
 * that violate the duals, and repeats. An answer counts only once exact integer duals prove it on
 * the complete graph. Where they do not, {@link PrimalDualMatcher} answers, so the ratio is 1 at
 * every weight.
 */
@Id(
    value = "blossom-v",
    description =
        "JGraphT's Blossom V on a sparse graph, priced until exactly optimal; primal-dual up to 64"
            + " vertices")
final class BlossomVMatcher implements MatchingOracle {
  /** Each round starts afresh, so a graph that needs more is better solved densely. */
  private static final int MAX_ROUNDS = 12;

  /** Up to here the dense method is over twice as fast. */
  private static final int MOST_FOR_DENSE = 64;

  @Inject
  BlossomVMatcher() {}

  @Override
  public boolean needsMatrix() {
    return false;
  }

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.EXACT);
  }

  @Override
  public int[] match(Graph graph, Context context) {
    if (graph instanceof PointGraph points) {
      return PointMatching.of(points, context);
    }
    MatrixGraph matrix = MatrixGraph.of(graph);
    return (graph.size() <= MOST_FOR_DENSE
            ? Optional.<int[]>empty()
            : matchByPricing(matrix, context))
        .orElseGet(() -> new PrimalDualMatcher().match(matrix, context));
  }

  /** A proven optimum, or the last matching if time ran out, or nothing. */
  static Optional<int[]> matchByPricing(MatrixGraph graph, Context context) {
    int[] mate = new GreedyMatcher().match(graph, context);
    if (graph.size() <= 2 || context.expired()) {
      return Optional.of(mate);
    }
    CandidateEdges edges = CandidateEdges.around(graph, mate);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (context.expired()) {
        return Optional.of(mate);
      }
      Optional<SparseBlossomV.Solution> solution = SparseBlossomV.solve(graph, edges);
      if (solution.isEmpty()) {
        break;
      }
      mate = solution.get().mate();
      OddSetDuals duals = solution.get().duals();
      if (!duals.areTightOn(graph, mate)) {
        break;
      }
      int before = edges.size();
      if (duals.price(graph, edges)) {
        return Optional.of(mate);
      }
      if (edges.size() == before) {
        break;
      }
    }
    return Optional.empty();
  }
}

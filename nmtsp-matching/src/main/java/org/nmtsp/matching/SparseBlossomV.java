package org.nmtsp.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.BlossomVOptions;
import org.jgrapht.alg.matching.blossom.v5.BlossomVOptions.DualUpdateStrategy;
import org.jgrapht.alg.matching.blossom.v5.BlossomVOptions.InitializationType;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.concurrent.Parallel;

/**
 * One run of JGraphT's Blossom V, on values that it handles exactly. It computes in doubles,
 * ignores differences below 1e-9, and gives up on a dual step above 1e10.
 */
final class SparseBlossomV {
  /** Half of this is far above 1e-9, and {@link #SUM_LIMIT} of them are below 1e10. */
  private static final double UNIT = 0x1p-20;

  /** Sums of a few values this large, in half units, fit a double's 53 bits. */
  private static final long SUM_LIMIT = 1L << 49;

  private static final long WORK_PER_EDGE = 1000;

  /** A run on fewer edges ends within moments. */
  private static final int MANY_EDGES = 10_000;

  /** A matching with the duals that are meant to prove it. Neither has been checked. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Solution(int[] mate, OddSetDuals duals) {}

  private SparseBlossomV() {}

  /** JGraphT cannot be stopped, so a long run is left behind when the budget ends. */
  static Optional<Solution> solve(Graph graph, CandidateEdges edges, Budget budget) {
    if (budget.poll(WORK_PER_EDGE * edges.size())) {
      throw new OutOfTimeException("a matching");
    }
    double[] weights = weights(graph, edges);
    return edges.size() < MANY_EDGES
        ? solve(graph.size(), edges, weights)
        : Parallel.abandonable("a matching", budget, () -> solve(graph.size(), edges, weights));
  }

  /**
   * Weights beyond the exact range are cut down to it. The duals stay feasible for the true
   * weights, and prove the matching unless it uses such an edge.
   */
  private static double[] weights(Graph graph, CandidateEdges edges) {
    long cap = SUM_LIMIT / graph.size();
    return IntStream.range(0, edges.size())
        .mapToDouble(
            edge ->
                UNIT * (double) Math.min(graph.weight(edges.source(edge), edges.target(edge)), cap))
        .toArray();
  }

  private static Optional<Solution> solve(int n, CandidateEdges edges, double[] weights) {
    var sparse = new EdgeListGraph(n, edges, edge -> weights[edge]);
    // The default, one step for all trees, can halve the duals' grain again and again. Trees joined
    // by tight edges share a parity, so stepping by components keeps the duals half-integral.
    var options =
        new BlossomVOptions(
            InitializationType.GREEDY,
            DualUpdateStrategy.MULTIPLE_TREE_CONNECTED_COMPONENTS,
            /* updateDualsBefore= */ true,
            /* updateDualsAfter= */ false);
    var solver = new KolmogorovWeightedPerfectMatching<>(sparse, options);
    int[] mate = IntStream.range(0, n).map(v -> -1).toArray();
    for (int edge : solver.getMatching().getEdges()) {
      mate[edges.source(edge)] = edges.target(edge);
      mate[edges.target(edge)] = edges.source(edge);
    }
    List<OddSetDuals.Variable> variables = new ArrayList<>();
    solver
        .getDualSolution()
        .getDualVariables()
        .forEach(
            (set, value) ->
                variables.add(new OddSetDuals.Variable(set, Math.round(2 * value / UNIT))));
    return OddSetDuals.of(n, variables).map(duals -> new Solution(mate, duals));
  }
}

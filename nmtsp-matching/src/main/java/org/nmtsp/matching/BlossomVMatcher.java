package org.nmtsp.matching;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;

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
  /**
   * Each round starts afresh, so a graph that needs more is better solved densely, if it is small.
   */
  private static final int MAX_ROUNDS = 12;

  /** Up to here the dense method is over twice as fast. */
  private static final int MOST_FOR_DENSE = 64;

  private static final int NEIGHBOURS = 10;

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
    return (graph.size() <= MOST_FOR_DENSE
            ? Optional.<int[]>empty()
            : matchByPricing(WorkingGraph.of(graph), context))
        .orElseGet(() -> new PrimalDualMatcher().match(graph, context));
  }

  /** A proven optimum, or the last matching if time ran out, or nothing. */
  static Optional<int[]> matchByPricing(WorkingGraph graph, Context context) {
    int n = graph.size();
    boolean large = n > PointGraph.MOST_FOR_A_MATRIX;
    int[] mate = GreedyMatcher.emptyMatching(graph);
    Arrays.setAll(mate, v -> v ^ 1);
    try {
      Edges tree = graph.spanningTree(context);
      int[] cycle = Arrays.stream(EulerTour.walk(n, Edges.union(tree, tree))).distinct().toArray();
      for (int i = 0; i < n; i++) {
        mate[cycle[i]] = cycle[i ^ 1];
      }
      // The tree has the shortest link out of every cluster, and with the mates there is a
      // solution.
      CandidateEdges edges = nearPairs(graph, context);
      edges.addAll(Edges.union(tree, graph.exceptions()));
      for (int v = 0; v < n; v++) {
        edges.add(v, mate[v]);
      }
      for (int round = 0; round < MAX_ROUNDS || large; round++) {
        Optional<SparseBlossomV.Solution> solution =
            SparseBlossomV.solve(graph, edges, context.budget());
        if (solution.isEmpty()
            || !solution.get().duals().areTightOn(graph, solution.get().mate())) {
          break;
        }
        mate = solution.get().mate();
        int before = edges.size();
        if (large) {
          context.monitor().progress("matching", Double.NaN, before + " edges");
        }
        if (solution.get().duals().price(graph, edges, context.budget())) {
          return Optional.of(mate);
        }
        if (edges.size() == before) {
          break;
        }
      }
      return Optional.empty();
    } catch (OutOfTimeException e) {
      return Optional.of(mate);
    }
  }

  private static CandidateEdges nearPairs(WorkingGraph graph, Context context) {
    CandidateEdges edges = new CandidateEdges(graph.size());
    PairSearch search = graph.search(1, new long[graph.size()], null, context.budget());
    IntStream.range(0, graph.size())
        .forEach(
            u -> edges.addCheapest(search, u, NEIGHBOURS, Long.MAX_VALUE, v -> graph.weight(u, v)));
    return edges;
  }
}

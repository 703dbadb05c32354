package org.nmtsp.lp.subtour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.alg.StoerWagnerMinimumCut;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.TinyGraphs;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class SubtourLpTest {
  static List<Share> solve(Graph graph) {
    return SubtourLp.solve(MatrixGraph.of(graph), Tour.identity(graph.size()), Context.create())
        .orElseThrow();
  }

  private static double value(Graph graph, List<Share> shares) {
    return shares.stream()
        .mapToDouble(share -> share.x() * (double) graph.weight(share.u(), share.v()))
        .sum();
  }

  /** The whole LP in its other form: every edge, and every cut at least 2. */
  private static double writtenOut(Graph graph) {
    int n = graph.size();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable[][] x = new Variable[n][n];
    Graphs.forEachPair(
        n, (u, v) -> x[u][v] = model.addVariable().lower(0).weight(graph.weight(u, v)));
    for (int mask = 1; mask < 1 << (n - 1); mask++) {
      int set = mask;
      Expression cut = model.addExpression().lower(2);
      if (Integer.bitCount(set) == 1 || Integer.bitCount(set) == n - 1) {
        cut.upper(2);
      }
      Graphs.forEachPair(
          n,
          (u, v) -> {
            if (((set >> u) & 1) != ((set >> v) & 1)) {
              cut.set(x[u][v], 1);
            }
          });
    }
    return model.minimise().getValue();
  }

  @Test
  void valueIsThatOfTheLpWrittenOut() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60; i++) {
      Graph graph =
          i % 2 == 0
              ? TinyGraphs.metric(4 + i % 5, random)
              : TinyGraphs.arbitrary(4 + i % 5, random);
      assertThat(value(graph, solve(graph)))
          .as("%s", graph)
          .isCloseTo(writtenOut(graph), within(1e-4));
    }
  }

  /**
   * Three paths between two triangles: the LP takes the paths whole and the triangles at one half.
   */
  @Test
  void valueIsTheVertexCountOnTheIntegralityGapFamily() {
    int length = 12;
    Graph graph =
        MatrixGraph.tabulate(
            3 * length,
            0,
            (u, v) -> {
              int a = u % length;
              int b = v % length;
              return u / length == v / length
                  ? Math.abs(a - b)
                  : 1 + Math.min(a + b, 2 * (length - 1) - a - b);
            });
    assertThat(value(graph, solve(graph))).isCloseTo(3 * length, within(1e-6));
  }

  /** A feasible point whose value meets a 1-tree bound is optimal, over all edges. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void solutionHasNoSmallCutAndMeetsTheHeldKarpBound(int seed) {
    MatrixGraph graph = MatrixGraph.of(Family.EUCLIDEAN.generate(50, 0, seed).graph());
    // Potentials of zero leave out edges that only pricing can bring in.
    Context context = Context.create();

    List<Share> shares = SubtourLp.solve(graph, Tour.identity(50), context).orElseThrow();
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> support =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 50).forEach(support::addVertex);
    shares.forEach(
        share -> support.setEdgeWeight(support.addEdge(share.u(), share.v()), share.x()));
    assertThat(new StoerWagnerMinimumCut<>(support).minCutWeight()).isCloseTo(2, within(1e-6));
    double bound = (double) OneTree.heldKarp(graph, Context.create()).bound();
    assertThat(value(graph, shares))
        .isBetween(bound - 1, bound * 1.0005)
        .isCloseTo(value(graph, solve(graph)), within(1e-3));
  }
}

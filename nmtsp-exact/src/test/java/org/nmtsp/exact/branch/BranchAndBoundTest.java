package org.nmtsp.exact.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nmtsp.exact.HardGraphs.draw;
import static org.nmtsp.exact.HardGraphs.triangles;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class BranchAndBoundTest {
  /** With no help from an improver, the search has to find the optimum itself. */
  private static final BranchAndBound ORACLE = new BranchAndBound(Optional::empty);

  @Property(seed = "1", tries = 500)
  void searchMatchesBruteForceWhateverItsQueueHolds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 5 + random.nextInt(4);
    MatrixGraph graph = draw(n, random);
    BestFirstSearch search =
        new BestFirstSearch(
            graph,
            EdgeChoices.complete(n),
            new long[n],
            Tour.identity(n),
            random.nextInt(200),
            Context.create());
    search.advance(Long.MAX_VALUE);
    assertThat(search.best().weight(graph)).isEqualTo(BruteForce.optimum(graph));
  }

  @Property(seed = "3", tries = 60)
  void searchAloneMatchesTheDynamicProgramme(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 11 + random.nextInt(4);
    MatrixGraph graph =
        MatrixGraph.of(
            random.nextBoolean() ? triangles(n, random) : TinyGraphs.arbitrary(n, random));
    BestFirstSearch search =
        new BestFirstSearch(
            graph, EdgeChoices.complete(n), new long[n], Tour.identity(n), Context.create());
    search.advance(Long.MAX_VALUE);
    assertThat(search.best().weight(graph))
        .isEqualTo(graph.pathWeight(SubsetPaths.lightest(graph, 0, 0, Context.create())));
  }

  @Property(seed = "2", tries = 60)
  void toursPathsAndProofsMatchTheDynamicProgramme(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 13 + random.nextInt(3);
    MatrixGraph graph = draw(n, random);
    Context context = Context.create();
    long optimum = graph.pathWeight(SubsetPaths.lightest(graph, 0, 0, context));
    assertThat(ORACLE.tour(graph, context).weight(graph)).isEqualTo(optimum);
    assertThat(ORACLE.tryToProve(graph, Tour.identity(n), context).orElseThrow().weight(graph))
        .isEqualTo(optimum);
    int[] ends = TinyGraphs.shuffled(n, random);
    int[] path = ORACLE.path(graph, ends[0], ends[1], context);
    assertThat(path).startsWith(ends[0]).endsWith(ends[1]).containsExactlyInAnyOrder(ends);
    assertThat(graph.pathWeight(path))
        .isEqualTo(graph.pathWeight(SubsetPaths.lightest(graph, ends[0], ends[1], context)));
  }

  @Property(seed = "4", tries = 300)
  void twinsInARowKeepAnOptimalTour(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph places = TinyGraphs.fewViolators(5, random.nextInt(3), random);
    int[] place = random.ints(8, 0, 5).toArray();
    MatrixGraph graph = MatrixGraph.tabulate(8, 0, (u, v) -> places.weight(place[u], place[v]));
    BestFirstSearch search =
        new BestFirstSearch(
            graph, Twins.inARow(graph), new long[8], Tour.identity(8), Context.create());
    search.advance(Long.MAX_VALUE);
    assertThat(search.best().weight(graph)).isEqualTo(BruteForce.optimum(graph));
  }

  @Test
  void provesAnOptimumThatTheRootBoundMisses() {
    // The Petersen graph has no tour, though two thirds of each edge satisfy the relaxation. Two of
    // its vertices become triangles here.
    int[] edges = {
      0, 1, 13, 2, 2, 3, 3, 4, 4, 10, 11, 5, 12, 6, 2, 7, 3, 8, 4, 9, 5, 7, 7, 9, 9, 6, 6, 8, 8, 5,
      0, 10, 10, 11, 11, 0, 1, 12, 12, 13, 13, 1
    };
    long[][] weights = new long[14][14];
    for (int u = 0; u < 14; u++) {
      for (int v = 0; v < 14; v++) {
        weights[u][v] = u == v ? 0 : 2;
      }
    }

    for (int i = 0; i < edges.length; i += 2) {
      weights[edges[i]][edges[i + 1]] = 1;
      weights[edges[i + 1]][edges[i]] = 1;
    }
    Graph graph = Graphs.of(weights);
    assertThat(OneTree.heldKarp(graph, Context.create()).bound()).isEqualTo(14);
    assertThat(
            ORACLE
                .tryToProve(graph, Tour.identity(14), Context.create())
                .map(tour -> tour.weight(graph)))
        .contains(15L);
  }

  @Test
  void outOfTimeItGivesATourAndProvesNothing() {
    MatrixGraph graph = draw(300, new SplittableRandom(1));
    Context expired = Context.create().withBudget(Budget.of(Duration.ZERO));
    assertThat(ORACLE.tour(graph, expired).size()).isEqualTo(300);
    assertThat(ORACLE.path(graph, 7, 3, expired)).hasSize(300).startsWith(7).endsWith(3);
    assertThat(ORACLE.tryToProve(graph, Tour.identity(300), expired)).isEmpty();
  }

  @Test
  void largeGraphIsRefusedWithWhatWouldWork() {
    assertThatThrownBy(
            () -> ORACLE.tour(MatrixGraph.tabulate(201, 0, (u, v) -> 1), Context.create()))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("--time-limit", "--algorithm auto");
  }
}

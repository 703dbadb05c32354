package org.nmtsp.exact.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.exact.HardGraphs;
import org.nmtsp.lp.subtour.Domain;
import org.nmtsp.testkit.TinyGraphs;

class BranchAndCutTest {
  /** With no help from an improver, the search has to find the optimum itself. */
  private static final BranchAndCut ORACLE = new BranchAndCut(Optional::empty);

  private static long optimum(MatrixGraph graph, int source, int target) {
    return graph.pathWeight(SubsetPaths.lightest(graph, source, target, Context.create()));
  }

  @Property(seed = "1", tries = 400)
  void theSearchAloneMatchesTheDynamicProgramme(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 4 + random.nextInt(9);
    // Past 2^53 the exact duals have too few binary places to tell all near-ties apart.
    MatrixGraph graph = HardGraphs.draw(n, 1L << 53, random);
    Prover.Progress done = ORACLE.prove(graph, Tour.identity(n), Context.create().withThreads(1));
    assertThat(done.best().weight(graph)).isEqualTo(optimum(graph, 0, 0)).isEqualTo(done.bound());
  }

  @Property(seed = "4", tries = 100)
  void atTheLargestWeightsTheBoundStillHolds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 4 + random.nextInt(9);
    MatrixGraph graph = HardGraphs.draw(n, random);
    Context context = Context.create().withThreads(1);
    Search search =
        new Search(graph, Domain.complete(n), Tour.identity(n), (tour, now) -> tour, context);
    search.run(20_000_000, context);
    assertThat(search.bound()).isLessThanOrEqualTo(optimum(graph, 0, 0));
  }

  @Property(seed = "2", tries = 60)
  void toursAndPathsMatchTheDynamicProgramme(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 13 + random.nextInt(3);
    MatrixGraph graph = HardGraphs.draw(n, random);
    assertThat(ORACLE.tour(graph, Context.create()).weight(graph)).isEqualTo(optimum(graph, 0, 0));
    int[] ends = TinyGraphs.shuffled(n, random);
    int[] path = ORACLE.path(graph, ends[0], ends[1], Context.create());
    assertThat(path).startsWith(ends[0]).endsWith(ends[1]).containsExactlyInAnyOrder(ends);
    assertThat(graph.pathWeight(path)).isEqualTo(optimum(graph, ends[0], ends[1]));
  }

  @Property(seed = "3", tries = 12)
  void largerToursAndPathsMatchBranchAndBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MatrixGraph plane = MatrixGraph.of(Family.EUCLIDEAN.generate(40, 0, seed).graph());
    long factor = random.nextBoolean() ? 1 : MatrixGraph.weightLimit(40) / plane.maxWeight() - 1;
    MatrixGraph graph =
        MatrixGraph.tabulate(40, 0, (u, v) -> factor * plane.weight(u, v) + (u * v + u + v) % 3);
    ExactTspOracle other =
        new Wiring(Nmtsp.create().catalog(), Settings.defaults().withGuide(Settings.NONE))
            .named(ExactTspOracle.class, "branch-and-bound");
    assertThat(ORACLE.tour(graph, Context.create()).weight(graph))
        .isEqualTo(other.tour(graph, Context.create()).weight(graph));
    assertThat(graph.pathWeight(ORACLE.path(graph, 5, 9, Context.create())))
        .isEqualTo(graph.pathWeight(other.path(graph, 5, 9, Context.create())));
  }

  private static Search searchForAWhile(MatrixGraph graph, Context context) {
    int n = graph.size();
    Search search =
        new Search(graph, Domain.complete(n), Tour.identity(n), (tour, now) -> tour, context);
    search.run(500_000_000, context);
    return search;
  }

  @Test
  void threadsChangeNothingOfTheSearch() throws IOException {
    // Points along the lines of a lattice have many tours of nearly one weight.
    int[] spots = IntStream.range(0, 289).filter(p -> p / 17 % 4 == 0 || p % 17 % 4 == 0).toArray();
    MatrixGraph graph =
        MatrixGraph.tabulate(
            spots.length,
            0,
            (u, v) ->
                Math.round(
                    100
                        * Math.hypot(
                            spots[u] / 17 - spots[v] / 17, spots[u] % 17 - spots[v] % 17)));
    StringBuilder one = new StringBuilder();
    StringBuilder three = new StringBuilder();
    searchForAWhile(graph, Context.create().withThreads(1)).write(one);
    searchForAWhile(graph, Context.create().withThreads(3)).write(three);
    assertThat(one.toString()).containsPattern("\n(edge|set) ").isEqualTo(three.toString());
  }

  @Test
  void searchThatIsCutShortHasABoundAndGoesOnFromThere() {
    MatrixGraph graph = MatrixGraph.of(Family.EUCLIDEAN.generate(90, 0, 1).graph());
    Context context = Context.create();
    Search search =
        new Search(graph, Domain.complete(90), Tour.identity(90), (tour, now) -> tour, context);
    search.run(1, context);
    long early = search.bound();
    assertThat(search.isFinished()).isFalse();
    search.run(Long.MAX_VALUE, context);
    assertThat(early).isPositive().isLessThan(search.bound());
    assertThat(search.bound()).isEqualTo(ORACLE.tour(graph, Context.create()).weight(graph));
  }

  @Test
  void outOfTimeItGivesATourAndProvesNothing() {
    MatrixGraph graph = HardGraphs.draw(300, new SplittableRandom(1));
    Context expired = Context.create().withBudget(Budget.of(Duration.ZERO));
    assertThat(ORACLE.tour(graph, expired).size()).isEqualTo(300);
    assertThat(ORACLE.path(graph, 7, 3, expired)).hasSize(300).startsWith(7).endsWith(3);
    assertThat(ORACLE.tryToProve(graph, Tour.identity(300), expired)).isEmpty();
  }

  @Test
  void largeGraphIsRefusedWithWhatWouldWork() {
    assertThatThrownBy(
            () -> ORACLE.tour(MatrixGraph.tabulate(1101, 0, (u, v) -> 1), Context.create()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("--time-limit");
  }
}

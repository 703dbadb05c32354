package org.nmtsp.algorithms.cover;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class PathCoverTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Context CONTEXT = Context.create().withThreads(1);
  private static final Wiring WIRING = new Wiring(NMTSP.catalog(), Settings.defaults());
  private static final MetricTspOracle METRIC = WIRING.chosen(MetricTspOracle.class);

  /** A tiny problem with ties and zeros. One in eight has weights near the limit. */
  private record Problem(MatrixGraph graph, Demand demand) {
    static Problem draw(long seed, int fewestFree) {
      SplittableRandom random = new SplittableRandom(seed);
      int k = 1 + random.nextInt(4);
      int n = 2 * k + random.nextInt(fewestFree, k < 3 ? 8 : 6);
      Graph small = TinyGraphs.metric(n, random);
      long factor = random.nextInt(8) == 0 ? MatrixGraph.weightLimit(n) / 10_000 : 1;
      MatrixGraph graph = MatrixGraph.tabulate(n, 0, (u, v) -> factor * small.weight(u, v));
      int[] order = TinyGraphs.shuffled(n, random);
      return new Problem(
          graph, Demand.of(graph, Arrays.copyOf(order, k), Arrays.copyOfRange(order, k, 2 * k)));
    }

    long optimum() {
      return BruteForce.pathCover(graph, demand.sources, demand.targets);
    }

    long solve(PathCoverOracle oracle, Context context) {
      return weigh(oracle.cover(graph, demand.sources, demand.targets, context));
    }

    long weigh(int[][] paths) {
      assertThat(Arrays.stream(paths).mapToInt(path -> path[0]).toArray())
          .isEqualTo(demand.sources);
      assertThat(Arrays.stream(paths).mapToInt(path -> path[path.length - 1]).toArray())
          .isEqualTo(demand.targets);
      assertThat(Ints.concat(paths))
          .containsExactlyInAnyOrder(IntStream.range(0, graph.size()).toArray());
      return Arrays.stream(paths).mapToLong(graph::pathWeight).sum();
    }
  }

  /** A search from a poor cover, so that it has work to do. */
  private static CoverSearch search(MatrixGraph graph, Demand demand, Ratio ratio) {
    return new CoverSearch(graph, demand, ForestCover.build(graph, demand), ratio, CONTEXT);
  }

  @Property(tries = 3000, seed = "7")
  void anyTourOfTheOracleGivesACover(@ForAll long seed) {
    Problem problem = Problem.draw(seed, 1);
    MetricTspOracle arbitrary =
        (graph, context) -> {
          assertThat(BruteForce.badVertices(graph)).isEmpty();
          return Tour.of(TinyGraphs.shuffled(graph.size(), new SplittableRandom(seed)));
        };
    Cover cover = OracleCover.build(problem.graph(), problem.demand(), arbitrary, CONTEXT);
    assertThat(problem.weigh(cover.paths())).isEqualTo(cover.weight());
  }

  @Property(tries = 3000, seed = "1")
  void eachOracleKeepsItsDeclaredRatio(@ForAll long seed) {
    Problem problem = Problem.draw(seed, 0);
    long optimum = problem.optimum();
    for (String id : List.of("forest", "branching")) {
      PathCoverOracle oracle = WIRING.named(PathCoverOracle.class, id);
      assertThat(oracle.ratio().orElseThrow().boundThatProves(problem.solve(oracle, CONTEXT)))
          .isLessThanOrEqualTo(optimum);
    }
  }

  @Property(tries = 3000, seed = "2")
  void noBoundExceedsTheOptimum(@ForAll long seed) {
    Problem problem = Problem.draw(seed, 1);
    long optimum = problem.optimum();
    Demand demand = problem.demand();
    FixedPoint grid = new FixedPoint(problem.graph());
    int n = problem.graph().size();
    SplittableRandom random = new SplittableRandom(seed);
    long[] arbitrary = new long[n];
    long range = 1 + (grid.largest() >> random.nextInt(8));
    for (int v : demand.free) {
      arbitrary[v] = random.nextLong(-range, range);
    }
    LowerBound ascent = new LowerBound(problem.graph(), grid, demand, new long[n], CONTEXT);
    ascent.ascend(40, optimum + 1);
    assertThat(ascent.value()).isLessThanOrEqualTo(optimum);
    LeafForest anyForest = new LeafForest(grid, demand, arbitrary);
    assertThat(grid.toBound(anyForest.value())).isLessThanOrEqualTo(optimum);
    Moats moats = new Moats(grid, demand, n);
    assertThat(grid.toBound(moats.total())).isLessThanOrEqualTo(optimum);
    for (Charges charges :
        List.of(moats, anyForest, new LeafForest(grid, demand, ascent.potentials()))) {
      for (int share = 1; share <= SplitBound.PARTS; share++) {
        assertThat(new SplitBound(grid, demand, charges, share).value(CONTEXT))
            .isLessThanOrEqualTo(optimum);
      }
    }
  }

  @Property(tries = 1000, seed = "4")
  void samplesAndToursBoundTheOptimum(@ForAll long seed) {
    Problem problem = Problem.draw(seed, 1);
    long optimum = problem.optimum();
    MatrixGraph graph = problem.graph();
    Demand demand = problem.demand();
    for (int size = 0; size < demand.free.length; size++) {
      assertThat(SampleBound.of(graph, demand, size, CONTEXT)).isLessThanOrEqualTo(optimum);
    }
    assertThat(SampleBound.of(graph, demand, graph.size(), CONTEXT)).isEqualTo(optimum);
    int[] depot = {0};
    long tour = SampleBound.of(graph, Demand.of(graph, depot, depot), graph.size(), CONTEXT);
    if (graph.size() <= 8) {
      assertThat(tour).isEqualTo(BruteForce.optimum(graph));
    }
    assertThat(TourBound.of(graph, demand, tour)).isLessThanOrEqualTo(optimum);
  }

  @Test
  void branchingAloneFindsTheOptimum() {
    int improved = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Problem problem = Problem.draw(seed, 1);
      CoverSearch search = search(problem.graph(), problem.demand(), Ratio.EXACT);
      long first = search.best().weight();
      assertThat(search.branchAtMost(Long.MAX_VALUE)).isTrue();
      assertThat(problem.weigh(search.best().paths())).isEqualTo(problem.optimum());
      improved += search.best().weight() < first ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(10);
  }

  /**
   * The relaxations see half of the optimum here: they walk the line once, and the paths must come
   * back.
   */
  @Test
  void shortPairsAlongALineAreProvedAtTheRoot() {
    MatrixGraph line = MatrixGraph.tabulate(200, 0, (u, v) -> Math.abs(u - v));
    Demand demand = Demand.of(line, new int[] {0, 70, 130, 198}, new int[] {1, 71, 131, 199});
    CoverSearch search = search(line, demand, Ratio.of(1.6));
    assertThat(search.run(METRIC).weight()).isLessThanOrEqualTo(2 * 199 * 8 / 5);
    assertThat(search.branches()).isZero();
  }

  /**
   * Five pairs span a gap of 1000, and a chain of 50 free vertices leads 2500 away from the
   * sources.
   */
  @Test
  void theSplitBoundAddsLongPairsToFarVertices() {
    IntUnaryOperator place = v -> v < 10 ? v / 5 * 1000 : v < 12 ? (v - 10) * 1000 : (11 - v) * 50;
    MatrixGraph line =
        MatrixGraph.tabulate(62, 0, (u, v) -> Math.abs(place.applyAsInt(u) - place.applyAsInt(v)));
    Demand demand =
        Demand.of(line, IntStream.range(0, 5).toArray(), IntStream.range(5, 10).toArray());
    LowerBound bound = new LowerBound(line, new FixedPoint(line), demand, new long[62], CONTEXT);
    bound.growMoats(Long.MAX_VALUE);
    assertThat(bound.value()).isEqualTo(5000);
    bound.splitMoats(Long.MAX_VALUE);
    assertThat(bound.value()).isBetween(7500L, 10_000L);
  }

  @Test
  void aRatioNearOneIsReachedByBranching() {
    int branched = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Problem problem = Problem.draw(seed, 0);
      Ratio ratio = Ratio.of(seed % 2 == 0 ? 1 : 1.01);
      CoverSearch search = search(problem.graph(), problem.demand(), ratio);
      Cover cover = search.run(METRIC);
      assertThat(problem.weigh(cover.paths())).isEqualTo(cover.weight());
      assertThat(ratio.boundThatProves(cover.weight())).isLessThanOrEqualTo(problem.optimum());
      branched += search.branches() > 0 ? 1 : 0;
    }
    assertThat(branched).isGreaterThan(100);
  }

  @Property(tries = 100, seed = "3")
  void anExpiredCallStillReturnsACover(@ForAll long seed) {
    Problem problem = Problem.draw(seed, 0);
    long weight =
        problem.solve(
            WIRING.chosen(PathCoverOracle.class), CONTEXT.withBudget(Budget.of(Duration.ZERO)));
    assertThat(Ratio.of(3).boundThatProves(weight)).isLessThanOrEqualTo(problem.optimum());
  }

  @Test
  void theRatioFollowsTheMetricOracle() {
    BigDecimal epsilon = new BigDecimal("0.25");
    assertThat(WIRING.chosen(PathCoverOracle.class).ratio()).contains(Ratio.of(1.6));
    assertThat(
            new BranchingCover(WIRING.named(MetricTspOracle.class, "double-tree"), epsilon).ratio())
        .contains(Ratio.of(2.25));
    assertThat(new BranchingCover((graph, context) -> Tour.identity(graph.size()), epsilon).ratio())
        .isEmpty();
  }

  @Test
  void parallelCallsAgreeWithSerialOnes() {
    PathCoverOracle oracle = new BranchingCover(METRIC, new BigDecimal("0.01"));
    IntToLongFunction weight = seed -> Problem.draw(seed, 0).solve(oracle, CONTEXT);
    assertThat(IntStream.range(0, 500).parallel().mapToLong(weight).toArray())
        .isEqualTo(IntStream.range(0, 500).mapToLong(weight).toArray());
  }
}

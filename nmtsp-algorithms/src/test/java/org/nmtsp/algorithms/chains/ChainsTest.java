package org.nmtsp.algorithms.chains;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class ChainsTest {
  private static final long NO_EDGE = Long.MAX_VALUE / 4;

  /** The algorithm as it is stated, and three false ones. */
  private enum Variant {
    TRUE,
    ALL_EDGES_BETWEEN_BAD_VERTICES,
    EDGES_TO_INNER_VERTICES,
    NO_EXPANSION
  }

  /** Steps 2 to 4 word for word, with Floyd and Warshall's algorithm. */
  private static final class Literal {
    final long[][] edges;
    final Graph closure;
    private final int[][] next;
    private final Split split;
    private final Variant variant;

    Literal(Split split, BadChains chains, Variant variant) {
      this.split = split;
      this.variant = variant;
      edges = edgesOfH(chains);
      int n = split.size();
      long[][] paths = Arrays.stream(edges).map(long[]::clone).toArray(long[][]::new);
      next = Stream.generate(() -> IntStream.range(0, n).toArray()).limit(n).toArray(int[][]::new);
      for (int i = 0; i < n * n * n; i++) {
        int via = i / n / n;
        int u = i / n % n;
        int v = i % n;
        if (paths[u][via] + paths[via][v] < paths[u][v]) {
          paths[u][v] = paths[u][via] + paths[via][v];
          next[u][v] = next[u][via];
        }
      }
      closure = TinyGraphs.of(paths);
    }

    private long[][] edgesOfH(BadChains chains) {
      int n = split.size();
      boolean[][] has = new boolean[n][n];
      Edges own = chains.edges();
      IntStream.range(0, own.size()).forEach(e -> has[own.from(e)][own.to(e)] = true);
      int[] degree = own.degrees(n);
      for (int i = 0; i < n * n; i++) {
        int u = i / n;
        int v = i % n;
        has[u][v] |=
            split.isBad(u)
                ? u == v || (split.isBad(v) && variant == Variant.ALL_EDGES_BETWEEN_BAD_VERTICES)
                : degree[v] < 2 || variant == Variant.EDGES_TO_INNER_VERTICES;
      }
      long[][] weights = new long[n][n];
      for (int i = 0; i < n * n; i++) {
        int u = i / n;
        int v = i % n;
        weights[u][v] = has[u][v] || has[v][u] ? split.graph().weight(u, v) : NO_EDGE;
      }
      return weights;
    }

    /** What the tour weighs that comes of an order. */
    long weight(Tour any) {
      Tour order = any.startingAt(split.good()[0]);
      List<Integer> walk = new ArrayList<>();
      for (int i = 0; i < order.size(); i++) {
        int to = order.vertex(i + 1);
        for (int v = order.vertex(i); v != to; ) {
          walk.add(v);
          v = variant == Variant.NO_EXPANSION ? to : next[v][to];
        }
      }
      return Tour.of(walk.stream().distinct().mapToInt(v -> v).toArray()).weight(split.graph());
    }
  }

  /** Five to nine vertices with ties and zeros, of which as few as one may be good. */
  private static Split instance(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 5 + random.nextInt(5);
    return Stream.generate(() -> TinyGraphs.fewBadVertices(n, 3 + random.nextInt(n - 3), random))
        .map(graph -> Split.byTriangles(graph, Runs.oneThread()))
        .filter(split -> split.bad().length > 0)
        .findFirst()
        .orElseThrow();
  }

  private static Tour shuffled(Split split, SplittableRandom random) {
    return Tour.of(TinyGraphs.shuffled(split.size(), random)).startingAt(split.good()[0]);
  }

  private static Settings over(String oracle) {
    return Runs.algorithm("chains").with(Kind.METRIC_ORACLE, oracle);
  }

  private static TspAlgorithm made(Settings settings) {
    return new Wiring(Runs.NMTSP.catalog(), settings).chosen(TspAlgorithm.class);
  }

  @Test
  void anExactOracleFindsTheOptimumOnTheShortList() {
    TspAlgorithm chains = made(over("exact").withSearch(SearchMode.REPRESENTATIVE));
    for (int seed = 0; seed < Tries.of(Integer.getInteger("nmtsp.instances", 1000)); seed++) {
      Graph graph = Runs.splitByTriangles(seed).graph();
      Construction built = chains.solve(graph, Runs.oneThread());
      assertThat(built.smallCase()).isEmpty();
      assertThat(built.guarantee()).contains(Guarantee.OPTIMAL);
      assertThat(built.tour().weight(graph))
          .as("seed %d", seed)
          .isEqualTo(BruteForce.optimum(graph));
    }
  }

  @ParameterizedTest
  @CsvSource({"christofides, 1.5", "double-tree, 2", "exact, 1"})
  void eachOracleKeepsItsRatioInEveryMode(String oracle, double ratio) {
    for (int seed = 0; seed < Tries.of(100); seed++) {
      Graph graph = Runs.splitByTriangles(seed).graph();
      for (SearchMode mode : SearchMode.values()) {
        Runs.assertRatio(graph, BruteForce.optimum(graph), over(oracle).withSearch(mode), ratio);
      }
    }
  }

  @Test
  void theMetricIsTheClosureOfH() {
    for (int seed = 0; seed < Tries.of(5000); seed++) {
      Split split = instance(seed);
      BadChains chains = BadChains.of(shuffled(split, new SplittableRandom(seed)), split);
      Graph metric =
          new ChainClosure(split, new Bypasses(split, Runs.oneThread()), chains).metric();
      assertThat(cells(metric))
          .as("seed %d", seed)
          .isEqualTo(cells(new Literal(split, chains, Variant.TRUE).closure));
    }
  }

  private static long[] cells(Graph graph) {
    int n = graph.size();
    return IntStream.range(0, n * n).mapToLong(i -> graph.weight(i / n, i % n)).toArray();
  }

  @Test
  void anyOrderOfAnyVerticesGivesAWalkInHWhoseFirstVisitsAddNoWeight() {
    for (int seed = 0; seed < Tries.of(5000); seed++) {
      Split split = instance(seed);
      SplittableRandom random = new SplittableRandom(seed);
      BadChains chains = BadChains.of(shuffled(split, random), split);
      Literal literal = new Literal(split, chains, Variant.TRUE);
      ChainClosure closure = new ChainClosure(split, new Bypasses(split, Runs.oneThread()), chains);
      for (int length = 1; length <= split.size(); length++) {
        int[] order = Arrays.copyOf(shuffled(split, random).toArray(), length);
        int[] walk = closure.walk(order);
        int[] visits = ChainClosure.firstVisits(walk);
        assertThat(visits).contains(order);
        assertThat(Edges.cycle(walk).weight(TinyGraphs.of(literal.edges)))
            .as("seed %d", seed)
            .isEqualTo(Edges.cycle(order).weight(literal.closure))
            .isGreaterThanOrEqualTo(Edges.cycle(visits).weight(split.graph()));
      }
    }
  }

  /** The true algorithm passes the check that each of the others fails. */
  @ParameterizedTest
  @EnumSource
  void onlyTheTrueStepsNeverAddWeight(Variant variant) {
    boolean adds =
        LongStream.range(0, 1000)
            .anyMatch(
                seed -> {
                  Split split = instance(seed);
                  SplittableRandom random = new SplittableRandom(seed);
                  Literal literal =
                      new Literal(split, BadChains.of(shuffled(split, random), split), variant);
                  return Stream.generate(() -> shuffled(split, random))
                      .limit(30)
                      .anyMatch(order -> literal.weight(order) > order.weight(literal.closure));
                });
    assertThat(adds).isEqualTo(variant != Variant.TRUE);
  }

  /** Under the optimum's own guess, which is all that the proof has. */
  @ParameterizedTest
  @EnumSource
  void onlyTheTrueStepsAlwaysKeepTheExactOraclesRatio(Variant variant) {
    boolean misses =
        LongStream.range(0, variant == Variant.TRUE ? Tries.of(3000) : 3000)
            .mapToObj(ChainsTest::instance)
            .anyMatch(
                split -> {
                  Tour optimal = BruteForce.optimalTour(split.graph());
                  Literal literal = new Literal(split, BadChains.of(optimal, split), variant);
                  return literal.weight(BruteForce.optimalTour(literal.closure))
                      > optimal.weight(split.graph());
                });
    assertThat(misses).isEqualTo(variant != Variant.TRUE);
  }

  @Test
  void aRunWhoseTimeIsUpReturnsItsFirstGuessWithoutARatio() {
    Graph graph = Family.CAMPUS.generate(40, 6, 1).graph();
    Context context = Runs.oneThread();
    Split.byTriangles(graph, context);
    Construction built =
        made(over("christofides")).solve(graph, context.withBudget(Budget.of(Duration.ZERO)));
    assertThat(built.workings().guess()).containsKey("chains");
    assertThat(built.guarantee()).isEmpty();
  }

  @Test
  void nothingRepairsThePoorToursOfTheControl() {
    for (int seed = 1; seed <= 4; seed++) {
      Graph graph = Family.CAMPUS.generate(40, 6, seed).graph();
      Result control = Runs.NMTSP.solve(graph, over("identity"), Runs.oneThread());
      assertThat(control.guarantee()).isEmpty();
      assertThat(control.audit().fallbacks()).isEmpty();
      assertThat(control.weight())
          .isGreaterThan(Runs.NMTSP.solve(graph, over("double-tree"), Runs.oneThread()).weight());
    }
  }

  /** The vertices up to 15 are bad, and a chain of them has edges as heavy as any may be. */
  @Test
  void aChainThatOutweighsTheLimitStillGivesTheOracleAMetricWithinIt() {
    int n = 19;
    long heavy = MatrixGraph.weightLimit(n) / 4 * 4;
    Graph graph =
        MatrixGraph.tabulateSymmetric(
            n,
            0,
            (u, v) -> Math.max(u, v) > 15 ? heavy / 2 : Math.abs(u - v) == 1 ? heavy : heavy / 4);
    Split split = Split.byTriangles(graph, Runs.oneThread());
    Tour tour = Tour.identity(n);
    MatrixGraph metric =
        new ChainClosure(split, new Bypasses(split, Runs.oneThread()), BadChains.of(tour, split))
            .metric();
    assertThat(metric.maxWeight()).isEqualTo(4 * MatrixGraph.weightLimit(n));
    assertThat(BruteForce.violatingTriangles(metric)).isEmpty();
    Construction built =
        made(over("christofides")).solve(graph, Runs.oneThread().withGuessFrom(tour));
    assertThat(built.tour().weight(graph)).isLessThanOrEqualTo(tour.weight(graph) / 2 * 3);
  }
}

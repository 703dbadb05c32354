package org.nmtsp.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class MatchersTest {
  private static final List<MatchingOracle> EXACT =
      List.of(new BlossomVMatcher(), new PrimalDualMatcher());

  @Property(seed = "1", tries = 4000)
  void exactMatchersEqualBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.arbitrary(2 * random.nextInt(7), random);
    assertExact(graph, BruteForce.matching(graph));
  }

  @Property(seed = "1", tries = 500)
  void pricingAloneProvesTheDenseOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MatrixGraph graph = anyShape(2 * random.nextInt(5, 60), random);
    int[] mate = BlossomVMatcher.matchByPricing(graph, Context.create()).orElseThrow();
    assertThat(weight(graph, mate)).isEqualTo(weight(graph, new PrimalDualMatcher()));
  }

  @Property(seed = "1", tries = 4)
  void exactMatchersAgreeOnLargeClusteredSets(@ForAll long seed) {
    Graph graph = clusters(600, new SplittableRandom(seed));
    assertThat(weight(graph, new BlossomVMatcher()))
        .isEqualTo(weight(graph, new PrimalDualMatcher()));
  }

  @Property(seed = "1", tries = 1500)
  void tinyDifferencesCountAtEveryMagnitude(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 * random.nextInt(1, 6);
    Graph coarse = TinyGraphs.arbitrary(n, random);
    Graph fine = TinyGraphs.arbitrary(n, random);
    long step =
        ((4 * MatrixGraph.weightLimit(n) - 2) / 2)
            >> (random.nextBoolean() ? 0 : random.nextInt(30));
    Graph graph =
        MatrixGraph.tabulate(
            n, 0, (u, v) -> coarse.weight(u, v) % 3 * step + fine.weight(u, v) % 3);
    assertExact(graph, BruteForce.matching(graph));
  }

  @Property(seed = "1", tries = 40)
  void weightsBeyondDoublesFallBackAndStayExact(@ForAll long seed) {
    MatrixGraph small = clusters(80, new SplittableRandom(seed));
    long offset = 4 * MatrixGraph.weightLimit(80) - small.maxWeight();
    MatrixGraph huge = MatrixGraph.tabulate(80, 0, (u, v) -> offset + small.weight(u, v));
    assertThat(BlossomVMatcher.matchByPricing(huge, Context.create())).isEmpty();
    assertExact(huge, weight(small, new BlossomVMatcher()) + 40 * offset);
  }

  @Test
  void productWeightsPairTheSmallestWithTheLargest() {
    int n = 120;
    Graph graph = MatrixGraph.tabulate(n, 0, (u, v) -> (long) u * v);
    assertExact(graph, IntStream.range(0, n / 2).mapToLong(u -> graph.weight(u, n - 1 - u)).sum());
  }

  @Property(seed = "1", tries = 500)
  void greedySkipsNoEdgeLighterThanBothEndsChoices(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.arbitrary(2 * random.nextInt(12), random);
    int[] mate = new GreedyMatcher().match(graph, Context.create());
    assertPerfect(graph, mate);
    for (int u = 0; u < mate.length; u++) {
      for (int v = 0; v < u; v++) {
        assertThat(graph.weight(u, v))
            .isGreaterThanOrEqualTo(Math.min(graph.weight(u, mate[u]), graph.weight(v, mate[v])));
      }
    }
  }

  @Property(seed = "1", tries = 50)
  void theSameGraphGetsTheSameMatching(@ForAll long seed) {
    Graph graph = TinyGraphs.metric(40, new SplittableRandom(seed));
    for (MatchingOracle oracle : EXACT) {
      assertThat(oracle.match(graph, Context.create()))
          .isEqualTo(oracle.match(graph, Context.create()));
    }
  }

  @Test
  void anExpiredBudgetStopsTheSearchWithAPerfectMatching() {
    Graph graph = clusters(200, new SplittableRandom(1));
    Context expired = Context.create().withBudget(Budget.of(Duration.ZERO));
    for (MatchingOracle oracle : EXACT) {
      assertThat(weight(graph, oracle.match(graph, expired))).isGreaterThan(weight(graph, oracle));
    }
  }

  @Test
  void anOddGraphIsRefused() {
    Graph graph = MatrixGraph.tabulate(3, 0, (u, v) -> 1);
    for (MatchingOracle oracle : EXACT) {
      assertThatThrownBy(() -> oracle.match(graph, Context.create()))
          .hasMessageContaining("even number");
    }
  }

  @Test
  void theServiceLoaderFindsTheMatchersAndOnlyExactOnesHaveARatio() {
    assertThat(
            ServiceLoader.load(Plugin.class).stream()
                .flatMap(plugin -> plugin.get().extensions().stream())
                .map(type -> type.getAnnotation(Id.class).value()))
        .contains("blossom-v", "primal-dual", "greedy");
    assertThat(EXACT).allSatisfy(oracle -> assertThat(oracle.ratio()).contains(Ratio.EXACT));
    assertThat(new GreedyMatcher().ratio()).isEmpty();
  }

  private static MatrixGraph anyShape(int n, SplittableRandom random) {
    return switch (random.nextInt(3)) {
      case 0 -> MatrixGraph.of(TinyGraphs.arbitrary(n, random));
      case 1 -> MatrixGraph.of(TinyGraphs.fewViolators(n, n / 3, random));
      default -> clusters(n, random);
    };
  }

  private static MatrixGraph clusters(int n, SplittableRandom random) {
    int[] centres = random.ints(2L * random.nextInt(2, 12), 0, 20_000).toArray();
    int[] x = new int[n];
    int[] y = new int[n];
    for (int v = 0; v < n; v++) {
      int cluster = random.nextInt(centres.length / 2);
      x[v] = centres[2 * cluster] + random.nextInt(300);
      y[v] = centres[2 * cluster + 1] + random.nextInt(300);
    }
    return MatrixGraph.tabulate(n, 0, (u, v) -> Math.round(Math.hypot(x[u] - x[v], y[u] - y[v])));
  }

  private static void assertExact(Graph graph, long optimum) {
    for (MatchingOracle oracle : EXACT) {
      assertThat(weight(graph, oracle)).isEqualTo(optimum);
    }
  }

  private static void assertPerfect(Graph graph, int[] mate) {
    assertThat(mate).hasSize(graph.size());
    assertThat(IntStream.range(0, mate.length).filter(v -> mate[v] == v || mate[mate[v]] != v))
        .isEmpty();
  }

  private static long weight(Graph graph, MatchingOracle oracle) {
    return weight(graph, oracle.match(graph, Context.create()));
  }

  private static long weight(Graph graph, int[] mate) {
    assertPerfect(graph, mate);
    return IntStream.range(0, mate.length).mapToLong(v -> graph.weight(v, mate[v])).sum() / 2;
  }
}

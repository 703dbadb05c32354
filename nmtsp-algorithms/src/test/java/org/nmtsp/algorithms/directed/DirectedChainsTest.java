package org.nmtsp.algorithms.directed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.algorithms.chains.Bypasses;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.ShortList;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Inequality;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class DirectedChainsTest {
  /** The nodes' graph as it is defined, and the false variants of the page. */
  private enum Variant {
    TRUE,
    ARCS_BETWEEN_CHAINS,
    CHAINS_WEIGH_NOTHING
  }

  /** The shortest paths among the nodes, of which the good vertices come last. */
  private static Graph closure(Split split, int[][] nodes, Variant variant) {
    int size = nodes.length;
    int chains = size - split.good().length;
    long[][] arcs = new long[size][size];
    for (int i = 0; i < size * size; i++) {
      int x = i / size;
      int y = i % size;
      long own = variant == Variant.CHAINS_WEIGH_NOTHING ? 0 : split.graph().pathWeight(nodes[x]);
      long arc =
          x < chains && y < chains && variant != Variant.ARCS_BETWEEN_CHAINS
              ? Integer.MAX_VALUE
              : own + split.graph().weight(nodes[x][nodes[x].length - 1], nodes[y][0]);
      arcs[x][y] = x == y ? 0 : arc;
    }
    for (int via = 0; via < size; via++) {
      for (long[] row : arcs) {
        for (int y = 0; y < size; y++) {
          row[y] = Math.min(row[y], row[via] + arcs[via][y]);
        }
      }
    }
    return TinyGraphs.of(arcs);
  }

  private static List<int[][]> nodesOfEachGuess(Split split) {
    return new ShortList(split.graph(), split.bad(), true, Runs.oneThread())
        .guesses().stream()
            .map(
                chains ->
                    Stream.concat(
                            chains.stream(),
                            Arrays.stream(split.good()).mapToObj(v -> new int[] {v}))
                        .toArray(int[][]::new))
            .toList();
  }

  private static long writtenOut(Split split, int[][] nodes, Tour tour) {
    return Tour.of(Arrays.stream(tour.toArray()).flatMap(x -> Arrays.stream(nodes[x])).toArray())
        .weight(split.graph());
  }

  /** The best tour over the list, with an exact oracle. */
  private static long best(Split split, Variant variant) {
    return nodesOfEachGuess(split).stream()
        .mapToLong(
            nodes ->
                writtenOut(split, nodes, BruteForce.optimalTour(closure(split, nodes, variant))))
        .min()
        .orElseThrow();
  }

  /** Five to seven vertices with ties and zeros, of which three or four are bad. */
  private static Split instance(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () -> TinyGraphs.directed(5 + random.nextInt(3), 3 + random.nextInt(2), random))
        .map(graph -> Split.byTriangles(graph, Runs.oneThread()))
        .filter(split -> split.bad().length > 0)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theOracleGetsTheShortestPathsAndAnExactOneFindsTheOptimum() {
    for (int seed = 0; seed < Tries.of(600); seed++) {
      Split split = instance(seed);
      for (int[][] nodes : nodesOfEachGuess(split)) {
        Graph paths = closure(split, nodes, Variant.TRUE);
        Graph given =
            DirectedChains.contracted(
                split,
                new Bypasses(split, Runs.oneThread()),
                nodes,
                nodes.length - split.good().length);
        int size = nodes.length;
        assertThat(
                IntStream.range(0, size * size)
                    .filter(
                        i -> given.weight(i / size, i % size) != paths.weight(i / size, i % size))
                    .count())
            .as("seed %d", seed)
            .isZero();
      }
      assertThat(best(split, Variant.TRUE))
          .as("seed %d", seed)
          .isEqualTo(BruteForce.optimum(split.graph()));
    }
  }

  @Test
  void chainsThatWeighNothingMissTheOptimum() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            Stream.generate(() -> TinyGraphs.directed(7, 3, random))
                .limit(5000)
                .map(graph -> Split.byTriangles(graph, Runs.oneThread()))
                .filter(split -> split.bad().length > 0)
                .anyMatch(
                    split ->
                        best(split, Variant.CHAINS_WEIGH_NOTHING)
                            > BruteForce.optimum(split.graph())))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"TRUE, false", "ARCS_BETWEEN_CHAINS, true"})
  void writingOutAddsWeightOnlyWithArcsBetweenChains(Variant variant, boolean adds) {
    boolean added = false;
    for (int seed = 0; seed < 20; seed++) {
      Split split = instance(seed);
      for (int[][] nodes : nodesOfEachGuess(split)) {
        Graph paths = closure(split, nodes, variant);
        Tour tour = BruteForce.optimalTour(paths);
        added |= writtenOut(split, nodes, tour) > tour.weight(paths);
      }
    }
    assertThat(added).isEqualTo(adds);
  }

  @ParameterizedTest
  @CsvSource({"directed-chains, 0", "alg1, 1"})
  void eachOracleGivesItsRatio(String algorithm, int more) {
    for (int seed = 0; seed < Tries.of(150); seed++) {
      Graph graph = instance(seed).graph();
      long optimum = BruteForce.optimum(graph);
      Settings settings =
          Runs.algorithm(algorithm)
              .withSearch(seed % 2 == 0 ? SearchMode.CERTIFIED : SearchMode.EXHAUSTIVE);
      Runs.assertRatio(graph, optimum, settings.with(Kind.DIRECTED_ORACLE, "exact"), 1 + more);
      Result result = Runs.NMTSP.solve(graph, settings.withTrace(true), Runs.oneThread());
      Runs.assertClaimsHold(graph, optimum, result);
      assertThat(result.guarantee().orElseThrow().ratio().value().intValueExact() - more)
          .isBetween(1, 2);
      assertThat(result.trace().orElseThrow().inequalities())
          .isNotEmpty()
          .allMatch(Inequality::holds);
    }
  }

  @Test
  void theOutlookNamesNoRatioThatSpeaksOfAnotherGraph() {
    Graph graph = Runs.NMTSP.generate("one-way", 12, 5, 1).graph();
    Function<String, Outlook> outlook =
        oracle ->
            Runs.NMTSP
                .analyze(
                    graph, Settings.defaults().with(Kind.DIRECTED_ORACLE, oracle), Runs.oneThread())
                .outlooks()
                .get("directed-chains");
    assertThat(outlook.apply("assignment").guarantee()).contains(Guarantee.of(Ratio.of(3)));
    assertThat(outlook.apply("stand-in").guarantee()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"directed-chains", "alg1", "stretch"})
  void aGuaranteeHoldsAfterALift(String algorithm) {
    for (int seed = 0; seed < Tries.of(200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = TinyGraphs.directed(5, 5, random);
      Result result =
          Runs.NMTSP.solve(
              graph,
              Runs.algorithm(algorithm)
                  .withTolerance(BigDecimal.valueOf(seed % 2 == 0 ? 1 : 1000))
                  .with(Kind.METRIC_ORACLE, "exact"),
              Runs.oneThread());
      Runs.assertClaimsHold(graph, BruteForce.optimum(graph), result);
      assertThat(result.guarantee().isPresent() || algorithm.equals("stretch")).isTrue();
    }
  }

  @Test
  void weightsThatLeaveTheExactOracleNoRoomGiveATourWithoutARatio() {
    int n = 6;
    long unit = MatrixGraph.weightLimit(n) / 4;
    Graph ring = MatrixGraph.tabulate(n, 0, (u, v) -> (u + 1) % n == v ? unit : 2 * unit);
    DirectedTspOracle exact =
        new Wiring(Runs.NMTSP.catalog(), Settings.defaults())
            .named(DirectedTspOracle.class, "exact");

    assertThat(exact.tour(ring, Runs.oneThread()).weight(ring)).isEqualTo(n * unit);
    assertThat(exact.ratio(ring, Runs.oneThread())).isEmpty();
  }
}

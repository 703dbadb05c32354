package org.nmtsp.algorithms.steps.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

class ShortListTest {
  private static final int INSTANCES = Integer.getInteger("nmtsp.instances", Tries.of(2000));

  /** Weights from 0 to a few, so that there are ties and zeros, or else to a thousand. */
  private static Graph table(int n, boolean directed, SplittableRandom random) {
    long[] weights = random.longs((long) n * n, 0, random.nextBoolean() ? 4 : 1000).toArray();
    return MatrixGraph.tabulate(
        n,
        0,
        (u, v) -> u == v ? 0 : weights[directed ? u * n + v : Math.min(u, v) * n + Math.max(u, v)]);
  }

  private static long bit(int u, int v, boolean directed) {
    return 1L << (directed ? 8 * u + v : 8 * Math.min(u, v) + Math.max(u, v));
  }

  private static long edges(BadChains chains, boolean directed) {
    Edges edges = chains.edges();
    return IntStream.range(0, edges.size())
        .mapToLong(e -> bit(edges.from(e), edges.to(e), directed))
        .sum();
  }

  /** The edges among the first p vertices, of each optimal tour. */
  private static Set<Long> ofOptimalTours(Graph graph, int p, boolean directed) {
    Set<Long> found = new HashSet<>();
    long[] least = {Long.MAX_VALUE};
    BruteForce.permutations(
        IntStream.range(1, graph.size()).toArray(),
        rest -> {
          int[] order = Ints.concat(new int[1], rest, new int[1]);
          long weight = graph.pathWeight(order);
          if (weight < least[0]) {
            least[0] = weight;
            found.clear();
          }
          if (weight == least[0]) {
            found.add(
                IntStream.range(1, order.length)
                    .filter(i -> order[i - 1] < p && order[i] < p)
                    .mapToLong(i -> bit(order[i - 1], order[i], directed))
                    .sum());
          }
        });
    return found;
  }

  private static List<BadChains> list(Graph graph, int p, boolean directed) {
    return new ShortList(graph, IntStream.range(0, p).toArray(), directed, Context.create())
        .guesses();
  }

  @Test
  void itHoldsTheChainsOfAnOptimalTour() {
    SplittableRandom random = new SplittableRandom(1);

    for (int i = 0; i < INSTANCES; i++) {
      boolean directed = i % 3 == 0;
      int n = 5 + random.nextInt(4);
      int p = Math.min(6, n - 1 - random.nextInt(2));
      Graph graph = table(n, directed, random);
      Set<Long> optimal = ofOptimalTours(graph, p, directed);
      List<BadChains> list = List.copyOf(list(graph, p, directed));
      assertThat(list.stream().anyMatch(chains -> optimal.contains(edges(chains, directed))))
          .as("instance %d", i)
          .isTrue();
    }
  }

  @Test
  void theLightestGuessOfEachClassIsNotEnough() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            Stream.generate(() -> table(7, false, random))
                .limit(5000)
                .anyMatch(
                    graph -> {
                      Set<Long> optimal = ofOptimalTours(graph, 5, false);
                      return list(graph, 5, false).stream()
                          .collect(
                              Collectors.toMap(
                                  chains -> Ints.asList(chains.edges().degrees(5)),
                                  chains -> chains,
                                  BinaryOperator.minBy(
                                      Comparator.comparingLong(
                                          chains -> chains.edges().weight(graph)))))
                          .values()
                          .stream()
                          .noneMatch(chains -> optimal.contains(edges(chains, false)));
                    }))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "6, false, 365",
    "7, false, 1289",
    "8, false, 4489",
    "6, true, 1281",
    "7, true, 5825"
  })
  void itsSizeDoesNotDependOnTheWeights(int p, boolean directed, int size) {
    assertThat(list(table(p + 1, directed, new SplittableRandom(p)), p, directed)).hasSize(size);
    assertThat(ShortList.size(p, directed)).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({"alg2, 1.5", "zhou, 3", "bampis, 2.5"})
  void theAlgorithmsKeepTheirRatiosOnIt(String algorithm, double ratio) {
    for (int seed = 0; seed < Tries.of(300); seed++) {
      Graph graph = Runs.splitByTriangles(seed).graph();
      Result result =
          Runs.assertRatio(
              graph,
              BruteForce.optimum(graph),
              Runs.algorithm(algorithm).withSearch(SearchMode.REPRESENTATIVE),
              ratio);
      assertThat(result.oracles()).containsEntry("guide", "none");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "alg1", "alg3", "alg4", "t-tour", "walk"})
  void othersRefuseIt(String algorithm) {
    assertThatThrownBy(
            () ->
                Runs.NMTSP.solve(
                    Family.GATE.generate(20, 2, 1).graph(),
                    Runs.algorithm(algorithm).withSearch(SearchMode.REPRESENTATIVE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("use chains, alg2, zhou or bampis");
  }
}

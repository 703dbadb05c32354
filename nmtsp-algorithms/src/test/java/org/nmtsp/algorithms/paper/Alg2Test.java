package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ChainMatching;
import org.nmtsp.algorithms.steps.chains.ConstrainedSpanningTree;
import org.nmtsp.api.Graph;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class Alg2Test {
  private static Guess.Candidate build(Split split, Tour tour) {
    return build(split, BadChains.of(tour, split));
  }

  private static Guess.Candidate build(Split split, BadChains chains) {
    return new ChainMatching(split, Runs.MATCHER)
        .complete(chains, new ConstrainedSpanningTree(split).around(chains), Runs.oneThread());
  }

  @Property(seed = "9", tries = 40)
  void exhaustiveSearchIsTheBestOverTheChainsOfEveryTour(@ForAll long seed) {
    Split split = Runs.splitByTriangles(seed);
    Map<String, BadChains> guesses = new HashMap<>();
    Runs.forEachTour(
        split.size(),
        tour -> {
          BadChains chains = BadChains.of(tour, split).sorted();
          guesses.put(chains.edges().asStep("").ends().toString(), chains);
        });
    assertThat(Runs.exhaustively(split.graph(), Runs.algorithm("alg2")))
        .isEqualTo(
            guesses.values().stream()
                .map(chains -> build(split, chains))
                .mapToLong(built -> built.tour().weight(split.graph()))
                .min()
                .orElseThrow());
  }

  @Property(seed = "1", tries = 600)
  void theorem2RatioIsThreeHalvesInEveryMode(@ForAll long seed) {
    Graph graph = Runs.splitByTriangles(seed).graph();
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : SearchMode.values()) {
      Runs.assertRatio(graph, optimum, Runs.algorithm("alg2").withSearch(mode), 1.5);
    }
  }

  @Property(seed = "2", tries = 3000)
  void lemma2TreeWeighsAtMostTheOptimumAndMatchingHalfOfIt(@ForAll long seed) {
    Split split = Runs.splitByTriangles(seed);
    Tour optimal = BruteForce.optimalTour(split.graph());
    List<Step> steps = build(split, optimal).steps();
    Edges tree = Runs.edges(steps.subList(0, 2));

    assertThat(tree.size()).isEqualTo(split.size() - 1);
    assertThat(tree.weight(split.graph())).isLessThanOrEqualTo(optimal.weight(split.graph()));
    assertThat(2 * Runs.step(steps, "matching").weight(split.graph()))
        .isLessThanOrEqualTo(optimal.weight(split.graph()));
    int[] degree = tree.degrees(split.size());
    assertThat(
            BadChains.of(optimal, split).stream()
                .flatMapToInt(chain -> Arrays.stream(chain).limit(chain.length - 1L).skip(1)))
        .allMatch(v -> degree[v] == 2);
  }

  @Property(seed = "3", tries = 3000)
  void lemma3ShortcutsAddNoWeightUnderTheOptimumsGuessOrAnyOther(@ForAll long seed) {
    Split split = Runs.splitByTriangles(seed);
    for (Tour tour :
        List.of(
            BruteForce.optimalTour(split.graph()),
            Tour.of(TinyGraphs.shuffled(split.size(), new SplittableRandom(seed))))) {
      Guess.Candidate built = build(split, tour);
      assertThat(built.tour().weight(split.graph()))
          .isLessThanOrEqualTo(Runs.edges(built.steps()).weight(split.graph()));
    }
  }

  @Test
  void naiveShortcutsBreakLemma3() {
    assertThat(LongStream.range(0, 300).mapToObj(Runs::splitByTriangles))
        .anyMatch(
            split -> {
              Edges eulerian =
                  Runs.edges(build(split, BruteForce.optimalTour(split.graph())).steps());
              return Runs.naiveShortcut(split.graph(), eulerian) > eulerian.weight(split.graph());
            });
  }

  @Test
  void naiveShortcutsBreakTheorem2() {
    // Random graphs rarely come this close to the ratio. Vertices 3 to 6 are bad.
    Graph graph =
        Graphs.of(
            new int[][] {
              {0, 6, 7, 4, 8, 7, 4},
              {6, 0, 4, 8, 4, 5, 8},
              {7, 4, 0, 4, 8, 1, 4},
              {4, 8, 4, 0, 4, 4, 0},
              {8, 4, 8, 4, 0, 8, 12},
              {7, 5, 1, 4, 8, 0, 3},
              {4, 8, 4, 0, 12, 3, 0}
            });
    Guess.Candidate built =
        build(Split.byTriangles(graph, Runs.oneThread()), BruteForce.optimalTour(graph));
    long optimum = BruteForce.optimum(graph);
    assertThat(2 * built.tour().weight(graph)).isLessThanOrEqualTo(3 * optimum);
    assertThat(2 * Runs.naiveShortcut(graph, Runs.edges(built.steps()))).isGreaterThan(3 * optimum);
  }

  @Property(seed = "4", tries = 200)
  void earlierAlgorithmsKeepTheirRatiosInEveryMode(@ForAll long seed) {
    Graph graph = Runs.splitByTriangles(seed).graph();
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : SearchMode.values()) {
      Runs.assertRatio(graph, optimum, Runs.algorithm("zhou").withSearch(mode), 3);
      Runs.assertRatio(graph, optimum, Runs.algorithm("bampis").withSearch(mode), 2.5);
    }
  }
}

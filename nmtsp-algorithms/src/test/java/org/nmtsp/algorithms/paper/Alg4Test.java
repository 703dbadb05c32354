package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.anchors.Forest;
import org.nmtsp.algorithms.steps.anchors.Gap;
import org.nmtsp.algorithms.steps.anchors.GapGuesses;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.testkit.BruteForce;

class Alg4Test {
  /** A stage that keeps the gaps that it is given. */
  private record Watched(Alg4.Stage inner, List<Gap> seen) implements GapGuesses.Stage {
    @Override
    public Forest forest() {
      return inner.forest();
    }

    @Override
    public Guess.Candidate build(BadChains chains, List<Gap> gaps, Context context) {
      seen.addAll(gaps);
      return inner.build(chains, gaps, context);
    }
  }

  private static GapGuesses space(Split split) {
    return new GapGuesses(
        split, k -> new Alg4.Stage(split, k, Runs.MATCHER, Runs.EXACT), Runs.oneThread());
  }

  @Property(seed = "1", tries = 1000)
  void theorem5RatioIsThreeInEveryMode(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 8, 3).graph();
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : EnumSet.range(SearchMode.CERTIFIED, SearchMode.EXHAUSTIVE)) {
      Runs.assertRatio(graph, optimum, Runs.algorithm("alg4").withSearch(mode), 3);
    }
  }

  @Property(seed = "4", tries = 40)
  void exhaustiveSearchIsTheBestOverEveryGuess(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 7, 4).graph();
    Result result =
        Nmtsp.create().solve(graph, Runs.algorithm("alg4").withSearch(SearchMode.EXHAUSTIVE));
    GapGuesses space =
        space(new Split(graph, result.construction().badVertices(), ImmutableMap.of()));
    assertThat(result.tour().weight(graph))
        .isLessThanOrEqualTo(Runs.bestOfEveryGuess(graph, space))
        .isEqualTo(
            Runs.wholeGuesses(space.root())
                .mapToLong(guess -> guess.build(Runs.oneThread()).tour().weight(graph))
                .min()
                .orElseThrow());
  }

  @Test
  void lemmas4To7HoldUnderTheOptimumsGuessInEveryCase() {
    Multiset<String> cases = HashMultiset.create();
    for (long seed = 0; seed < 8000; seed++) {
      Split split = Runs.splitByViolators(seed, 8, 4);
      Tour optimal = BruteForce.optimalTour(split.graph());
      Watched stage =
          new Watched(
              new Alg4.Stage(split, BadChains.of(optimal, split).count(), Runs.MATCHER, Runs.EXACT),
              new ArrayList<>());
      assertLemmas(
          split, optimal, new GapGuesses(split, k -> stage, Runs.oneThread()).readOff(optimal));
      Forest forest = stage.forest();
      for (int tree = 0; tree < forest.trees(); tree++) {
        int current = tree;
        List<Gap.Anchor> anchors =
            stage.seen().stream()
                .flatMap(gap -> gap.anchors().stream())
                .filter(anchor -> anchor.tree() == current)
                .toList();
        long singles = anchors.stream().filter(anchor -> anchor.neighbors().length() == 2).count();
        cases.add(
            anchors.isEmpty()
                ? "no anchor"
                : singles == 0
                    ? "pair anchors"
                    : singles == forest.members(tree).length
                        ? "used up"
                        : singles == anchors.size()
                            ? "singles and internal vertices"
                            : "singles and pairs");
      }
    }
    assertThat(cases.entrySet()).hasSize(5).allMatch(entry -> entry.getCount() >= 20);
  }

  private static void assertLemmas(Split split, Tour optimal, Guess.Whole guess) {
    Graph graph = split.graph();
    Guess.Candidate built = guess.build(Runs.oneThread());
    List<Step> steps = built.steps();
    long goodChains =
        BadChains.goodChains(optimal, split).stream().mapToLong(graph::pathWeight).sum();
    long limbs = optimal.weight(graph) - goodChains - Runs.step(steps, "chains").weight(graph);
    assertThat(Runs.step(steps, "limbs").weight(graph)).as("Lemma 4").isLessThanOrEqualTo(limbs);
    assertThat(Runs.step(steps, "connections").weight(graph))
        .as("Lemma 5")
        .isLessThanOrEqualTo(goodChains);
    Edges connected = Runs.edges(steps.subList(0, 4));
    DisjointSets parts = new DisjointSets(split.size());
    assertThat(
            IntStream.range(0, connected.size())
                .filter(e -> parts.union(connected.from(e), connected.to(e)))
                .count())
        .as("Lemma 5")
        .isEqualTo(split.size() - 1);
    assertThat(Arrays.stream(connected.oddVertices(split.size())))
        .as("Lemma 5")
        .noneMatch(split::isBad);
    assertThat(Runs.edges(steps).oddVertices(split.size())).as("Lemma 5").isEmpty();
    assertThat(Runs.step(steps, "forest").weight(graph)).as("(3)").isLessThanOrEqualTo(goodChains);
    assertThat(Runs.step(steps, "matching").weight(graph))
        .as("Lemma 6")
        .isLessThanOrEqualTo(Runs.step(steps, "forest").weight(graph));
    assertThat(built.tour().weight(graph))
        .as("Lemma 7")
        .isLessThanOrEqualTo(Runs.edges(steps).weight(graph));
  }

  @Test
  void naiveShortcutsBreakTheorem5() {
    assertThat(LongStream.range(0, 200).mapToObj(seed -> Runs.splitByViolators(seed, 8, 3)))
        .anyMatch(
            split -> {
              Tour optimal = BruteForce.optimalTour(split.graph());
              return Runs.naiveShortcut(
                      split.graph(),
                      Runs.edges(space(split).readOff(optimal).build(Runs.oneThread()).steps()))
                  > 3 * optimal.weight(split.graph());
            });
  }

  @Property(seed = "2", tries = 500)
  void literalEnumerationFindsTheSameLeastScores(@ForAll long seed) {
    Split split = Runs.splitByViolators(seed, 10, 2);
    Map<Integer, Long> least =
        Runs.wholeGuesses(space(split).root())
            .map(guess -> guess.rank(Runs.oneThread()).orElseThrow())
            .collect(Collectors.toMap(Guess.Rank::group, Guess.Rank::score, Math::min));
    assertThat(least).isEqualTo(LiteralAlg4.leastScores(split));
  }
}

package org.nmtsp.algorithms.ttour;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.fixtures.Lengthy;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class TTourTest {
  private static final List<String> EPSILONS = List.of("0.001", "0.1", "1", "4");
  private static final MatchingOracle AT_RANDOM =
      (graph, context) -> {
        int[] order = TinyGraphs.shuffled(graph.size(), new SplittableRandom(graph.weight(0, 1)));
        int[] mate = new int[order.length];
        for (int i = 0; i < order.length; i++) {
          mate[order[i]] = order[i ^ 1];
        }
        return mate;
      };

  private static Accuracy accuracy(String r, String epsilon) {
    return new Accuracy(new BigDecimal(r), new BigDecimal(epsilon));
  }

  private static TourGuesses space(Split split, long seed, MatchingOracle matcher) {
    return TTour.steps(
        split,
        accuracy("1", EPSILONS.get(Math.floorMod(seed, EPSILONS.size()))),
        new GroupMatcher(split.graph(), matcher),
        Runs.oneThread());
  }

  private static Tour randomTour(Split split, long seed) {
    return Tour.of(TinyGraphs.shuffled(split.size(), new SplittableRandom(seed)));
  }

  /** Whether the tour's guess builds at most w(𝒜) + w(ℬ) + (twelfths / 12)·w(ℛ) + 2(k - 1)δ. */
  private static boolean lemmaHolds(TourGuesses space, Tour tour, int twelfths) {
    Graph graph = space.split.graph();
    List<int[]> goodChains = BadChains.goodChains(tour, space.split);
    long good = goodChains.stream().mapToLong(graph::pathWeight).sum();
    long rest = tour.weight(graph) - good + 2L * (goodChains.size() - 1) * space.clusters.delta;
    Guess.Candidate built = space.readOff(tour).build(Runs.oneThread());
    long walk = Runs.edges(built.steps()).weight(graph);
    assertThat(built.tour().weight(graph)).isLessThanOrEqualTo(walk);
    // A bound that holds is held against the walk, and one that is to fail against the tour.
    return 12 * (twelfths < 20 ? built.tour().weight(graph) : walk) <= 12 * rest + twelfths * good;
  }

  private static void countCases(TourGuesses space, Tour tour, Multiset<String> cases) {
    Split split = space.split;
    ExtendedChains chains = ExtendedChains.readOff(tour, split);
    Groups groups = Groups.readOff(tour, split, space.clusters);
    Slots slots = Slots.fill(split, chains, groups, Set.of());
    GroupMatcher matcher = new GroupMatcher(split.graph(), Runs.MATCHER);
    Conflicts conflicts =
        Conflicts.resolve(slots, taken -> matcher.join(groups, taken, Runs.oneThread()));
    boolean barsOne =
        BadChains.goodChains(tour, split).stream()
            .filter(chain -> chain.length > 1)
            .flatMap(chain -> Stream.of(chain[0], chain[chain.length - 1]))
            .anyMatch(conflicts.contested()::contains);
    Map.of(
            "one cluster",
            space.clusters.count() == 1,
            "clusters tied together",
            groups.all().stream()
                .anyMatch(g -> g.members().stream().map(space.clusters::of).distinct().count() > 1),
            "several groups",
            groups.all().size() > 1,
            "used-up cluster",
            !groups.usedUp().isEmpty(),
            "slot inside a group",
            chains.slots().size() > groups.usedUp().length(),
            "no end",
            chains.ends().isEmpty(),
            "conflict that the slot wins",
            !conflicts.contested().isEmpty() && !barsOne,
            "conflict that the anchor wins",
            barsOne,
            "too few anchors left",
            conflicts.joins().isEmpty())
        .forEach((name, occurs) -> cases.add(name, occurs ? 1 : 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Lengthy
  void lemmaHoldsInEveryCaseAndFailsWithFiveQuarters(boolean optimal) {
    Multiset<String> cases = HashMultiset.create();
    int aboveFiveQuarters = 0;
    for (long seed = 0; seed < 4000; seed++) {
      Split split = Runs.splitByViolators(seed, optimal ? 8 : 10, 4);
      Tour tour = optimal ? BruteForce.optimalTour(split.graph()) : randomTour(split, seed);
      TourGuesses space = space(split, seed, Runs.MATCHER);
      assertThat(lemmaHolds(space, tour, 20)).as("seed %s", seed).isTrue();
      aboveFiveQuarters += lemmaHolds(space, tour, 15) ? 0 : 1;
      countCases(space, tour, cases);
    }
    assertThat(cases.elementSet()).as("the cases that occurred").hasSize(9);
    assertThat(aboveFiveQuarters).isPositive();
  }

  /**
   * The chains are 0-1, 2-3 and 4-5. The slots take 6 and 7, and the end 5 wants 6. Only barring 7
   * from the slots avoids a heavy edge, although the first conflict is at 6.
   */
  @Test
  void barsASlotVertexThatWasNotInTheFirstConflict() {
    long[][] w = new long[13][13];
    Graphs.forEachPair(13, (u, v) -> w[u][v] = Math.min(u, v) < 6 ? 1000 : 0);
    int[][] light = {
      {0, 1, 0}, {2, 3, 0}, {4, 5, 0}, {1, 6, 0}, {2, 6, 0}, {3, 7, 0}, {4, 7, 0}, {4, 8, 0},
      {5, 6, 0}, {0, 9, 0}, {3, 8, 1}, {5, 7, 1}
    };
    for (int[] edge : light) {
      w[edge[0]][edge[1]] = edge[2];
    }
    Graphs.forEachPair(13, (u, v) -> w[v][u] = w[u][v]);
    Split split =
        new Split(Graphs.of(w), ImmutableIntArray.of(0, 1, 2, 3, 4, 5), ImmutableMap.of());
    Tour tour = Tour.of(0, 1, 6, 2, 3, 8, 4, 5, 7, 10, 11, 12, 9);
    assertThat(
            space(split, 1, Runs.MATCHER)
                .readOff(tour)
                .build(Runs.oneThread())
                .tour()
                .weight(split.graph()))
        .isEqualTo(2);
  }

  @Property(seed = "1", tries = 150)
  void treeHasTheGuessOfEachTourAndExhaustiveSearchFindsItsBest(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 7, 3).graph();
    Settings settings =
        Runs.algorithm("t-tour")
            .withSearch(SearchMode.EXHAUSTIVE)
            .withGuide(Settings.NONE)
            .withEpsilon(new BigDecimal(EPSILONS.get(Math.floorMod(seed, EPSILONS.size()))));
    Result result = Runs.NMTSP.solve(graph, settings, Runs.oneThread());
    Split split = new Split(graph, result.construction().badVertices(), ImmutableMap.of());
    TourGuesses space = space(split, seed, Runs.MATCHER);
    List<Guess.Candidate> all =
        Runs.wholeGuesses(space.root()).map(guess -> guess.build(Runs.oneThread())).toList();
    for (Tour tour :
        List.of(BruteForce.optimalTour(graph), randomTour(split, seed), randomTour(split, ~seed))) {
      assertThat(all).contains(space.readOff(tour).build(Runs.oneThread()));
    }
    assertThat(result.tour().weight(graph))
        .isEqualTo(all.stream().mapToLong(built -> built.tour().weight(graph)).min().orElseThrow());
  }

  @Property(seed = "2", tries = 100)
  void noBoundExceedsATourThatIsBuiltBelowIt(@ForAll long seed) {
    Split split = Runs.splitByViolators(seed, 7, 3);
    assertThat(lightestBelow(space(split, seed, Runs.MATCHER).root(), split.graph()))
        .isLessThan(Long.MAX_VALUE);
  }

  private static long lightestBelow(Guess guess, Graph graph) {
    long lightest =
        guess instanceof Guess.Whole whole
            ? whole.build(Runs.oneThread()).tour().weight(graph)
            : ((Guess.Partial) guess)
                .refinements().stream()
                    .mapToLong(next -> lightestBelow(next, graph))
                    .min()
                    .orElse(Long.MAX_VALUE);
    assertThat(guess.lowerBound()).isLessThanOrEqualTo(lightest);
    return lightest;
  }

  @Property(seed = "3", tries = 200)
  void everyModeProvesAtMostFiveThirdsPlusEpsilon(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 8, 3).graph();
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : EnumSet.range(SearchMode.CERTIFIED, SearchMode.EXHAUSTIVE)) {
      Settings settings = Runs.algorithm("t-tour").withSearch(mode).withGuide(Settings.NONE);
      Result result = Runs.NMTSP.solve(graph, settings, Runs.oneThread());
      assertThat(result.guarantee().orElseThrow().ratio().value())
          .isBetween(new BigDecimal("1.6667"), new BigDecimal("1.7667"));
      Runs.assertClaimsHold(graph, optimum, result);
    }
  }

  @Property(seed = "4", tries = 300)
  void anyPerfectMatchingGivesATour(@ForAll long seed) {
    Split split = Runs.splitByViolators(seed, 9, 4);
    Guess.Candidate built =
        space(split, seed, AT_RANDOM).readOff(randomTour(split, seed)).build(Runs.oneThread());
    assertThat(built.tour().weight(split.graph()))
        .isLessThanOrEqualTo(Runs.edges(built.steps()).weight(split.graph()));
  }

  @Test
  void matcherWithoutARatioGivesNoGuarantee() {
    Graph graph = Family.EXPRESS.generate(30, 3, 1).graph();
    Settings settings = Runs.algorithm("t-tour").with(Kind.MATCHER, "greedy");
    assertThat(Runs.NMTSP.solve(graph, settings).guarantee()).isEmpty();
  }

  @Test
  void ratiosAreRoundedUpAndFollowTheMatcher() {
    assertThat(accuracy("1", "0.1").promised()).isEqualTo(Ratio.of(1.7667));
    assertThat(accuracy("1", "0.000001").promised()).isEqualTo(Ratio.of(1.6666677));
    assertThat(accuracy("2", "0.1").promised()).isEqualTo(Ratio.of(2.4334));
    assertThat(accuracy("6", "0.1").promised()).isEqualTo(Ratio.of(6.1));
    assertThat(accuracy("1", "0.1").proved(5, 3, 1000)).isEqualTo(Ratio.of(1.6867));
    assertThat(accuracy("1", "0.1").proved(0, 3, 0)).isEqualTo(Ratio.of(1.6667));
    assertThat(accuracy("1", "0.1").allows(25, 3, 1000)).isTrue();
    assertThat(accuracy("1", "0.1").allows(26, 3, 1000)).isFalse();
    assertThat(accuracy("2", "0.1").allows(17, 3, 1000)).isFalse();
  }

  @Test
  void weightsAtTheLimitOverflowNothing() {
    for (long seed = 0; seed < 100; seed++) {
      MatrixGraph small = Runs.splitByViolators(seed, 8, 3).graph();
      long factor = MatrixGraph.weightLimit(small.size()) / small.maxWeight();
      Graph graph = MatrixGraph.tabulate(small.size(), 0, (u, v) -> factor * small.weight(u, v));
      Result result =
          Runs.NMTSP.solve(graph, Runs.algorithm("t-tour").withSearch(SearchMode.EXHAUSTIVE));
      assertThat(result.guarantee()).isPresent();
      Runs.assertClaimsHold(graph, factor * BruteForce.optimum(small), result);
    }
  }
}

package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSpace;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

/** What the tests of the algorithms share. */
public final class Runs {
  public static final Nmtsp NMTSP = Nmtsp.create();
  private static final Wiring WIRING = new Wiring(NMTSP.catalog(), Settings.defaults());
  public static final MatchingOracle MATCHER = WIRING.chosen(MatchingOracle.class);
  public static final ExactTspOracle EXACT = WIRING.chosen(ExactTspOracle.class);

  private Runs() {}

  public static Settings algorithm(String id) {
    return Settings.defaults().withAlgorithm(id);
  }

  public static Context oneThread() {
    return Context.create().withThreads(1);
  }

  /**
   * A graph of 6 to 9 vertices that meets section 3's assumption: three bad and three good
   * vertices.
   */
  public static Split splitByTriangles(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      int n = 6 + random.nextInt(4);
      Graph graph = TinyGraphs.fewBadVertices(n, 3 + random.nextInt(n - 5), random);
      int[] bad = BruteForce.badVertices(graph);
      if (bad.length > 0) {
        return new Split(graph, ImmutableIntArray.copyOf(bad), ImmutableMap.of());
      }
    }
  }

  /**
   * A graph of at most so many vertices, split by a minimum violating set of 1 to k that leaves
   * three.
   */
  public static Split splitByViolators(long seed, int vertices, int k) {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      int n = 4 + random.nextInt(vertices - 3);
      Graph graph =
          TinyGraphs.fewViolators(
              n, Math.min(n - 3, 1 + Math.max(random.nextInt(k), random.nextInt(k))), random);
      int[] bad = BruteForce.minimumViolatingSet(graph);
      if (bad.length > 0) {
        return new Split(graph, ImmutableIntArray.copyOf(bad), ImmutableMap.of());
      }
    }
  }

  /** Calls the action for each tour from vertex 0. */
  public static void forEachTour(int n, Consumer<Tour> action) {
    BruteForce.permutations(
        IntStream.range(1, n).toArray(),
        rest -> action.accept(Tour.of(Ints.concat(new int[] {0}, rest))));
  }

  /** Solves, and checks that the run claims the ratio and that every claim is true. */
  public static Result assertRatio(Graph graph, long optimum, Settings settings, double ratio) {
    Result result = NMTSP.solve(graph, settings, oneThread());
    assertThat(result.guarantee()).contains(Guarantee.of(Ratio.of(ratio)));
    assertClaimsHold(graph, optimum, result);
    return result;
  }

  public static void assertClaimsHold(Graph graph, long optimum, Result result) {
    assertThat(result.weight()).isEqualTo(graph.toUnits(result.tour().weight(graph)));
    assertThat(result.lowerBound()).isLessThanOrEqualTo(graph.toUnits(optimum));
    result
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(result.weight())
                    .isLessThanOrEqualTo(claim.limit(graph.toUnits(optimum))));
  }

  /** Every whole guess below one. */
  public static Stream<Guess.Whole> wholeGuesses(Guess guess) {
    return guess instanceof Guess.Whole whole
        ? Stream.of(whole)
        : ((Guess.Partial) guess).refinements().stream().flatMap(Runs::wholeGuesses);
  }

  /** The lightest tour from the guesses that the tours agree with, without the search's tree. */
  public static long bestOfEveryGuess(Graph graph, GuessSpace space) {
    LongSummaryStatistics weights = new LongSummaryStatistics();
    Context context = oneThread();
    forEachTour(
        graph.size(),
        tour -> weights.accept(space.readOff(tour).build(context).tour().weight(graph)));
    return weights.getMin();
  }

  /** The weight of an algorithm's exhaustive search. */
  public static long exhaustively(Graph graph, Settings settings) {
    return NMTSP
        .solve(graph, settings.withSearch(SearchMode.EXHAUSTIVE), oneThread())
        .tour()
        .weight(graph);
  }

  public static Step step(List<Step> steps, String name) {
    return steps.stream().filter(step -> step.name().equals(name)).findFirst().orElseThrow();
  }

  public static Edges edges(List<Step> steps) {
    Edges edges = new Edges();
    for (Step step : steps) {
      for (int i = 0; i < step.ends().length(); i += 2) {
        edges.add(step.ends().get(i), step.ends().get(i + 1));
      }
    }
    return edges;
  }

  /** The most that the unsound shortcut, "skip what the walk has seen", weighs from any start. */
  public static long naiveShortcut(Graph graph, Edges eulerian) {
    int[] walk = EulerTour.walk(graph.size(), eulerian);
    long worst = 0;
    for (int start = 0; start < walk.length; start++) {
      Ints.rotate(walk, 1);
      worst = Math.max(worst, Tour.of(Arrays.stream(walk).distinct().toArray()).weight(graph));
    }
    return worst;
  }
}

package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class GuessSearchTest {
  /** Never improves, so the first guess is poor. */
  @Id(value = "idle", description = "")
  static final class Idle implements TourImprover {
    @Inject
    Idle() {}

    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      return start;
    }
  }

  /** Brute force, so that ALG.3 has ratio 1 and must find the optimum's own guess. */
  @Id(value = "optimal", description = "")
  static final class OptimalCover implements PathCoverOracle {
    @Inject
    OptimalCover() {}

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.EXACT);
    }

    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      int[] inner =
          IntStream.range(0, graph.size())
              .filter(v -> !Ints.contains(sources, v) && !Ints.contains(targets, v))
              .toArray();
      return SubsetPaths.lightest(MatrixGraph.of(graph), sources, targets, inner, context);
    }
  }

  private static final Nmtsp NMTSP = Nmtsp.create(List.of(Idle.class, OptimalCover.class));

  @Property(seed = "1", tries = 600)
  void noModeLosesTheOptimumsGuess(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 8, 4).graph();
    for (SearchMode mode : EnumSet.range(SearchMode.CERTIFIED, SearchMode.EXHAUSTIVE)) {
      Result result =
          NMTSP.solve(
              graph,
              Runs.algorithm("alg3")
                  .with(Kind.PATH_COVER, "optimal")
                  .withGuide("idle")
                  .withSearch(mode),
              Runs.oneThread());
      assertThat(result.weight().longValueExact()).isEqualTo(BruteForce.optimum(graph));
    }
  }

  /** The Petersen graph has no Hamiltonian cycle, but a fractional one: its root bound is 0. */
  @ParameterizedTest
  @ValueSource(strings = {"alg3", "alg4"})
  void rootBoundThatCertifiesNothingLeadsToASearch(String id) {
    List<Set<Integer>> pairs = List.copyOf(Sets.combinations(ImmutableSet.of(1, 2, 3, 4, 5), 2));
    Graph petersen =
        MatrixGraph.tabulate(
            10, 0, (u, v) -> Collections.disjoint(pairs.get(u), pairs.get(v)) ? 0 : 1);
    assertThat(OneTree.heldKarp(petersen, Runs.oneThread()).bound()).isZero();
    Result result =
        Runs.assertRatio(
            petersen,
            BruteForce.optimum(petersen),
            Runs.algorithm(id),
            id.equals("alg3") ? 1.6 : 3);
    assertThat(result.construction().search().orElseThrow().skipped()).isGreaterThan(1);
  }

  /**
   * Three good vertices in one place. Far from them, the bad ones hide a free path among free
   * decoys.
   */
  @ParameterizedTest
  @CsvSource({"alg2, 1.5", "zhou, 3", "bampis, 2.5", "alg4, 3"})
  void poorFirstGuessIsRepairedByTheSearch(String id, double ratio) {
    int searched = 0;
    for (long seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] place = TinyGraphs.shuffled(12, random);
      long[][] w = new long[15][15];
      Graphs.forEachPair(
          15,
          (u, v) -> {
            w[u][v] =
                v < 3
                    ? 0
                    : u < 3
                        ? 10
                        : Math.abs(place[u - 3] - place[v - 3]) == 1 || random.nextInt(10) == 0
                            ? 0
                            : 20;
            w[v][u] = w[u][v];
          });
      Result result =
          NMTSP.solve(
              Graphs.of(w),
              Runs.algorithm(id).withGuide("idle").with(Kind.PARAMETER, "p"),
              Runs.oneThread());
      assertThat(result.guarantee()).contains(Guarantee.of(Ratio.of(ratio)));
      Runs.assertClaimsHold(Graphs.of(w), 20, result);
      searched += result.construction().search().orElseThrow().guesses() > 1 ? 1 : 0;
    }
    assertThat(searched).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "alg2, CAMPUS, 6, EXHAUSTIVE",
    "alg2, CAMPUS, 9, BOUNDED",
    "alg4, EXPRESS, 3, EXHAUSTIVE",
    "t-tour, EXPRESS, 2, EXHAUSTIVE"
  })
  void threadsChangeNeitherTourNorCounts(String id, Family family, int k, SearchMode mode) {
    Graph graph = family.generate(25, k, 3).graph();
    Settings settings = Runs.algorithm(id).withSearch(mode);
    assertThat(NMTSP.solve(graph, settings, Context.create().withThreads(4)).construction())
        .isEqualTo(NMTSP.solve(graph, settings, Runs.oneThread()).construction());
  }

  @Test
  void hopelessSearchSaysSoAndClaimsNothingWhenCancelled() {
    Budget budget = Budget.unlimited();
    List<String> notes = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(message);
          }

          @Override
          public void progress(String task, double fraction, String detail) {
            if (task.contains("search") && !detail.startsWith("0 ")) {
              budget.cancel();
            }
          }
        };
    Result result =
        NMTSP.solve(
            Family.CAMPUS.generate(60, 20, 1).graph(),
            Runs.algorithm("alg2").withSearch(SearchMode.EXHAUSTIVE),
            Runs.oneThread().withBudget(budget).withMonitor(monitor));
    assertThat(notes).singleElement().asString().contains("needs about");
    assertThat(result.guarantee()).isEmpty();
    assertThat(result.construction().search().orElseThrow().complete()).isFalse();
  }
}

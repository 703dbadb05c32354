package org.nmtsp.algorithms.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.TourParts;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Inequality;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Tour;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

class WalkTest {
  private static final int INSTANCES = Integer.getInteger("nmtsp.instances", Tries.of(3000));

  /** A metric with ties and zeros, and q vertices whose weights are anything. */
  private static Split instance(SplittableRandom random) {
    int n = 5 + random.nextInt(4);
    int q = 1 + random.nextInt(Math.min(4, n - 3));
    int range = random.nextBoolean() ? 4 : 60;
    int[] place = random.ints(2L * n, 0, range).toArray();
    long[] free =
        random
            .longs((long) n * n, 0, range)
            .map(weight -> random.nextInt(3) == 0 ? weight / 8 : 2 * weight)
            .toArray();
    return new Split(
        MatrixGraph.tabulateSymmetric(
            n,
            0,
            (u, v) ->
                Math.min(u, v) < q
                    ? free[Math.min(u, v) * n + Math.max(u, v)]
                    : Math.abs(place[u] - place[v]) + Math.abs(place[n + u] - place[n + v])),
        ImmutableIntArray.copyOf(IntStream.range(0, q)),
        ImmutableMap.of());
  }

  @Test
  void theLemmaHoldsAndItsFalseVariantsDoNot() {
    SplittableRandom random = new SplittableRandom(1);
    Context context = Runs.oneThread();
    Set<String> caught = new HashSet<>();
    for (int i = 0; i < INSTANCES; i++) {
      Split split = instance(random);
      Graph graph = split.graph();
      Terrain terrain = new Terrain(split.graph(), split.good(), Runs.MATCHER);
      Clustering clusters =
          new Clustering(
              graph,
              split.good(),
              terrain.spanningTree(Context.create()),
              1 + random.nextInt(split.good().length));
      Moves moves = new Moves(graph, split.bad(), clusters, terrain, context);
      // Every second search thins from its first label on.
      Completion done =
          new Completion(
              moves,
              new WalkSearch(moves, i % 2 == 0 ? 0 : 1e9, context).lightestProperWalk(),
              terrain,
              context);
      long walk = done.walkWeight;
      long forest = clusters.forest.weight(graph);
      long tour = done.candidate.tour().weight(graph);
      long delta =
          IntStream.range(0, clusters.forest.size())
              .mapToLong(e -> graph.weight(clusters.forest.from(e), clusters.forest.to(e)))
              .max()
              .orElse(0);
      Tour optimal = BruteForce.optimalTour(graph);
      TourParts parts = TourParts.of(optimal, split);
      long twice = optimal.weight(graph) + parts.goodChains().longValueExact();
      assertThat(walk)
          .as("instance %d", i)
          .isEqualTo(LiteralWalk.weight(split, clusters, LiteralWalk.Variant.TRUE))
          .isLessThanOrEqualTo(optimal.weight(graph));
      assertThat(walk + 2 * forest)
          .as("instance %d", i)
          .isBetween(tour, twice + 2 * (parts.count() - 1) * delta);
      for (LiteralWalk.Variant variant : LiteralWalk.Variant.values()) {
        if (variant != LiteralWalk.Variant.TRUE && !caught.contains(variant.name())) {
          // The lemma puts the optimum between the walk and the walk with the forest twice.
          long other = LiteralWalk.weight(split, clusters, variant);
          if (other > optimal.weight(graph) || other + 2 * forest < optimal.weight(graph)) {
            caught.add(variant.name());
          }
        }
      }
      if (2 * tour > 2 * walk + 3 * forest) {
        caught.add("3/2 in place of 2");
      }
      if (walk + 2 * forest > twice) {
        caught.add("no delta");
      }
    }
    assertThat(caught).hasSize(5);
  }

  /** Three bad vertices that vie for the same two of six or seven good ones. */
  private static Split crowded(SplittableRandom random) {
    int n = 9 + random.nextInt(2);
    int q = 3;
    int[] place = random.ints(n, 0, 20).toArray();
    long[] limbs = random.longs((long) q * n, 0, 12).toArray();
    return new Split(
        MatrixGraph.tabulateSymmetric(
            n,
            0,
            (u, v) -> {
              int low = Math.min(u, v);
              int high = Math.max(u, v);
              if (low >= q) {
                return Math.abs(place[u] - place[v]);
              }
              return high < q ? 100 : limbs[low * n + high] + (high < q + 2 ? 0 : 20);
            }),
        ImmutableIntArray.copyOf(IntStream.range(0, q)),
        ImmutableMap.of());
  }

  /** Step 5 has work only where a state meets many sets, so here every vertex is tracked. */
  @Test
  void thinningFromTheFirstLabelSkipsLabelsAndLosesNoWalk() {
    SplittableRandom random = new SplittableRandom(1);
    Context context = Runs.oneThread();
    int thinned = 0;
    for (int i = 0; i < Tries.of(600); i++) {
      Split split = crowded(random);
      Terrain terrain = new Terrain(split.graph(), split.good(), Runs.MATCHER);
      Clustering clusters =
          new Clustering(
              split.graph(), split.good(), terrain.spanningTree(Context.create()), 1 + i % 2);
      Moves moves = new Moves(split.graph(), split.bad(), clusters, terrain, context);
      long lightest = LiteralWalk.weight(split, clusters, LiteralWalk.Variant.TRUE);
      WalkSearch thin = new WalkSearch(moves, 0, context);
      WalkSearch full = new WalkSearch(moves, Double.POSITIVE_INFINITY, context);
      for (WalkSearch search : List.of(thin, full)) {
        Arrays.stream(split.good()).forEach(search::track);
        assertThat(search.lightestProperWalk().weight).as("instance %d", i).isEqualTo(lightest);
      }
      thinned += thin.expanded < full.expanded ? 1 : 0;
    }
    assertThat(thinned).isGreaterThan(Tries.of(600) / 20);
  }

  @Test
  void thinningKeepsADisjointSetForEveryCompletion() {
    Thinning span = new Thinning(2);
    Set<Integer> vertices = ContiguousSet.closedOpen(0, 9);
    List<Set<Integer>> kept =
        Sets.combinations(vertices, 2).stream().filter(set -> span.add(Ints.toArray(set))).toList();
    assertThat(kept).hasSize(6);
    assertThat(Sets.combinations(vertices, 2))
        .allMatch(other -> kept.stream().anyMatch(set -> Collections.disjoint(set, other)));
  }

  @ParameterizedTest
  @CsvSource({"3, EXHAUSTIVE, blossom-v", "2.1, CERTIFIED, blossom-v", "2.5, BOUNDED, identity"})
  void itProvesItsRatioWithAnyMatcher(double ratio, SearchMode mode, String matcher) {
    for (int seed = 0; seed < Tries.of(300); seed++) {
      Graph graph = Runs.splitByViolators(seed, 9, 3).graph();
      Result result =
          Runs.assertRatio(
              graph,
              BruteForce.optimum(graph),
              Runs.algorithm("walk")
                  .withOption("walk.ratio", String.valueOf(ratio))
                  .withSearch(mode)
                  .with(Kind.MATCHER, matcher)
                  .withTrace(true),
              ratio);
      assertThat(result.trace().orElseThrow().inequalities())
          .hasSizeGreaterThan(3)
          .allMatch(Inequality::holds);
    }
  }

  @Test
  void aTableThatCannotFitIsRefused() {
    assertThatThrownBy(
            () ->
                Runs.NMTSP.solve(
                    Family.EXPRESS.generate(120, 34, 1).graph(), Runs.algorithm("walk")))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("walk needs a table");
  }
}

package org.nmtsp.algorithms.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class MetricOraclesTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  private static MetricTspOracle oracle(String id, Settings settings) {
    return new Wiring(NMTSP.catalog(), settings).named(MetricTspOracle.class, id);
  }

  private static MetricTspOracle oracle(String id) {
    return oracle(id, Settings.defaults());
  }

  @ParameterizedTest
  @CsvSource({"christofides-lk, 1.5", "max-entropy, 1.5", "exact, 1"})
  void declaredRatioHoldsAgainstBruteForce(String id, double ratio) {
    MetricTspOracle oracle = oracle(id);
    assertThat(oracle.ratio()).contains(Ratio.of(ratio));
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60; i++) {
      Graph graph = TinyGraphs.metric(4 + i % 6, random);
      assertThat((double) oracle.tour(graph, Context.create()).weight(graph))
          .as("%s", graph)
          .isLessThanOrEqualTo(ratio * (double) BruteForce.optimum(graph));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"christofides-lk", "max-entropy"})
  void refinementsBeatChristofidesAtAnyThreadCount(String id) {
    Graph graph = Family.EUCLIDEAN.generate(60, 0, 1).graph();
    Tour tour = oracle(id).tour(graph, Context.create().withThreads(1));
    assertThat(tour.weight(graph))
        .isLessThan(oracle("christofides").tour(graph, Context.create()).weight(graph));
    assertThat(oracle(id).tour(graph, Context.create().withThreads(4))).isEqualTo(tour);
  }

  @ParameterizedTest
  @ValueSource(strings = {"christofides-lk", "max-entropy"})
  void refinementsHaveNoRatioOverAGreedyMatcher(String id) {
    assertThat(oracle(id, Settings.defaults().with(Kind.MATCHER, "greedy")).ratio()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"christofides-lk", "max-entropy", "exact", "farthest-insertion"})
  void anEndedBudgetStillGivesATour(String id) {
    Context context = Context.create();
    context.budget().cancel();
    assertThat(oracle(id).tour(Family.EUCLIDEAN.generate(150, 0, 1).graph(), context).size())
        .isEqualTo(150);
  }

  @Test
  void farthestInsertionAgreesWithItsDefinition() {
    assertThat(oracle("farthest-insertion").ratio()).isEmpty();
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 100; i++) {
      Graph graph = TinyGraphs.metric(4 + i % 12, random);
      List<Integer> cycle = new ArrayList<>(List.of(0));
      while (cycle.size() < graph.size()) {
        int next =
            IntStream.range(0, graph.size())
                .boxed()
                .filter(v -> !cycle.contains(v))
                .max(
                    Comparator.comparingLong(
                        v -> cycle.stream().mapToLong(u -> graph.weight(u, v)).min().orElseThrow()))
                .orElseThrow();
        cycle.add(
            IntStream.rangeClosed(1, cycle.size())
                .boxed()
                .min(
                    Comparator.comparingLong(
                        place -> {
                          List<Integer> longer = new ArrayList<>(cycle);
                          longer.add(place, next);
                          return Edges.cycle(Ints.toArray(longer)).weight(graph);
                        }))
                .orElseThrow(),
            next);
      }
      assertThat(oracle("farthest-insertion").tour(graph, Context.create()))
          .isEqualTo(Tour.of(Ints.toArray(cycle)));
    }
  }

  @Test
  void maxEntropyRefusesWhatItCannotDo() {
    assertThatThrownBy(
            () ->
                oracle("max-entropy")
                    .tour(Family.EUCLIDEAN.generate(1501, 0, 1).graph(), Context.create()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("christofides-lk");
    assertThatThrownBy(
            () -> oracle("max-entropy", Settings.defaults().withOption("max-entropy.samples", "0")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 1 sample");
  }
}

package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;

class Alg3Test {
  private static void assertEveryMode(Graph graph, String parameter) {
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : EnumSet.range(SearchMode.CERTIFIED, SearchMode.EXHAUSTIVE)) {
      Settings settings = Runs.algorithm("alg3").with(Kind.PARAMETER, parameter).withSearch(mode);
      Runs.assertRatio(graph, optimum, settings, 1.6);
      Runs.assertRatio(graph, optimum, settings.with(Kind.PATH_COVER, "forest"), 3);
    }
  }

  @Property(seed = "1", tries = 400)
  void theorem3RatioIsAlphaPlusEpsilonUnderP(@ForAll long seed) {
    assertEveryMode(Runs.splitByTriangles(seed).graph(), "p");
  }

  @Property(seed = "2", tries = 600)
  void theorem4RatioIsAlphaPlusEpsilonUnderQ(@ForAll long seed) {
    assertEveryMode(Runs.splitByViolators(seed, 8, 3).graph(), "q");
  }

  @Property(seed = "3", tries = 30)
  void exhaustiveSearchIsTheBestOverTheGuessOfEveryTour(@ForAll long seed) {
    Graph graph = Runs.splitByViolators(seed, 7, 4).graph();
    Settings settings =
        Runs.algorithm("alg3").with(Kind.PATH_COVER, seed % 2 == 0 ? "forest" : "branching");
    Wiring wiring = new Wiring(Runs.NMTSP.catalog(), settings);
    wiring.chosen(TspAlgorithm.class);
    Alg3 alg3 = wiring.madeAs(Alg3.class).orElseThrow();
    Split split =
        new Split(graph, alg3.solve(graph, Runs.oneThread()).badVertices(), ImmutableMap.of());
    assertThat(Runs.exhaustively(graph, settings))
        .isEqualTo(Runs.bestOfEveryGuess(graph, alg3.guesses(split, Runs.oneThread())));
  }

  @Test
  void betterMetricOracleGivesLighterTours() {
    List<Long> totals = new ArrayList<>();
    for (String oracle : List.of("christofides-lk", "christofides", "double-tree")) {
      long total = 0;
      for (long seed = 1; seed <= 5; seed++) {
        Result result =
            Runs.NMTSP.solve(
                Family.EXPRESS.generate(120, 3, seed).graph(),
                Runs.algorithm("alg3").with(Kind.METRIC_ORACLE, oracle),
                Runs.oneThread());
        assertThat(result.oracles()).containsEntry("metric-oracle", oracle);
        assertThat(result.weight())
            .isLessThanOrEqualTo(result.guarantee().orElseThrow().limit(result.lowerBound()));
        total += result.weight().longValueExact();
      }
      totals.add(total);
    }
    assertThat(totals).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void parameterWithoutAWitnessIsRefused() {
    assertThatThrownBy(
            () ->
                Runs.NMTSP.solve(
                    Runs.splitByTriangles(1).graph(),
                    Runs.algorithm("alg3").with(Kind.PARAMETER, "triangles")))
        .hasMessageContaining("no violating set");
  }
}

package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class SmallCasesTest {
  static Stream<String> algorithms() {
    return Runs.NMTSP.catalog().all(Kind.ALGORITHM).stream().map(Catalog.Entry::id);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void upToThreeVerticesAreSolvedOptimally(String id) {
    int[][][] matrices = {{{0}}, {{0, 7}, {7, 0}}, {{0, 1, 9}, {1, 0, 1}, {9, 1, 0}}};
    long[] optima = {0, 14, 11};
    for (int i = 0; i < optima.length; i++) {
      assertThat(
              Runs.assertRatio(Graphs.of(matrices[i]), optima[i], Runs.algorithm(id), 1)
                  .provenOptimal())
          .isTrue();
    }
  }

  @Property(seed = "1", tries = 500)
  void fewerThanThreeGoodVerticesAreSolvedExactly(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.arbitrary(5 + random.nextInt(4), random);
    net.jqwik.api.Assume.that(graph.size() - BruteForce.badVertices(graph).length < 3);
    for (String id : List.of("alg1", "alg2", "chains")) {
      Runs.assertRatio(graph, BruteForce.optimum(graph), Runs.algorithm(id), 1);
    }
  }

  @Property(seed = "2", tries = 500)
  void metricGraphsGetTheMetricOraclesRatio(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.metric(4 + random.nextInt(5), random);
    long optimum = BruteForce.optimum(graph);
    for (String id : List.of("metric", "alg1", "alg2", "chains")) {
      Runs.assertRatio(graph, optimum, Runs.algorithm(id), 1.5);
      Runs.assertRatio(
          graph, optimum, Runs.algorithm(id).with(Kind.METRIC_ORACLE, "double-tree"), 2);
    }
  }

  @Test
  void metricRefusesANonMetricGraphAndNamesWhatWorks() {
    assertThatThrownBy(
            () -> Runs.NMTSP.solve(Runs.splitByTriangles(1).graph(), Runs.algorithm("metric")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("violate", "alg2");
  }
}

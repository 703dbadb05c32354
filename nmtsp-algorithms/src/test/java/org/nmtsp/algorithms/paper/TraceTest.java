package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Inequality;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Trace;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

class TraceTest {
  @ParameterizedTest
  @CsvSource({"chains, p", "alg1, p", "alg2, p", "alg3, p", "alg3, q", "alg4, q", "t-tour, q"})
  void underTheOptimumsGuessEveryInequalityHolds(String algorithm, String parameter) {
    for (int seed = 0; seed < Tries.of(1000); seed++) {
      Graph graph =
          (parameter.equals("p") ? Runs.splitByTriangles(seed) : Runs.splitByViolators(seed, 9, 3))
              .graph();
      Tour optimal = BruteForce.optimalTour(graph);
      Settings settings = Runs.algorithm(algorithm).with(Kind.PARAMETER, parameter).withTrace(true);
      Trace trace =
          Runs.NMTSP
              .solve(graph, settings.withGuessFrom(optimal), Runs.oneThread())
              .trace()
              .orElseThrow();
      assertThat(trace.optimum()).contains(graph.toUnits(optimal.weight(graph)));
      assertThat(trace.inequalities())
          .as("seed %d", seed)
          .hasSizeGreaterThan(2)
          .allMatch(each -> each.left().compareTo(each.right()) <= 0);
    }
  }

  @Test
  void anotherToursGuessCanBreakThem() {
    assertThat(
            IntStream.range(0, 30)
                .mapToObj(seed -> Runs.splitByTriangles(seed).graph())
                .map(
                    graph ->
                        Runs.NMTSP.solve(
                            graph,
                            Runs.algorithm("alg2")
                                .withTrace(true)
                                .withGuessFrom(Tour.identity(graph.size())),
                            Runs.oneThread())))
        .allMatch(result -> result.decidedBy() == DecidedBy.GIVEN_TOUR)
        .anyMatch(
            result ->
                !result.trace().orElseThrow().inequalities().stream().allMatch(Inequality::holds));
  }
}

package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.testkit.BruteForce;

class Alg3Test {
  private static void assertEveryMode(Graph graph, String parameter) {
    long optimum = BruteForce.optimum(graph);
    for (SearchMode mode : SearchMode.values()) {
      Settings settings = Runs.algorithm("alg3").with(Kind.PARAMETER, parameter).withSearch(mode);
      Runs.assertRatio(graph, optimum, settings, 1.6);
      Runs.assertRatio(graph, optimum, settings.with(Kind.PATH_COVER, "forest"), 3);
    }
  }

  @Property(seed = "1", tries = 400)
  void theorem3RatioIsAlphaPlusEpsilonUnderP(@ForAll long seed) {
    assertEveryMode(Runs.splitByTriangles(seed).graph, "p");
  }

  @Property(seed = "2", tries = 600)
  void theorem4RatioIsAlphaPlusEpsilonUnderQ(@ForAll long seed) {
    assertEveryMode(Runs.splitByViolators(seed, 8, 3).graph, "q");
  }

  @Test
  void parameterWithoutAWitnessIsRefused() {
    assertThatThrownBy(
            () ->
                Runs.NMTSP.solve(
                    Runs.splitByTriangles(1).graph,
                    Runs.algorithm("alg3").with(Kind.PARAMETER, "triangles")))
        .hasMessageContaining("no violating set");
  }
}

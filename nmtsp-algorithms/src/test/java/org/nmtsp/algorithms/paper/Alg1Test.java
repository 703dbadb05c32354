package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.testkit.BruteForce;

class Alg1Test {
  @Property(seed = "1", tries = 2000)
  void theorem1RatioIsAlphaPlusOne(@ForAll long seed) {
    Graph graph = Runs.splitByTriangles(seed).graph();
    long optimum = BruteForce.optimum(graph);
    Result result = Runs.assertRatio(graph, optimum, Runs.algorithm("alg1"), 2.5);
    assertThat(result.tour().weight(graph))
        .isLessThanOrEqualTo(Runs.edges(result.construction().steps()).weight(graph));
    assertThat(Runs.step(result.construction().steps(), "bad tour").weight(graph))
        .isLessThanOrEqualTo(optimum);
    Runs.assertRatio(
        graph, optimum, Runs.algorithm("alg1").with(Kind.METRIC_ORACLE, "double-tree"), 3);
  }

  @Property(seed = "2", tries = 2000)
  void lemma1NeitherPartNeedsMoreThanTheOptimum(@ForAll long seed) {
    Split split = Runs.splitByTriangles(seed);
    long optimum = BruteForce.optimum(split.graph());
    assertThat(BruteForce.optimum(split.graph().induced(split.good())))
        .isLessThanOrEqualTo(optimum);
    for (int o : split.good()) {
      assertThat(BruteForce.optimum(split.graph().induced(Ints.concat(split.bad(), new int[] {o}))))
          .isLessThanOrEqualTo(optimum);
    }
  }

  @Test
  void oraclesWithoutARatioGiveNoGuarantee() {
    Graph graph = Runs.splitByTriangles(1).graph();
    assertThat(
            Runs.NMTSP
                .solve(graph, Runs.algorithm("alg1").with(Kind.MATCHER, "greedy"))
                .guarantee())
        .isEmpty();
    assertThat(
            Runs.NMTSP
                .solve(graph, Runs.algorithm("alg1").with(Kind.METRIC_ORACLE, "nearest-neighbor"))
                .guarantee())
        .isEmpty();
    assertThat(
            Runs.NMTSP
                .solve(graph, Runs.algorithm("alg2").with(Kind.MATCHER, "greedy"))
                .guarantee())
        .isEmpty();
  }
}

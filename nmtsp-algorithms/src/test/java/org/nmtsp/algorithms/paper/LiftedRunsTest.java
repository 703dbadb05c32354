package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Result;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class LiftedRunsTest {
  @Test
  void everyAlgorithmKeepsItsGuaranteeAtEveryTolerance() {
    int additive = 0;
    int tries = Tries.of(300);
    for (long seed = 0; seed < tries; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = TinyGraphs.arbitrary(5 + random.nextInt(4), random);
      long optimum = BruteForce.optimum(graph);
      BigDecimal tolerance =
          BigDecimal.valueOf(random.nextLong(MatrixGraph.of(graph).maxWeight() + 1));
      for (String id :
          List.of("chains", "alg1", "alg2", "alg3", "alg4", "t-tour", "zhou", "bampis", "auto")) {
        Result result =
            Runs.NMTSP.solve(graph, Runs.algorithm(id).withTolerance(tolerance), Runs.oneThread());
        Runs.assertClaimsHold(graph, optimum, result);
        additive += result.guarantee().orElseThrow().additive().signum();
      }
    }
    assertThat(additive).isGreaterThan(tries / 3);
  }
}

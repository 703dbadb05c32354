package org.nmtsp.core.triangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class TriangleCensusTest {
  @Property(seed = "1", tries = 400)
  void agreesWithThePlainTripleLoop(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(random.nextBoolean() ? 10 : 90);
    int k = random.nextInt(Math.min(n, 8));
    Graph small =
        switch (random.nextInt(5)) {
          case 3 -> TinyGraphs.directed(n, k, random);
          case 4 -> TinyGraphs.directed(n, n, random);
          case 0 -> TinyGraphs.arbitrary(n, random);
          case 1 -> TinyGraphs.fewBadVertices(n, k, random);
          default -> TinyGraphs.fewViolators(n, k, random);
        };
    // Scaled to the very top of the int range, or of the long range.
    long top = random.nextBoolean() ? MatrixGraph.NARROW_LIMIT - 1 : MatrixGraph.weightLimit(n);
    long factor = top / Math.max(1, MatrixGraph.of(small).maxWeight());
    Graph graph = MatrixGraph.tabulate(n, 0, (u, v) -> factor * small.weight(u, v));

    TriangleCensus census =
        TriangleCensus.of(graph, Context.create().withThreads(1 + random.nextInt(3)));

    assertThat(census.violatingTriangles()).isEqualTo(BruteForce.violatingTriangles(small).size());
    assertThat(census.badVertices().toArray()).isEqualTo(BruteForce.badVertices(small));
    Excess excess = Excess.of(graph, Context.create());
    for (int v = 0; v < n; v++) {
      long most = 0;
      for (int i = 0; i < n * n; i++) {
        most = Math.max(most, small.weight(i / n, i % n) - small.pathWeight(i / n, v, i % n));
      }
      assertThat(excess.at(v)).isEqualTo(factor * most);
    }
    assertThat(excess.worst(3))
        .allMatch(worst -> worst.direct().compareTo(worst.detour()) > 0)
        .allMatch(
            worst ->
                worst.detour().longValueExact()
                    == graph.pathWeight(worst.a(), worst.via(), worst.b()));
  }

  @Test
  void stopsWhenTheBudgetHasEnded() {
    Graph graph = MatrixGraph.tabulate(700, 0, (u, v) -> 1);
    assertThatThrownBy(
            () -> TriangleCensus.of(graph, Context.create().withBudget(Budget.of(Duration.ZERO))))
        .isInstanceOf(OutOfTimeException.class);
  }
}

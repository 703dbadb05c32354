package org.nmtsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class ExactOraclesTest {
  private static final Catalog CATALOG = Nmtsp.create().catalog();

  private static ExactTspOracle oracle(String id) {
    return new Wiring(CATALOG, Settings.defaults()).named(ExactTspOracle.class, id);
  }

  @Property(seed = "1", tries = 1000)
  void toursAndPathsMatchBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(8);
    Graph graph = TinyGraphs.arbitrary(n, random);
    int[] ends = TinyGraphs.shuffled(n, random);
    long tour = BruteForce.optimum(graph);
    long path = BruteForce.pathCover(graph, new int[] {ends[0]}, new int[] {ends[1]});
    for (Catalog.Entry entry : CATALOG.all(Kind.EXACT_ORACLE)) {
      ExactTspOracle oracle = oracle(entry.id());
      assertThat(oracle.tour(graph, Context.create()).weight(graph))
          .as("%s", entry)
          .isEqualTo(tour);
      assertThat(graph.pathWeight(oracle.path(graph, ends[0], ends[1], Context.create())))
          .as("%s", entry)
          .isEqualTo(path);
    }
  }

  @Test
  void tableThatCannotFitIsRefusedWithWhatWouldWork() {
    Graph graph = MatrixGraph.tabulate(41, 0, (u, v) -> 1);
    assertThatThrownBy(() -> oracle("held-karp").tour(graph, Context.create()))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("branch-and-bound");
  }
}

package org.nmtsp.core.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SpanningTree;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class OneTreeTest {
  @Property(seed = "1", tries = 1000)
  void boundNeverExceedsTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 3 + random.nextInt(6);
    MatrixGraph small = MatrixGraph.of(TinyGraphs.arbitrary(n, random));
    long factor =
        random.nextBoolean() ? 1 : 4 * MatrixGraph.weightLimit(n) / Math.max(1, small.maxWeight());
    MatrixGraph graph = MatrixGraph.tabulate(n, 0, (u, v) -> factor * small.weight(u, v));

    OneTree tree = OneTree.heldKarp(graph, random.nextInt(n), Context.create());

    assertThat(tree.bound())
        .isBetween(SpanningTree.of(graph).edges().weight(graph), BruteForce.optimum(graph));
  }

  @Test
  void reachesTheSubtourBoundOfThePrism() {
    // Two triangles of weight-2 edges, joined by three of weight 0. The LP takes each triangle
    // edge half, for 6; a tour needs four of them, for 8.
    Graph prism =
        MatrixGraph.tabulate(6, 0, (u, v) -> u / 3 == v / 3 ? 2000 : u % 3 == v % 3 ? 0 : 50_000);
    assertThat(OneTree.heldKarp(prism, Context.create()).bound()).isBetween(5990L, 6000L);
    assertThat(BruteForce.optimum(prism)).isEqualTo(8000);
  }
}

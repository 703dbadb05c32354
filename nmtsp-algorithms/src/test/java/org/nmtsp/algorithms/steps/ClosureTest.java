package org.nmtsp.algorithms.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.api.Graph;
import org.nmtsp.testkit.TinyGraphs;

class ClosureTest {
  @Property(seed = "1", tries = 200)
  void eachPairWeighsWhatJGraphTsShortestPathDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(20);
    Graph graph =
        random.nextBoolean() ? TinyGraphs.directed(n, n, random) : TinyGraphs.arbitrary(n, random);
    DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> arcs =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < n * n; i++) {
      org.jgrapht.Graphs.addEdgeWithVertices(arcs, i / n, i % n, graph.weight(i / n, i % n));
    }
    Graph closure = Closure.of(graph, Runs.oneThread());
    for (int i = 0; i < n * n; i++) {
      assertThat((double) closure.weight(i / n, i % n))
          .isEqualTo(DijkstraShortestPath.findPathBetween(arcs, i / n, i % n).getWeight());
    }
  }
}

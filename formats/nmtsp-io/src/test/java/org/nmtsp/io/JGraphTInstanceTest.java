package org.nmtsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.tour.HeldKarpTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.io.jgrapht.JGraphTInstance;

class JGraphTInstanceTest {
  private record Town(String name) {}

  private final Town a = new Town("a");
  private final Town b = new Town("b");
  private final Town c = new Town("c");

  @Test
  void aTourWeighsWhatJGraphTSaysAndKeepsItsObjects() {
    SimpleWeightedGraph<Town, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    List<Town> towns = IntStream.range(0, 7).mapToObj(i -> new Town("t" + i)).toList();
    towns.forEach(graph::addVertex);
    Random random = new Random(1);
    Graphs.forEachPair(
        7,
        (u, v) ->
            graph.setEdgeWeight(graph.addEdge(towns.get(u), towns.get(v)), random.nextInt(99)));
    var best = new HeldKarpTSP<Town, DefaultWeightedEdge>().getTour(graph);
    List<Town> order = best.getVertexList().subList(0, 7);

    JGraphTInstance<Town> copy = JGraphTInstance.of(graph);
    Tour tour = Tour.of(order.stream().mapToInt(copy::numberOf).toArray());
    assertThat(tour.weight(copy.instance().graph())).isEqualTo((long) best.getWeight());
    assertThat(copy.vertices(tour)).isEqualTo(order);
    assertThat(copy.vertices().get(3)).isSameAs(towns.get(3));
  }

  @Test
  void arcsKeepTheirDirectionAndTheLightestCounts() {
    DirectedWeightedPseudograph<Town, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    List.of(a, b, c).forEach(graph::addVertex);
    graph.setEdgeWeight(graph.addEdge(a, b), 0.1);
    graph.setEdgeWeight(graph.addEdge(a, b), 5);
    graph.setEdgeWeight(graph.addEdge(b, b), -1);
    graph.setEdgeWeight(graph.addEdge(b, c), Double.POSITIVE_INFINITY);
    graph.setEdgeWeight(graph.addEdge(c, a), 2);
    assertThat(new Input(JGraphTInstance.of(graph).instance(), "").weights())
        .isEqualTo("0.1 - - - 2 -");

    graph.setEdgeWeight(graph.addEdge(c, b), Double.NaN);
    assertThatThrownBy(() -> JGraphTInstance.of(graph))
        .hasMessageContaining("Town[name=c] to Town[name=b]");
  }
}

package org.nmtsp.benchmarks;

import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.nmtsp.api.Graph;

/** Our graphs in JGraphT's form. */
final class JgraphtGraphs {
  private JgraphtGraphs() {}

  static org.jgrapht.Graph<Integer, DefaultWeightedEdge> of(Graph graph) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> copy =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int u = 0; u < graph.size(); u++) {
      copy.addVertex(u);
      for (int v = 0; v < u; v++) {
        copy.setEdgeWeight(copy.addEdge(u, v), (double) graph.weight(u, v));
      }
    }
    return copy;
  }
}

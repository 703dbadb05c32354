package org.nmtsp.core.tree;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.Graphs;

/** Parity repair: a matching oracle applied to some of a graph's vertices. */
public final class Matchings {
  private Matchings() {}

  /** The oracle's perfect matching on an even number of vertices. */
  public static Edges on(Graph graph, int[] vertices, MatchingOracle matcher, Context context) {
    return edges(vertices, matcher.match(Graphs.induced(graph, vertices), context));
  }

  /** The edges of a matching that was found on the subgraph of these vertices. */
  public static Edges edges(int[] vertices, int[] mate) {
    Edges edges = new Edges();
    for (int i = 0; i < mate.length; i++) {
      if (i < mate[i]) {
        edges.add(vertices[i], vertices[mate[i]]);
      }
    }
    return edges;
  }
}

package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.Edge;

/** The {@code FIXED_EDGES_SECTION}: pairs of vertices that every tour must join, and then -1. */
final class FixedEdges {
  private FixedEdges() {}

  static List<Edge> read(Tokens tokens, int n) throws IOException {
    List<Edge> edges = new ArrayList<>();
    while (hasVertex(tokens)) {
      int from = tokens.vertex(n);
      if (!hasVertex(tokens)) {
        throw tokens.error("the fixed edge from vertex " + (from + 1) + " has no other end");
      }
      edges.add(new Edge(from, tokens.vertex(n)));
    }
    return edges;
  }

  private static boolean hasVertex(Tokens tokens) throws IOException {
    if (!tokens.next() || !tokens.isNumber()) {
      throw tokens.error("FIXED_EDGES_SECTION must end with -1");
    }
    return !tokens.text().equals("-1");
  }
}

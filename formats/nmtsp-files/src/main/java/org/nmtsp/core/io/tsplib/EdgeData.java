package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/** An EDGE_DATA_SECTION: the only edges that a tour may use. */
final class EdgeData {
  private static final String END = "-1";

  /** How the section lists them. */
  enum Format {
    EDGE_LIST,
    ADJ_LIST
  }

  private final int n;

  /** Each edge as u·n + v, with the weight that LKH lets a line of an edge list end in. */
  private final Map<Integer, Optional<BigDecimal>> edges = new HashMap<>();

  EdgeData(Format format, Tokens tokens, int n) throws IOException {
    this.n = n;
    while (tokens.nextNumber() && !tokens.text().equals(END)) {
      int u = tokens.vertex(n);
      if (format == Format.EDGE_LIST) {
        edge(u, tokens);
      } else {
        while (tokens.nextNumber() && !tokens.text().equals(END)) {
          edges.put(u * n + tokens.vertex(n), Optional.empty());
        }
      }
    }
  }

  private void edge(int u, Tokens tokens) throws IOException {
    if (!tokens.nextOnLine()) {
      throw tokens.error("an edge of an EDGE_LIST needs two vertices on its line");
    }
    int v = tokens.vertex(n);
    Optional<BigDecimal> weight =
        tokens.nextOnLine() ? Optional.of(tokens.decimal()) : Optional.empty();
    if (weight.isPresent() && tokens.nextOnLine()) {
      throw tokens.error("a line of an EDGE_LIST has two vertices, and perhaps a weight");
    }
    if (!edges.getOrDefault(u * n + v, weight).equals(weight)) {
      throw tokens.error("the edge " + (u + 1) + " " + (v + 1) + " has two different weights");
    }
    edges.put(u * n + v, weight);
  }

  boolean hasAllWeights() {
    return edges.values().stream().allMatch(Optional::isPresent);
  }

  /** An edge weighs what its line says, or else what it does in the complete graph, or else 1. */
  MatrixGraph graph(
      Optional<MatrixGraph> complete, boolean directed, String file, Monitor monitor) {
    WeightTable table = new WeightTable(file, n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        table.setMissing(u, v);
      }
    }
    edges.forEach(
        (pair, listed) -> {
          int u = pair / n;
          int v = pair % n;
          table.set(u, v, listed.orElseGet(() -> weight(complete, u, v)));
          if (!directed && !edges.containsKey(v * n + u)) {
            table.set(v, u, listed.orElseGet(() -> weight(complete, v, u)));
          }
        });
    return table.build(monitor);
  }

  private static BigDecimal weight(Optional<MatrixGraph> complete, int u, int v) {
    return complete.map(graph -> graph.givenWeight(u, v)).orElse(BigDecimal.ONE);
  }
}

package org.nmtsp.algorithms.paper;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleCensus;

/** A graph with its vertices split into bad and good ones. */
final class Split {
  final MatrixGraph graph;
  final int[] bad;
  final int[] good;
  private final boolean[] isBad;

  Split(Graph graph, ImmutableIntArray badVertices) {
    this.graph = MatrixGraph.of(graph);
    bad = badVertices.stream().sorted().toArray();
    isBad = new boolean[graph.size()];
    badVertices.forEach(v -> isBad[v] = true);
    good = IntStream.range(0, graph.size()).filter(v -> !isBad[v]).toArray();
  }

  /** The split of section 3: a vertex is bad if it lies in a violating triangle. */
  static Split byTriangles(Graph graph, Context context) {
    return new Split(graph, TriangleCensus.of(graph, context).badVertices());
  }

  int size() {
    return isBad.length;
  }

  boolean isBad(int v) {
    return isBad[v];
  }

  /** Adds the bad vertices and their number, under a parameter's name, to a result. */
  Construction describe(Construction built, String parameter) {
    return built
        .withBadVertices(ImmutableIntArray.copyOf(bad))
        .withFact(parameter, BigDecimal.valueOf(bad.length));
  }
}

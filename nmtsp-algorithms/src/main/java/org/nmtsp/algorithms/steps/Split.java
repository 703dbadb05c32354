package org.nmtsp.algorithms.steps;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/** A graph with its vertices split into bad and good ones. */
public final class Split {
  private final MatrixGraph graph;
  private final int[] bad;
  private final int[] good;
  private final boolean[] isBad;
  private final ImmutableMap<String, BigDecimal> facts;

  /** Takes the parameter that gave the bad vertices as a fact, if its value is known. */
  public Split(Graph graph, ImmutableIntArray badVertices, ImmutableMap<String, BigDecimal> facts) {
    this.graph = MatrixGraph.of(graph);
    this.facts = facts;
    bad = badVertices.stream().sorted().toArray();
    isBad = new boolean[graph.size()];
    badVertices.forEach(v -> isBad[v] = true);
    good = IntStream.range(0, graph.size()).filter(v -> !isBad[v]).toArray();
  }

  /** The split of section 3: a vertex is bad if it lies in a violating triangle. */
  public static Split byTriangles(Graph graph, Context context) {
    TriangleCensus census = TriangleCensus.of(graph, context);
    return new Split(
        graph,
        census.badVertices(),
        ImmutableMap.of(TriangleParameters.P, BigDecimal.valueOf(census.p())));
  }

  public MatrixGraph graph() {
    return graph;
  }

  /** The bad vertices in rising order. The array is shared and must not be written. */
  public int[] bad() {
    return bad;
  }

  /** The good vertices in rising order. The array is shared and must not be written. */
  public int[] good() {
    return good;
  }

  public int size() {
    return isBad.length;
  }

  public boolean isBad(int v) {
    return isBad[v];
  }

  /** Adds the bad vertices and the parameter to a result. */
  public Construction describe(Construction built) {
    Construction described = built.withBadVertices(ImmutableIntArray.copyOf(bad));
    for (Map.Entry<String, BigDecimal> fact : facts.entrySet()) {
      described = described.withFact(fact.getKey(), fact.getValue());
    }
    return described;
  }
}

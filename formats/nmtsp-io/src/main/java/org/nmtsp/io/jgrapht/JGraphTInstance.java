package org.nmtsp.io.jgrapht;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;

/**
 * A copy of a JGraphT graph that remembers its vertex objects. They are numbered from 0 in the
 * order of the vertex set, and labelled by {@code toString}.
 *
 * <p>A pair without an edge, or with one of infinite weight, is missing. Loops are ignored, and of
 * parallel edges the lightest counts. A weight counts as the decimal that it prints as.
 *
 * @param <V> the type of the vertices
 */
public final class JGraphTInstance<V> {
  private static final String NAME = "the graph";

  private final ImmutableList<V> vertices;
  private final ImmutableMap<V, Integer> numbers;
  private final Instance instance;

  private <E> JGraphTInstance(org.jgrapht.Graph<V, E> graph) {
    int n = WeightTable.checkSize(NAME, graph.vertexSet().size());
    vertices = ImmutableList.copyOf(graph.vertexSet());
    numbers = Maps.uniqueIndex(IntStream.range(0, n).iterator(), vertices::get);
    Source rules = Sources.withHints(Sources.of(NAME, new byte[0]), Map.of("repeats", "min"));
    Pairs pairs = new Pairs(rules, Numbering.NONE);
    graph.edgeSet().forEach(edge -> add(graph, edge, pairs));
    List<String> labels = Lists.transform(vertices, Object::toString);
    instance =
        Instance.of(NAME, new PairTable(pairs, labels).build(Monitor.SILENT)).withLabels(labels);
  }

  /**
   * Copies a directed or an undirected graph. Later changes to it have no effect.
   *
   * @throws InputException if it has no vertices, is mixed, or has a negative weight or NaN
   */
  public static <V, E> JGraphTInstance<V> of(org.jgrapht.Graph<V, E> graph) {
    if (graph.getType().isMixed()) {
      throw new InputException(NAME + " is mixed, so the direction of its edges is not known");
    }
    return new JGraphTInstance<>(graph);
  }

  private <E> void add(org.jgrapht.Graph<V, E> graph, E edge, Pairs pairs) {
    V from = graph.getEdgeSource(edge);
    V to = graph.getEdgeTarget(edge);
    double weight = graph.getEdgeWeight(edge);
    if (from.equals(to) || weight == Double.POSITIVE_INFINITY) {
      return;
    }
    if (Double.isNaN(weight) || weight < 0) {
      throw new InputException(
          "the edge from %s to %s: its weight is %s, but must be a number that is not negative"
              .formatted(from, to, weight));
    }
    Pairs.Way way = graph.getType().isDirected() ? Pairs.Way.ONE_WAY : Pairs.Way.TWO_WAY;
    pairs.add(numberOf(from), numberOf(to), way, BigDecimal.valueOf(weight), 0);
  }

  /** What to solve, analyse or verify. */
  public Instance instance() {
    return instance;
  }

  /** The vertex objects, by their numbers. */
  public ImmutableList<V> vertices() {
    return vertices;
  }

  /** The vertex objects in the order of a tour, without the return to the start. */
  public ImmutableList<V> vertices(Tour tour) {
    checkArgument(tour.size() == vertices.size(), "the tour is of another graph");
    return Arrays.stream(tour.toArray())
        .mapToObj(vertices::get)
        .collect(ImmutableList.toImmutableList());
  }

  /** The number of a vertex object, as a route's ends need it. */
  public int numberOf(V vertex) {
    Integer number = numbers.get(vertex);
    if (number == null) {
      throw new InputException(vertex + " is no vertex of " + NAME);
    }
    return number;
  }
}

package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A problem as it was read.
 *
 * @param points a position for each vertex, or none at all
 * @param labels a name for each vertex, or none at all
 * @param required the edges that every answer must use, besides those of its {@link Route}
 */
public record Instance(
    String name,
    Graph graph,
    ImmutableList<Point> points,
    ImmutableList<String> labels,
    ImmutableList<Edge> required) {
  public Instance {
    checkArgument(
        points.isEmpty() || points.size() == graph.size(),
        "%s points for %s vertices",
        points.size(),
        graph.size());
    checkArgument(
        labels.isEmpty() || labels.size() == graph.size(),
        "%s labels for %s vertices",
        labels.size(),
        graph.size());
  }

  /** An instance with no required edge. */
  public Instance(
      String name, Graph graph, ImmutableList<Point> points, ImmutableList<String> labels) {
    this(name, graph, points, labels, ImmutableList.of());
  }

  public static Instance of(String name, Graph graph) {
    return new Instance(name, graph, ImmutableList.of(), ImmutableList.of());
  }

  public Instance withGraph(Graph value) {
    return new Instance(name, value, points, labels, required);
  }

  public Instance withPoints(List<Point> value) {
    return new Instance(name, graph, ImmutableList.copyOf(value), labels, required);
  }

  public Instance withLabels(List<String> value) {
    return new Instance(name, graph, points, ImmutableList.copyOf(value), required);
  }

  public Instance withRequired(List<Edge> value) {
    return new Instance(name, graph, points, labels, ImmutableList.copyOf(value));
  }

  /** A vertex's name, or else its number from 1. */
  public String label(int vertex) {
    return labels.isEmpty() ? String.valueOf(vertex + 1) : labels.get(vertex);
  }
}

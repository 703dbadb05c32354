package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A problem as it was read.
 *
 * @param points a position for each vertex, or none at all
 * @param labels a name for each vertex, or none at all
 * @param required the edges that every answer must use, besides those of its {@link Route}
 * @param depot where the file says to start; the command line does, and a library call goes by its
 *     route
 * @param roads the given weights, if places may be passed again and the graph holds their shortest
 *     paths
 */
public record Instance(
    String name,
    Graph graph,
    ImmutableList<Point> points,
    ImmutableList<String> labels,
    ImmutableList<Edge> required,
    OptionalInt depot,
    Optional<Graph> roads) {
  /** An instance with no depot, whose graph is as it was given. */
  public Instance(
      String name,
      Graph graph,
      ImmutableList<Point> points,
      ImmutableList<String> labels,
      ImmutableList<Edge> required) {
    this(name, graph, points, labels, required, OptionalInt.empty(), Optional.empty());
  }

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
    return new Instance(name, value, points, labels, required, depot, roads);
  }

  public Instance withPoints(List<Point> value) {
    return new Instance(name, graph, ImmutableList.copyOf(value), labels, required, depot, roads);
  }

  public Instance withLabels(List<String> value) {
    return new Instance(name, graph, points, ImmutableList.copyOf(value), required, depot, roads);
  }

  public Instance withRequired(List<Edge> value) {
    return new Instance(name, graph, points, labels, ImmutableList.copyOf(value), depot, roads);
  }

  public Instance withDepot(int vertex) {
    return new Instance(name, graph, points, labels, required, OptionalInt.of(vertex), roads);
  }

  /** This instance on the shortest paths of its graph, which becomes its {@link #roads}. */
  public Instance withClosure(Graph closure) {
    return new Instance(name, closure, points, labels, required, depot, Optional.of(graph));
  }

  /** A vertex's name, or else its number from 1. */
  public String label(int vertex) {
    return labels.isEmpty() ? String.valueOf(vertex + 1) : labels.get(vertex);
  }
}

package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A problem as it was read.
 *
 * @param points a position for each vertex, or none at all
 * @param labels a name for each vertex, or none at all
 * @param required the edges that every answer must use, besides those of its {@link Route}
 * @param depot where the file says to start; the command line does, and a library call goes by its
 *     route
 * @param network what the route may pass between the vertices, if these are stops and the graph
 *     holds the shortest paths between them
 * @param inDegrees whether each point's x is a longitude and its y a latitude
 * @param penalties the vertices that may be skipped, each at its penalty; see {@link
 *     Route#skipping}
 */
public record Instance(
    String name,
    Graph graph,
    ImmutableList<Point> points,
    ImmutableList<String> labels,
    ImmutableList<Edge> required,
    OptionalInt depot,
    Optional<Network> network,
    boolean inDegrees,
    ImmutableMap<Integer, BigDecimal> penalties) {

  /** An instance whose points are not known to be degrees. See {@link #withClosure} for roads. */
  public Instance(
      String name,
      Graph graph,
      ImmutableList<Point> points,
      ImmutableList<String> labels,
      ImmutableList<Edge> required,
      OptionalInt depot,
      Optional<Graph> roads) {
    this(
        name,
        graph,
        points,
        labels,
        required,
        depot,
        roads.map(given -> everyPlace(new Instance(name, given, points, labels, required))),
        false,
        ImmutableMap.of());
  }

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
    return new Instance(
        name, value, points, labels, required, depot, network, inDegrees, penalties);
  }

  public Instance withPoints(List<Point> value) {
    return withPoints(value, false);
  }

  /** This instance with positions, which may be longitudes and latitudes. */
  public Instance withPoints(List<Point> value, boolean degrees) {
    return new Instance(
        name,
        graph,
        ImmutableList.copyOf(value),
        labels,
        required,
        depot,
        network,
        degrees,
        penalties);
  }

  public Instance withLabels(List<String> value) {
    return new Instance(
        name,
        graph,
        points,
        ImmutableList.copyOf(value),
        required,
        depot,
        network,
        inDegrees,
        penalties);
  }

  public Instance withRequired(List<Edge> value) {
    return new Instance(
        name,
        graph,
        points,
        labels,
        ImmutableList.copyOf(value),
        depot,
        network,
        inDegrees,
        penalties);
  }

  public Instance withPenalties(Map<Integer, BigDecimal> value) {
    return new Instance(
        name,
        graph,
        points,
        labels,
        required,
        depot,
        network,
        inDegrees,
        ImmutableMap.copyOf(value));
  }

  public Instance withDepot(int vertex) {
    return new Instance(
        name,
        graph,
        points,
        labels,
        required,
        OptionalInt.of(vertex),
        network,
        inDegrees,
        penalties);
  }

  /** This instance on the shortest paths of its graph, which becomes its {@link #roads}. */
  public Instance withClosure(Graph closure) {
    return withGraph(closure).withNetwork(everyPlace(this));
  }

  private static Network everyPlace(Instance map) {
    return new Network(map, ImmutableIntArray.copyOf(IntStream.range(0, map.graph().size())));
  }

  /** This instance as the stops of a network. Its graph must hold their shortest paths. */
  public Instance withNetwork(Network value) {
    checkArgument(value.stops().length() == graph.size(), "the network has other stops");
    return new Instance(
        name, graph, points, labels, required, depot, Optional.of(value), inDegrees, penalties);
  }

  /** The places that a route passes: the map of its {@link #network}, or else its own. */
  public Instance map() {
    return network.map(Network::map).orElse(this);
  }

  /** The given weights of its {@link #network}. */
  public Optional<Graph> roads() {
    return network.map(whole -> whole.map().graph());
  }

  /** A vertex's name, or else its number from 1. */
  public String label(int vertex) {
    return labels.isEmpty() ? String.valueOf(vertex + 1) : labels.get(vertex);
  }
}

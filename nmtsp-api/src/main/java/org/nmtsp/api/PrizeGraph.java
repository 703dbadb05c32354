package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.ImmutableLongArray;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A graph of the prize-collecting TSP. A <i>route</i> is a {@link Tour} through the root that may
 * skip other vertices. It may be the root alone, or go to one vertex and back.
 */
public interface PrizeGraph extends Graph {
  /** The penalty of a vertex that no route may skip, such as the root. */
  long REQUIRED = Long.MAX_VALUE;

  /** A graph with a root, which is required whatever the function says of it, and penalties. */
  static PrizeGraph of(Graph graph, int root, IntToLongFunction penalty) {
    return new Penalized(
        graph,
        root,
        ImmutableLongArray.copyOf(
            IntStream.range(0, graph.size())
                .mapToLong(v -> v == root ? REQUIRED : penalty.applyAsLong(v))));
  }

  int root();

  /** What it costs to skip a vertex, on the scale of the weights, or {@link #REQUIRED}. */
  long penalty(int v);

  default boolean isRequired(int v) {
    return penalty(v) == REQUIRED;
  }

  /** Whether a tour is one of this graph that skips no required vertex. */
  default boolean isRoute(Tour tour) {
    return tour.graphSize() == size() && Arrays.stream(tour.skipped()).noneMatch(this::isRequired);
  }

  /** A route's weight plus the penalties of the vertices that it skips. */
  default long cost(Tour route) {
    checkArgument(isRoute(route), "%s is no route of this graph", route);
    return route.weight(this) + Arrays.stream(route.skipped()).mapToLong(this::penalty).sum();
  }
}

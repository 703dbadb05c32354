package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/**
 * A graph of the prize-collecting TSP. A <i>route</i> is a {@link Tour} through the root that may
 * skip other vertices. It may be the root alone, or go to one vertex and back.
 */
public interface PrizeGraph extends Graph {
  /** The penalty of a vertex that no route may skip, such as the root. */
  long REQUIRED = Long.MAX_VALUE;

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

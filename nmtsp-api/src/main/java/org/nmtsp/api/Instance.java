package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A problem as it was read.
 *
 * @param points a position for each vertex, or none at all
 */
public record Instance(String name, Graph graph, ImmutableList<Point> points) {
  public static Instance of(String name, Graph graph) {
    return new Instance(name, graph, ImmutableList.of());
  }

  public Instance withPoints(List<Point> value) {
    return new Instance(name, graph, ImmutableList.copyOf(value));
  }
}

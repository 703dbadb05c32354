package org.nmtsp.api;

import com.google.common.primitives.ImmutableIntArray;

/**
 * One stage of a construction, for pictures and tests.
 *
 * @param name such as "chains" or "matching"
 * @param ends the edges that the stage adds, as consecutive pairs of vertices
 */
public record Step(String name, ImmutableIntArray ends) {
  public long weight(Graph graph) {
    long sum = 0;
    for (int i = 0; i < ends.length(); i += 2) {
      sum += graph.weight(ends.get(i), ends.get(i + 1));
    }
    return sum;
  }
}

package org.nmtsp.api;

import com.google.common.primitives.ImmutableIntArray;
import java.util.stream.IntStream;

/**
 * The places and edges that a route may pass, as often as it likes, on its way between the stops.
 *
 * @param map every place with its label and position, and the edges as they were given
 * @param stops for each vertex of the instance that is solved, its vertex on the map
 */
public record Network(Instance map, ImmutableIntArray stops) {
  /** Whether every place is a stop, under the number that it has on the map. */
  public boolean isEveryPlace() {
    return stops.length() == map.graph().size()
        && IntStream.range(0, stops.length()).allMatch(v -> stops.get(v) == v);
  }
}

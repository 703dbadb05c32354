package org.nmtsp.ablation.spec;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.points.PointGraph;

/** Joins the groups of instances that differ only in how their vertices are numbered. */
final class Groups {
  private final Map<HashCode, String> byShape = new HashMap<>();
  private final Map<String, String> joinedTo = new HashMap<>();

  void add(String group, Graph graph) {
    String own = of(group);
    String earlier = of(byShape.computeIfAbsent(shape(graph), shape -> own));
    if (!earlier.equals(own)) {
      joinedTo.put(own, earlier);
    }
  }

  /** The name that a group has after all joins so far. */
  String of(String group) {
    String name = group;
    while (joinedTo.containsKey(name)) {
      name = joinedTo.get(name);
    }
    return name;
  }

  /** A hash of the weights at each vertex, in which no order counts. */
  private static HashCode shape(Graph graph) {
    if (graph instanceof PointGraph points) {
      return HashCode.fromLong(
          IntStream.range(0, graph.size())
              .mapToLong(
                  v ->
                      Hashing.murmur3_128()
                          .hashLong(
                              Double.doubleToLongBits(points.coordinate(v, 0)) * 31
                                  + Double.doubleToLongBits(points.coordinate(v, 1)))
                          .asLong())
              .sum());
    }
    long[] rows = new long[graph.size()];
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < rows.length; v++) {
        long mixed = (graph.isMissing(u, v) ? -1 : graph.weight(u, v)) * 0x9E3779B97F4A7C15L;
        rows[u] += (mixed ^ (mixed >>> 32)) * (mixed | 1);
      }
    }
    Hasher hasher = Hashing.murmur3_128().newHasher();
    Arrays.stream(rows).sorted().forEach(hasher::putLong);
    return hasher.hash();
  }
}

package org.nmtsp.ablation.spec;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.tree.Edges;

/**
 * An instance of an ablation.
 *
 * @param hash of its weights, so that neither its name nor its file format matters
 * @param group shared by the instances that are related to it
 */
public record Subject(
    String name, int n, String hash, Origin origin, Optional<BigDecimal> best, String group) {
  Subject inGroup(String other) {
    return new Subject(name, n, hash, origin, best, other);
  }

  public static String hash(Graph graph) {
    Hasher hasher = Hashing.sha256().newHasher().putInt(graph.size()).putInt(graph.scale());
    if (graph instanceof PointGraph points) {
      // The places, two weights at each for the kind of distance, and the exceptions decide all
      // weights.
      IntStream.range(0, graph.size())
          .forEach(
              v ->
                  hasher
                      .putDouble(points.coordinate(v, 0))
                      .putDouble(points.coordinate(v, 1))
                      .putDouble(points.coordinate(v, 2))
                      .putLong(graph.weight(0, v))
                      .putLong(graph.weight(v, (v + 1) % graph.size())));
      Edges own = points.exceptions();
      IntStream.range(0, own.size())
          .forEach(
              e ->
                  hasher
                      .putInt(own.from(e))
                      .putInt(own.to(e))
                      .putLong(graph.weight(own.from(e), own.to(e))));
      return hasher.hash().toString();
    }
    ByteBuffer row = ByteBuffer.allocate(Long.BYTES * graph.size());
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        row.putLong(Long.BYTES * v, graph.isMissing(u, v) ? -1 : graph.weight(u, v));
      }
      hasher.putBytes(row.array());
      // Tables that differ only in what rounding drops are different instances.
      if (graph instanceof MatrixGraph matrix && !matrix.isExact()) {
        for (int v = 0; v < graph.size(); v++) {
          hasher.putUnencodedChars(matrix.givenWeight(u, v) + " ");
        }
      }
    }
    return hasher.hash().toString();
  }
}

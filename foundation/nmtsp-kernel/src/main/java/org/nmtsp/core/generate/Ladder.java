package org.nmtsp.core.generate;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleParameters;

/**
 * The tight family of Cornuéjols and Nemhauser for Christofides' algorithm: shortest paths in a
 * strip of triangles. The rungs, which zigzag between the two rails, are strictly lighter than the
 * rails, so they are the only minimum spanning tree. The matching joins its two ends, and nothing
 * is left to shortcut. The optimum runs out on one rail and back on the other.
 *
 * <p>The planted vertices share the first place of the strip, as a path of light links. Whatever
 * chains are guessed there, the rest of the tree is the zigzag, and its far end must be matched
 * across the whole strip. The seed only numbers the vertices.
 */
@Id(value = "ladder", description = "Christofides' tight case, with k vertices at one end; p <= k")
final class Ladder implements InstanceGenerator {
  private static final int RUNG = 100;
  private static final int RAIL = RUNG + 1;
  private static final int LIGHT = 1;

  /** The distance between the rails, and between planted vertices, in a picture. */
  private static final int HEIGHT = 86;

  @Inject
  Ladder() {}

  @Override
  public Optional<String> parameter() {
    return Optional.of(TriangleParameters.P);
  }

  /** Nothing is random but the numbering. */
  @Override
  public String group(int n, int k, long seed) {
    return "ladder";
  }

  @Override
  public Instance generate(int n, int k, long seed) {
    int[] rank = Plane.shuffled(n, new Random(seed)).stream().mapToInt(v -> v).toArray();
    return Instance.of(
            "ladder-" + n + "-" + k,
            MatrixGraph.tabulate(n, 0, (u, v) -> link(rank[u], rank[v], k)))
        .withPoints(IntStream.of(rank).mapToObj(r -> point(r, k)).toList());
  }

  /** The place along the zigzag. The first k ranks are planted. */
  private static int place(int rank, int k) {
    return k == 0 ? rank : Math.max(0, rank - k + 1);
  }

  private static int link(int a, int b, int k) {
    if (a == b) {
      return 0;
    }
    int apart = Math.abs(place(a, k) - place(b, k));
    if (apart == 0) {
      return Math.abs(a - b) == 1 ? LIGHT : RUNG;
    }
    return (apart / 2) * RAIL + (apart % 2) * RUNG;
  }

  private static Point point(int rank, int k) {
    int place = place(rank, k);
    return rank < k
        ? new Point(0, HEIGHT * (double) rank / k)
        : new Point(place * (RAIL / 2.0), (place % 2) * (double) HEIGHT);
  }
}

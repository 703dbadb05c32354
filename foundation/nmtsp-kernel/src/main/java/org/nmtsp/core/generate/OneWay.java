package org.nmtsp.core.generate;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.triangle.TriangleParameters;

/** A directed metric, and one far site with k vertices whose arcs are arbitrary. */
@Id(
    value = "one-way",
    description = "A directed metric, and k vertices with any arcs among them; p <= k")
final class OneWay implements InstanceGenerator {
  private static final int ROAD = 5000;

  @Inject
  OneWay() {}

  @Override
  public Optional<String> parameter() {
    return Optional.of(TriangleParameters.P);
  }

  @Override
  public boolean isDirected() {
    return true;
  }

  @Override
  public Instance generate(int n, int k, long seed) {
    Random random = new Random(seed);
    Plane plane = new Plane(n, 0, random);
    MatrixGraph distances = plane.graph();
    long[][] arcs =
        IntStream.range(0, n)
            .mapToObj(
                u ->
                    IntStream.range(0, n)
                        .mapToLong(
                            v ->
                                u == v
                                    ? 0
                                    : (long)
                                        ((double) distances.weight(u, v)
                                            * (1 + random.nextDouble())))
                        .toArray())
            .toArray(long[][]::new);
    ShortestPaths.close(arcs, Context.create());
    long[] among = random.longs((long) k * k, 0, 2 * ROAD).toArray();
    return Instance.of(
            "one-way-" + n + "-" + k,
            MatrixGraph.tabulate(
                n,
                0,
                (u, v) ->
                    u < k && v < k
                        ? among[u * k + v]
                        : u < k ? ROAD + arcs[0][v] : v < k ? ROAD + arcs[u][0] : arcs[u][v]))
        .withPoints(plane.points());
  }
}

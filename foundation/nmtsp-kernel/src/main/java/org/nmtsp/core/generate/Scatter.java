package org.nmtsp.core.generate;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.triangle.TriangleParameters;

/** Points and exceptions, at any size. */
@Id(value = "points", description = "Up to two million points, with exceptions at k hubs; q <= k")
final class Scatter implements InstanceGenerator {
  private static final int SIDE = 1_000_000;
  private static final int LINKS = 20;

  @Inject
  Scatter() {}

  @Override
  public boolean needsMatrix() {
    return false;
  }

  @Override
  public Optional<String> parameter() {
    return Optional.of(TriangleParameters.Q);
  }

  /** Each hub has its nearest roads made slow, and a few ferries that cost next to nothing. */
  @Override
  public Instance generate(int n, int k, long seed) {
    Random random = new Random(seed);
    List<Point> places =
        Stream.generate(() -> new Point(random.nextInt(SIDE), random.nextInt(SIDE)))
            .limit(n)
            .toList();
    PointGraph.Norm distance = (x, y, z) -> (long) Math.ceil(Math.sqrt(x * x + y * y));
    PointGraph graph =
        PointGraph.of(
            new PointGraph.Space(
                new Graph() {
                  @Override
                  public int size() {
                    return n;
                  }

                  @Override
                  public long weight(int u, int v) {
                    return distance.atLeast(
                        places.get(u).x() - places.get(v).x(),
                        places.get(u).y() - places.get(v).y(),
                        0);
                  }
                },
                v -> new double[] {places.get(v).x(), places.get(v).y(), 0},
                distance,
                0));
    Map<Edge, Long> exceptions = new LinkedHashMap<>();
    for (int hub = 0; hub < k; hub++) {
      for (int v : graph.nearest(hub, LINKS / 2)) {
        exceptions.put(new Edge(hub, v), graph.weight(hub, v) * (1 + random.nextInt(20)));
      }
      for (int i = 0; i < LINKS / 2 && n > 1; i++) {
        int v = (hub + 1 + random.nextInt(n - 1)) % n;
        exceptions.put(new Edge(hub, v), graph.weight(hub, v) / 1000);
      }
    }
    return Instance.of("points-" + n + "-" + k, graph.except(exceptions)).withPoints(places);
  }
}

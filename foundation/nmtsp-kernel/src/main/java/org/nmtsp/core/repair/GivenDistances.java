package org.nmtsp.core.repair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Dijkstra's algorithm on given numbers that the working weights do not hold. Doubles only rule out
 * the links that are plainly no shortcut.
 */
final class GivenDistances {
  /** Far above the relative error of a sum of 20,000 doubles. */
  private static final double SLACK = 1 + 1e-9;

  private final MatrixGraph graph;
  private final int[][] links;
  private final double[][] estimates;

  private record Reached(int vertex, BigDecimal distance, double estimate) {}

  GivenDistances(MatrixGraph graph, int[][] links) {
    this.graph = graph;
    this.links = links;
    estimates =
        IntStream.range(0, links.length)
            .mapToObj(
                u ->
                    Arrays.stream(links[u])
                        .mapToDouble(v -> graph.givenWeight(u, v).doubleValue())
                        .toArray())
            .toArray(double[][]::new);
  }

  /** The distance to each vertex, or null where there is no path. */
  @Nullable BigDecimal[] from(int source) {
    @Nullable BigDecimal[] distance = new BigDecimal[links.length];
    double[] cutoff = new double[links.length];
    Arrays.fill(cutoff, Double.POSITIVE_INFINITY);
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::distance));
    for (Reached at = new Reached(source, BigDecimal.ZERO, 0); at != null; at = queue.poll()) {
      int u = at.vertex();
      if (distance[u] != null) {
        continue;
      }
      distance[u] = at.distance();
      for (int i = 0; i < links[u].length; i++) {
        int v = links[u][i];
        double estimate = at.estimate() + estimates[u][i];
        if (estimate <= cutoff[v] && distance[v] == null) {
          cutoff[v] = Math.min(cutoff[v], estimate * SLACK + Double.MIN_NORMAL);
          queue.add(new Reached(v, at.distance().add(graph.givenWeight(u, v)), estimate));
        }
      }
    }
    return distance;
  }
}

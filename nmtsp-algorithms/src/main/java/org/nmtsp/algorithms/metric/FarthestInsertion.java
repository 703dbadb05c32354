package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;

/**
 * Grows a cycle from vertex 0: the vertex farthest from it goes in where it adds least, in O(n²) in
 * all. The ratio that is proved for it grows with log n, so it declares none.
 */
@Id(
    value = "farthest-insertion",
    description = "Inserts the farthest vertex where it adds least; no constant ratio is known")
final class FarthestInsertion implements MetricTspOracle {
  private static final long IN_CYCLE = -1;

  @Inject
  FarthestInsertion() {}

  @Override
  public Tour tour(Graph graph, Context context) {
    int n = graph.size();
    int[] cycle = new int[n];
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    int newest = 0;
    for (int size = 1; size < n; size++) {
      newest = farthest(graph, distance, newest);
      int place = cheapestPlace(graph, cycle, size, newest);
      System.arraycopy(cycle, place, cycle, place + 1, size - place);
      cycle[place] = newest;
    }
    return Tour.of(cycle);
  }

  /** Updates the distances to the cycle for its newest vertex, and finds the largest. */
  private static int farthest(Graph graph, long[] distance, int newest) {
    distance[newest] = IN_CYCLE;
    int farthest = 0;
    for (int v = 0; v < distance.length; v++) {
      distance[v] = Math.min(distance[v], graph.weight(newest, v));
      if (distance[v] > distance[farthest]) {
        farthest = v;
      }
    }
    return farthest;
  }

  private static int cheapestPlace(Graph graph, int[] cycle, int size, int v) {
    int best = 1;
    long least = Long.MAX_VALUE;
    for (int place = 1; place <= size; place++) {
      int a = cycle[place - 1];
      int b = cycle[place % size];
      long added = graph.weight(v, a) + graph.weight(v, b) - graph.weight(a, b);
      if (added < least) {
        least = added;
        best = place;
      }
    }
    return best;
  }
}

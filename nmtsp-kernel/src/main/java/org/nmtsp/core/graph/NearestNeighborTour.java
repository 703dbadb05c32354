package org.nmtsp.core.graph;

import java.util.stream.IntStream;
import org.nmtsp.api.Tour;

/** The nearest-neighbour tour: O(n²) on any graph, and the tour of last resort. */
public final class NearestNeighborTour {
  private NearestNeighborTour() {}

  /** The tour from vertex 0. */
  public static Tour of(MatrixGraph graph) {
    int[] order = IntStream.range(0, graph.size()).toArray();
    for (int i = 1; i < order.length; i++) {
      int from = order[i - 1];
      int best = i;
      long least = Long.MAX_VALUE;
      for (int j = i; j < order.length; j++) {
        long weight = graph.weight(from, order[j]);
        if (weight < least) {
          least = weight;
          best = j;
        }
      }
      // A shift keeps the rest in rising order, which is the order that the row is read in.
      int next = order[best];
      System.arraycopy(order, i, order, i + 1, best - i);
      order[i] = next;
    }
    return Tour.of(order);
  }
}

package org.nmtsp.core.graph;

import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;

/** The nearest-neighbour tour: O(n²) on any graph, and the tour of last resort. */
public final class NearestNeighborTour {
  private NearestNeighborTour() {}

  private record Known(Tour tour) {}

  /** The same, computed once in a run. */
  public static Tour of(MatrixGraph graph, Context context) {
    return context.once(graph, Known.class, () -> new Known(of(graph))).tour();
  }

  /** The tour from vertex 0. */
  public static Tour of(MatrixGraph graph) {
    int[] order = IntStream.range(0, graph.size()).toArray();
    for (int i = 1; i < order.length; i++) {
      int from = order[i - 1];
      int best =
          graph.isNarrow()
              ? nearest(graph.narrowRow(from), order, i)
              : nearest(graph.wideRow(from), order, i);
      // A shift keeps the rest in rising order, which is the order that the row is read in.
      int next = order[best];
      System.arraycopy(order, i, order, i + 1, best - i);
      order[i] = next;
    }
    return Tour.of(order);
  }

  private static int nearest(int[] row, int[] order, int first) {
    int best = first;
    int least = row[order[first]];
    for (int j = first + 1; j < order.length; j++) {
      if (row[order[j]] < least) {
        least = row[order[j]];
        best = j;
      }
    }
    return best;
  }

  private static int nearest(long[] row, int[] order, int first) {
    int best = first;
    long least = row[order[first]];
    for (int j = first + 1; j < order.length; j++) {
      if (row[order[j]] < least) {
        least = row[order[j]];
        best = j;
      }
    }
    return best;
  }
}

package org.nmtsp.core.graph;

import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** The nearest-neighbour tour: O(n²) on any graph, and the tour of last resort. */
public final class NearestNeighborTour {
  private NearestNeighborTour() {}

  private record Known(Tour tour) {}

  /** The same, computed once in a run. */
  public static Tour of(MatrixGraph graph, Context context) {
    return context.once(graph, Known.class, () -> new Known(of(graph))).tour();
  }

  /** The same for a table that is no matrix. */
  public static Tour ofArcs(Graph arcs, Context context) {
    long[] row = new long[arcs.size()];
    Choice choice =
        (from, order, first) -> {
          for (int j = first; j < order.length; j++) {
            row[order[j]] = arcs.weight(from, order[j]);
          }
          return nearest(row, order, first);
        };
    return context.once(arcs, Known.class, () -> new Known(walk(row.length, choice))).tour();
  }

  /** The tour from vertex 0. */
  public static Tour of(MatrixGraph graph) {
    return walk(
        graph.size(),
        (from, order, first) ->
            graph.isNarrow()
                ? nearest(graph.narrowRow(from), order, first)
                : nearest(graph.wideRow(from), order, first));
  }

  /** Gives the index, from {@code first} on, of the vertex to go to. */
  private interface Choice {
    int next(int from, int[] order, int first);
  }

  private static Tour walk(int n, Choice choice) {
    int[] order = IntStream.range(0, n).toArray();
    for (int i = 1; i < order.length; i++) {
      int best = choice.next(order[i - 1], order, i);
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

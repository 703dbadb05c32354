package org.nmtsp.exact;

import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SubsetPaths;

/** Where the searches hand over to the dynamic programme, which near-ties do not slow down. */
public final class SmallGraphs {
  /** Up to this size it is faster. */
  public static final int TINY = 12;

  /** Up to this size its table, of 88 MB at most, can stand in for a search that stalls. */
  public static final int SMALL = 20;

  private SmallGraphs() {}

  /** An optimal tour of a tiny graph. */
  public static Tour tour(MatrixGraph graph, Context context) {
    return closing(SubsetPaths.lightest(graph, 0, 0, context));
  }

  public static Optional<Tour> tourInTime(MatrixGraph graph, Context context) {
    return pathInTime(graph, 0, 0, context).map(SmallGraphs::closing);
  }

  public static Optional<int[]> pathInTime(
      MatrixGraph graph, int source, int target, Context context) {
    try {
      return Optional.of(SubsetPaths.lightest(graph, source, target, context));
    } catch (OutOfTimeException e) {
      return Optional.empty();
    }
  }

  private static Tour closing(int[] closedPath) {
    return Tour.of(Arrays.copyOf(closedPath, closedPath.length - 1));
  }
}

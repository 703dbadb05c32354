package org.nmtsp.exact;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.SubsetPaths;

/** The dynamic programme of Bellman, and of Held and Karp: O(2ⁿ n²) time and O(2ⁿ n) memory. */
@Id(value = "held-karp", description = "Dynamic programming over subsets, up to about 25 vertices")
final class HeldKarp implements ExactTspOracle {
  /** The table is one array, so its length must fit an int. */
  private static final int MOST_INNER_VERTICES = 26;

  @Inject
  HeldKarp() {}

  @Override
  public Tour tour(Graph graph, Context context) {
    return Tour.of(Arrays.copyOf(path(graph, 0, 0, context), graph.size()));
  }

  @Override
  public int[] path(Graph graph, int source, int target, Context context) {
    requireMemory(graph.size(), graph.size() - (source == target ? 1 : 2));
    return SubsetPaths.lightest(MatrixGraph.of(graph), source, target, context);
  }

  @Override
  public Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
    return graph.size() <= SmallGraphs.SMALL
        ? SmallGraphs.tourInTime(MatrixGraph.of(graph), context)
        : Optional.empty();
  }

  private static void requireMemory(int n, int inner) {
    long heap = Runtime.getRuntime().maxMemory();
    if (inner > MOST_INNER_VERTICES || SubsetPaths.bytes(inner) > heap / 2) {
      throw new LimitException(
          "held-karp cannot solve "
              + n
              + " vertices: its table of 2^"
              + inner
              + " subsets does not fit in memory; use --exact-oracle branch-and-cut or"
              + " branch-and-bound, or --algorithm auto");
    }
  }
}

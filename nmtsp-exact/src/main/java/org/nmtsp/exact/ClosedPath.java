package org.nmtsp.exact;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/** A path problem as a tour problem. The ends are the vertices 0 and 1, whose edge weighs 0. */
public final class ClosedPath {
  private final int[] names;
  private final MatrixGraph graph;

  public ClosedPath(MatrixGraph original, int source, int target) {
    int n = original.size();
    names =
        IntStream.concat(
                IntStream.of(source, target),
                IntStream.range(0, n).filter(v -> v != source && v != target))
            .toArray();
    graph =
        MatrixGraph.tabulate(
            n, original.scale(), (u, v) -> u + v == 1 ? 0 : original.weight(names[u], names[v]));
  }

  /** The paths are its tours through the edge from 0 to 1. */
  public MatrixGraph graph() {
    return graph;
  }

  /**
   * For heuristics: a toll on all other edges at the vertices 0 and 1. Weights shrink first if it
   * would not fit.
   */
  public MatrixGraph favouringTheEdge() {
    int shift = graph.maxWeight() > MatrixGraph.weightLimit(graph.size()) ? 2 : 0;
    long toll = 2 * (graph.maxWeight() >> shift);
    return MatrixGraph.tabulate(
        graph.size(),
        graph.scale(),
        (u, v) -> (graph.weight(u, v) >> shift) + ((u < 2) != (v < 2) ? toll : 0));
  }

  /** The tour from vertex 0 to vertex 1. It is the same cycle if the two are neighbours. */
  public static Tour throughTheEdge(Tour tour) {
    Tour rotated = tour.startingAt(0);
    int[] order = (rotated.vertex(1) == 1 ? rotated.reversed() : rotated).toArray();
    Ints.rotate(order, -1, Ints.indexOf(order, 1), order.length);
    return Tour.of(order);
  }

  /** A tour through the edge as a path of the original graph. */
  public int[] open(Tour tour) {
    return Arrays.stream(throughTheEdge(tour).toArray()).map(v -> names[v]).toArray();
  }
}

package org.nmtsp.algorithms.metric.external;

import java.util.Arrays;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Makes a small problem large enough for any solver, with copies of its last vertex. Below 10
 * vertices Concorde refuses weights above 32768, and below 9 linkern refuses everything. In a
 * metric graph the copies leave the optimum as it is, and skipping them makes no tour heavier.
 */
final class Padding {
  static final int SIZE = 10;

  private Padding() {}

  static MatrixGraph pad(MatrixGraph graph) {
    int last = graph.size() - 1;
    return MatrixGraph.tabulate(
        SIZE,
        graph.scale(),
        (u, v) -> Math.min(u, v) >= last ? 0 : graph.weight(Math.min(u, last), Math.min(v, last)));
  }

  /** The tour of the first n vertices. */
  static Tour strip(Tour tour, int n) {
    return Tour.of(Arrays.stream(tour.toArray()).filter(v -> v < n).toArray());
  }
}

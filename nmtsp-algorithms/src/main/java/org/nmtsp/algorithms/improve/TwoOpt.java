package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.MatrixGraph;

/** Plain 2-opt over all pairs of edges, to a local optimum: the baseline for ablations. */
@Id(value = "two-opt", description = "Reverses segments until no reversal helps")
final class TwoOpt implements TourImprover {
  @Inject
  TwoOpt() {}

  @Override
  public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    int[] order = start.toArray();
    Context descent = LeastWork.context(order.length, context);
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int i = 1; i < order.length - 1 && !descent.expired(); i++) {
        improved |= reverseFrom(matrix, order, i);
      }
    }
    return Tour.of(order);
  }

  /** Makes the best reversal that starts at position i, if one helps. */
  private static boolean reverseFrom(MatrixGraph graph, int[] order, int i) {
    int a = order[i - 1];
    int b = order[i];
    long bestGain = 0;
    int last = i;
    for (int j = i + 1; j < order.length; j++) {
      int c = order[j];
      int d = order[j + 1 == order.length ? 0 : j + 1];
      long gain = graph.weight(a, b) + graph.weight(c, d) - graph.weight(a, c) - graph.weight(b, d);
      if (gain > bestGain) {
        bestGain = gain;
        last = j;
      }
    }
    Ints.reverse(order, i, last + 1);
    return bestGain > 0;
  }
}

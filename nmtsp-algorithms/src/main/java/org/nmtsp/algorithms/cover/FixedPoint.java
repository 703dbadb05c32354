package org.nmtsp.algorithms.cover;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;

/**
 * The integers in which bounds are computed: weights times an even precision, with room for every
 * sum. Weights too large for that lose their low bits first, which can only lower a bound.
 */
final class FixedPoint {
  private static final long HEADROOM = 256;
  private static final long FINEST = 1024;
  private final MatrixGraph graph;
  private final int shift;
  private final long precision;
  private final long largest;

  FixedPoint(MatrixGraph metric) {
    int n = metric.size();
    // By the triangle inequality, no weight exceeds twice the largest at one vertex.
    long most =
        Math.max(
            1, 2 * IntStream.range(0, n).mapToLong(v -> metric.weight(0, v)).max().orElseThrow());
    long room = Long.MAX_VALUE / HEADROOM / n;
    int bits = 0;
    while ((most >> bits) > room / 2) {
      bits++;
    }
    shift = bits;
    graph =
        shift == 0 ? metric : MatrixGraph.tabulate(n, 0, (u, v) -> metric.weight(u, v) >> shift);
    precision = Math.min(FINEST, Long.highestOneBit(room / (most >> shift)));
    largest = precision * (most >> shift);
  }

  long weight(int u, int v) {
    return precision * graph.weight(u, v);
  }

  /** No weight on the grid exceeds this. */
  long largest() {
    return largest;
  }

  Costs costs(long[] potentials) {
    return new Costs(graph, precision, potentials);
  }

  /** A bound on the grid as a bound on the graph's weights. */
  long toBound(long value) {
    return LongMath.divide(Math.max(0, value), precision, RoundingMode.CEILING) << shift;
  }

  /** About where a weight lies on the grid. */
  double locate(long weight) {
    return (double) (weight >> shift) * precision;
  }
}

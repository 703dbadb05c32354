package org.nmtsp.lp.subtour;

import com.google.common.math.LongMath;
import org.nmtsp.core.graph.MatrixGraph;

/** A graph, with the two units of the exact arithmetic on it. */
public final class Weights {
  private static final int FINEST_BITS = 24;

  /** The bits that a scaled weight may take, which leaves room for sums of dual values. */
  private static final int WEIGHT_BITS = 58;

  public final MatrixGraph graph;

  /** Exact dual values are multiples of its inverse. */
  public final long scale;

  /** Every weight is a multiple of this. */
  public final long step;

  public Weights(MatrixGraph graph) {
    this.graph = graph;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(graph.maxWeight());
    scale = 1L << Math.max(0, Math.min(FINEST_BITS, WEIGHT_BITS - bits));
    long divisor = 0;
    for (int u = 0; u < graph.size() && divisor != 1; u++) {
      for (int v = 0; v < u; v++) {
        divisor = LongMath.gcd(divisor, graph.weight(u, v));
      }
    }
    step = Math.max(1, divisor);
  }
}

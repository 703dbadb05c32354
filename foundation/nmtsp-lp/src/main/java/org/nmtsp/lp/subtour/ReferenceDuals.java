package org.nmtsp.lp.subtour;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.SkipLine;
import org.nmtsp.lp.separate.Cut;

/**
 * Exact duals that a programme's costs are measured from, and the weight that counts as 1 there.
 * The programme then finds only a correction. So a toll on all tours cannot swamp the costs, and
 * differences that a double cannot hold beside the weights come into view under a closer reference.
 */
public final class ReferenceDuals {
  private static final double LARGEST_COST = 1e6;

  public final double unit;
  private final long scale;
  private final long[] atVertices;
  private final Map<Cut, Long> atCuts = new HashMap<>();

  public ReferenceDuals(Duals duals, double unit, long scale) {
    this.unit = unit;
    this.scale = scale;
    atVertices = duals.atVertices;
    for (int i = 0; i < duals.atRows.length; i++) {
      atCuts.put(duals.rows.get(i).cut(), duals.atRows[i]);
    }
  }

  /** Makes the second cheapest edge at each vertex about free, and the next few cost about 1. */
  public static ReferenceDuals first(Weights weights) {
    MatrixGraph graph = weights.graph;
    long[] none = new long[graph.size()];
    long[] tolls = new long[graph.size()];
    Arrays.setAll(tolls, v -> lightest(graph, v, none)[1] / 2);
    double[] spreads = new double[graph.size()];
    for (int v = 0; v < graph.size(); v++) {
      long[] lightest = lightest(graph, v, tolls);
      tolls[v] = lightest[1];
      spreads[v] = (double) (lightest[lightest.length - 1] - lightest[1]);
    }
    double[] positive = Arrays.stream(spreads).filter(spread -> spread > 0).sorted().toArray();
    return new ReferenceDuals(
        Duals.of(
            Arrays.stream(tolls).map(t -> t * weights.scale).toArray(), List.of(), new long[0]),
        Math.max((double) weights.step, positive.length == 0 ? 0 : positive[positive.length / 2]),
        weights.scale);
  }

  /** The few least weights of the edges that a vertex may use, less the tolls of the other ends. */
  private static long[] lightest(MatrixGraph graph, int v, long[] tolls) {
    long[] least = new long[Math.min(5, graph.size() - 1)];
    Arrays.fill(least, Long.MAX_VALUE);
    SkipLine line = SkipLine.of(graph).orElse(null);
    for (int u = 0; u < tolls.length; u++) {
      long weight =
          line == null || line.allows(v, u) ? graph.weight(v, u) - tolls[u] : Long.MAX_VALUE;
      for (int at = least.length - 1; at >= 0 && weight < least[at] && u != v; at--) {
        if (at + 1 < least.length) {
          least[at + 1] = least[at];
        }
        least[at] = weight;
      }
    }
    return Arrays.stream(least).filter(weight -> weight < Long.MAX_VALUE).toArray();
  }

  /** Its duals of the degree equations and of these rows. */
  Duals on(List<CutRow> rows) {
    List<CutRow> priced = rows.stream().filter(row -> atCuts.containsKey(row.cut())).toList();
    return Duals.of(atVertices, priced, priced.stream().mapToLong(this::at).toArray());
  }

  long at(int vertex) {
    return atVertices[vertex];
  }

  long at(CutRow row) {
    return atCuts.getOrDefault(row.cut(), 0L);
  }

  /** An exact value as a cost. One that is clamped only steers less well. */
  double cost(long exact) {
    return Doubles.constrainToRange(
        (double) exact / (double) scale / unit, -LARGEST_COST, LARGEST_COST);
  }

  /** A correction as an exact value, small enough to be added to another. */
  long exact(double dual) {
    return Math.round(Doubles.constrainToRange(dual * unit * (double) scale, -0x1p62, 0x1p62));
  }
}

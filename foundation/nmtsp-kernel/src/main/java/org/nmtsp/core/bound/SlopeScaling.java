package org.nmtsp.core.bound;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.tree.Edges;

/**
 * A preconditioner for directed tables. To raise a place's exit and lower its entry by as much is
 * to give it a height, so that arcs cost more one way and less the other. Only differences of
 * heights count, and plain subgradients need about n steps to build a slope across the whole table.
 * So the heights move by the solution of a Laplace equation on the sparse graph, whose sources are
 * the places that a 1-tree leaves more often than it enters them.
 *
 * <p>The direction changes slowly, so a few sweeps of over-relaxation keep that solution current.
 */
final class SlopeScaling implements Scaling {
  private static final int SWEEPS = 2;
  private static final double OVER_RELAXATION = 1.7;

  private final TwinGraph graph;
  private final Scaling clusters;
  private final int[][] neighbors;
  private final double meanDegree;
  private final double[] height;

  SlopeScaling(TwinGraph graph, Edges sparse, Scaling clusters) {
    this.graph = graph;
    this.clusters = clusters;
    int m = graph.arcs().size();
    neighbors = new int[m][0];
    for (int e = 0; e < sparse.size(); e++) {
      int u = graph.place(sparse.from(e));
      int v = graph.place(sparse.to(e));
      if (u != v) {
        neighbors[u] = Ints.concat(neighbors[u], new int[] {v});
        neighbors[v] = Ints.concat(neighbors[v], new int[] {u});
      }
    }
    meanDegree = Arrays.stream(neighbors).mapToInt(near -> near.length).average().orElseThrow();
    height = new double[m];
  }

  @Override
  public double apply(double[] direction, double[] scaled) {
    double product = clusters.apply(direction, scaled);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      relax(direction);
    }
    double slope = 0;
    for (int v = 0; v < height.length; v++) {
      scaled[graph.exit(v)] += height[v];
      scaled[graph.entry(v)] -= height[v];
      slope += height[v] * source(direction, v);
    }
    return product + Math.abs(slope);
  }

  private double source(double[] direction, int v) {
    return direction[graph.exit(v)] - direction[graph.entry(v)];
  }

  private void relax(double[] direction) {
    // The leak keeps the heights from drifting all together.
    double leak = meanDegree / height.length;
    for (int v = 0; v < height.length; v++) {
      double sum = meanDegree * source(direction, v);
      for (int u : neighbors[v]) {
        sum += height[u];
      }
      height[v] += OVER_RELAXATION * (sum / (neighbors[v].length + leak) - height[v]);
    }
  }
}

package org.nmtsp.core.tree;

import java.util.Arrays;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Edge costs {@code precision * w(u, v) + π(u) + π(v)}. Potentials π add the same to every tour,
 * and the precision lets them be finer than the weights while all arithmetic stays exact.
 */
public final class Costs {
  private final MatrixGraph graph;
  private final long precision;
  private final long[] potentials;

  public Costs(MatrixGraph graph, long precision, long[] potentials) {
    this.graph = graph;
    this.precision = precision;
    this.potentials = potentials.clone();
  }

  /** The weights themselves. */
  public static Costs plain(MatrixGraph graph) {
    return new Costs(graph, 1, new long[graph.size()]);
  }

  public MatrixGraph graph() {
    return graph;
  }

  public long precision() {
    return precision;
  }

  public long potential(int v) {
    return potentials[v];
  }

  public long between(int u, int v) {
    return precision * graph.weight(u, v) + potentials[u] + potentials[v];
  }

  /** What the potentials add to every tour. */
  public long tourOffset() {
    return 2 * Arrays.stream(potentials).sum();
  }
}

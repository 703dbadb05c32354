package org.nmtsp.core.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Edge costs {@code precision * w(u, v) + π(u) + π(v)}. Potentials π add the same to every tour,
 * and the precision lets them be finer than the weights while all arithmetic stays exact.
 */
public final class Costs implements SpanningTree.Rows {
  private final Graph graph;

  /** The same graph if it is a matrix, whose weights then take no virtual call. */
  private final @Nullable MatrixGraph matrix;

  private final long precision;
  private final long[] potentials;

  public Costs(MatrixGraph graph, long precision, long[] potentials) {
    this((Graph) graph, precision, potentials);
  }

  /** On any graph. Its weights are asked for when they are needed. */
  public Costs(Graph graph, long precision, long[] potentials) {
    this.graph = graph;
    matrix = graph instanceof MatrixGraph table ? table : null;
    this.precision = precision;
    this.potentials = potentials.clone();
  }

  /** The weights themselves. */
  public static Costs plain(MatrixGraph graph) {
    return new Costs(graph, 1, new long[graph.size()]);
  }

  /** The graph as a matrix, which is made if it is none. */
  public MatrixGraph graph() {
    return MatrixGraph.of(graph);
  }

  /** The graph as it was given. */
  public Graph weights() {
    return graph;
  }

  public long precision() {
    return precision;
  }

  public long potential(int v) {
    return potentials[v];
  }

  public long between(int u, int v) {
    return precision * (matrix != null ? matrix.weight(u, v) : graph.weight(u, v))
        + potentials[u]
        + potentials[v];
  }

  /**
   * Writes the costs from u to the vertices at {@code from} and later indices. The passes over all
   * pairs use it, as it is fast even before the optimising compiler has seen it.
   */
  @Override
  public void fill(int u, int[] vertices, int from, long[] costs) {
    long own = potentials[u];
    long[] others = potentials;
    long factor = precision;
    MatrixGraph rows = matrix;
    if (rows == null) {
      for (int i = from; i < vertices.length; i++) {
        costs[i] = between(u, vertices[i]);
      }
    } else if (rows.isNarrow()) {
      int[] row = rows.narrowRow(u);
      for (int i = from; i < vertices.length; i++) {
        int v = vertices[i];
        costs[i] = factor * row[v] + own + others[v];
      }
    } else {
      long[] row = rows.wideRow(u);
      for (int i = from; i < vertices.length; i++) {
        int v = vertices[i];
        costs[i] = factor * row[v] + own + others[v];
      }
    }
  }

  /** What the potentials add to every tour. */
  public long tourOffset() {
    return 2 * Arrays.stream(potentials).sum();
  }
}

package org.nmtsp.core.triangle;

import java.util.Arrays;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Counts violating triangles by their highest vertex. A triangle with sides x, y and z violates
 * exactly if one of x + y - z, x - y + z and y - x + z has its sign bit set.
 */
abstract class TriangleTally {
  static TriangleTally of(MatrixGraph graph) {
    return graph.isNarrow() ? new Narrow(graph) : new Wide(graph);
  }

  /** Tallies the triangles (a, b, c) for each c above b. */
  abstract void add(int a, int b);

  /** Empties the tally from a vertex on, marks the vertices that had a count, and gives the sum. */
  abstract long drain(int from, boolean[] marks);

  private static final class Narrow extends TriangleTally {
    private final MatrixGraph graph;
    private final int[] hits;

    Narrow(MatrixGraph graph) {
      this.graph = graph;
      this.hits = new int[graph.size()];
    }

    @Override
    void add(int a, int b) {
      int[] x = graph.narrowRow(a);
      int[] y = graph.narrowRow(b);
      int[] tally = hits;
      int z = x[b];
      for (int c = b + 1; c < tally.length; c++) {
        tally[c] += ((x[c] + y[c] - z) | (z - Math.abs(x[c] - y[c]))) >>> 31;
      }
    }

    @Override
    long drain(int from, boolean[] marks) {
      long sum = 0;
      for (int c = from; c < hits.length; c++) {
        if (hits[c] != 0) {
          sum += hits[c];
          hits[c] = 0;
          marks[c] = true;
        }
      }
      return sum;
    }
  }

  private static final class Wide extends TriangleTally {
    private final MatrixGraph graph;
    private final long[] hits;

    Wide(MatrixGraph graph) {
      this.graph = graph;
      this.hits = new long[graph.size()];
    }

    @Override
    void add(int a, int b) {
      long[] x = graph.wideRow(a);
      long[] y = graph.wideRow(b);
      long[] tally = hits;
      long z = x[b];
      for (int c = b + 1; c < tally.length; c++) {
        long d = x[c] - y[c];
        tally[c] += ((x[c] + y[c] - z) | (z - d) | (z + d)) >>> 63;
      }
    }

    @Override
    long drain(int from, boolean[] marks) {
      long sum = 0;
      for (int c = from; c < hits.length; c++) {
        if (hits[c] != 0) {
          sum += hits[c];
          marks[c] = true;
        }
      }
      Arrays.fill(hits, from, hits.length, 0);
      return sum;
    }
  }
}

package org.nmtsp.exact.violating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.nmtsp.api.Budget;
import org.nmtsp.core.graph.MatrixGraph;

/** Finds violating triangles in the matrix and hands them to the pool. */
final class TriangleSweep {
  /** So many rows stay in the cache while each other row streams past them. */
  private static final int BLOCK = 32;

  /** So many cells of a vectorised loop cost about one step of effort. */
  private static final int CELLS_PER_UNIT = 32;

  private static final int SAMPLES_PER_VERTEX = 16;
  private final MatrixGraph graph;
  private final TrianglePool pool;
  private final Budget budget;
  private final Budget effort;

  /** 1 for the vertices that are still looked at, else 0. */
  private final int[] open;

  TriangleSweep(MatrixGraph graph, TrianglePool pool, Budget budget, Budget effort) {
    this.graph = graph;
    this.pool = pool;
    this.budget = budget;
    this.effort = effort;
    this.open = new int[graph.size()];
  }

  /** Pools one triangle on each of some random edges, which shows the vertices that lie in many. */
  void sample(SplittableRandom random) {
    int n = graph.size();
    Arrays.fill(open, 1);
    Budget part = effort.part(0.1);
    for (int i = 0; i < SAMPLES_PER_VERTEX * n && !part.expired(); i++) {
      int a = random.nextInt(n);
      int b = random.nextInt(n);
      if (count(a, b, n) > 0) {
        int c = random.nextInt(n);
        while (!violates(a, b, c)) {
          c = c + 1 == n ? 0 : c + 1;
        }
        pool.add(a, b, c);
      }
      part.book(1 + n / CELLS_PER_UNIT);
    }
  }

  /**
   * Extends a set until it meets every violating triangle, and pools those that it missed. Once a
   * vertex lies in {@code quota} of them, a corner joins the set and is looked at no more. If time
   * ends, so does every vertex that was not reached.
   */
  BitSet complete(BitSet start, int quota) {
    int n = graph.size();
    BitSet set = (BitSet) start.clone();
    Arrays.setAll(open, v -> start.get(v) ? 0 : 1);
    int[] seen = new int[n];
    for (int first = 2; first < n; first += BLOCK) {
      int end = Math.min(n, first + BLOCK);
      if (budget.expired()) {
        set.set(first, n);
        break;
      }
      long cells = 0;
      for (int b = 1; b < end; b++) {
        for (int a = Math.max(first, b + 1); a < end && open[b] != 0; a++) {
          if (open[a] != 0) {
            cells += b;
            if (count(a, b, b) > 0) {
              collect(a, b, quota, seen, set);
              cells += 4L * b;
            }
          }
        }
      }
      effort.book(end + cells / CELLS_PER_UNIT);
    }
    return set;
  }

  private void collect(int a, int b, int quota, int[] seen, BitSet set) {
    for (int c = 0; c < b; c++) {
      if (open[c] != 0 && violates(a, b, c)) {
        pool.add(a, b, c);
        int corner = pool.busiest(a, b, c);
        seen[a]++;
        seen[b]++;
        seen[c]++;
        if (Math.max(seen[a], Math.max(seen[b], seen[c])) >= quota) {
          set.set(corner);
          open[corner] = 0;
          if (corner != c) {
            return;
          }
        } else if (!set.get(a) && !set.get(b) && !set.get(c)) {
          set.set(corner);
        }
      }
    }
  }

  private boolean violates(int a, int b, int c) {
    long x = graph.weight(a, c);
    long y = graph.weight(b, c);
    long z = graph.weight(a, b);
    return z > x + y || z < Math.abs(x - y);
  }

  /** The open vertices below {@code end} that violate with a and b, counted without a branch. */
  private int count(int a, int b, int end) {
    int[] mask = open;
    int count = 0;
    if (graph.isNarrow()) {
      int[] x = graph.narrowRow(a);
      int[] y = graph.narrowRow(b);
      int z = x[b];
      for (int c = 0; c < end; c++) {
        count += (((x[c] + y[c] - z) | (z - Math.abs(x[c] - y[c]))) >>> 31) & mask[c];
      }
    } else {
      long[] x = graph.wideRow(a);
      long[] y = graph.wideRow(b);
      long z = x[b];
      for (int c = 0; c < end; c++) {
        count += (int) (((x[c] + y[c] - z) | (z - Math.abs(x[c] - y[c]))) >>> 63) & mask[c];
      }
    }
    return count;
  }
}

package org.nmtsp.core.tree;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The subset dynamic programme for paths with given ends that share out a set of inner vertices.
 * With one path it is Held and Karp's. The paths are filled one after another, so k paths and m
 * inner vertices take O(k 2^m m²) time.
 */
public final class SubsetPaths {
  private static final long NONE = Long.MAX_VALUE / 2;

  private final MatrixGraph graph;
  private final int[] inner;
  private final int m;

  /**
   * At {@code set * m + j}: the least weight that covers the set, with the open path at inner
   * vertex j.
   */
  private final long[] open;

  private SubsetPaths(MatrixGraph graph, int[] inner) {
    this.graph = graph;
    this.inner = inner;
    m = inner.length;
    open = new long[m * (1 << m)];
  }

  /** The memory that one path over m inner vertices takes. */
  public static long bytes(int m) {
    return (m + 2L) * Long.BYTES * (1L << m);
  }

  /**
   * The lightest paths from each source to its target that together visit each inner vertex once.
   *
   * @throws OutOfTimeException if the budget ends first
   */
  public static int[][] lightest(
      MatrixGraph graph, int[] sources, int[] targets, int[] inner, Context context) {
    SubsetPaths table = new SubsetPaths(graph, inner);
    int k = sources.length;
    // closed[i][set]: the least weight of the first i paths if they cover exactly that set.
    long[][] closed = new long[k + 1][1 << inner.length];
    Arrays.fill(closed[0], 1, closed[0].length, NONE);
    for (int i = 0; i < k; i++) {
      table.fill(sources[i], targets[i], closed[i], closed[i + 1], context);
    }
    int[][] paths = new int[k][];
    int set = (1 << inner.length) - 1;
    for (int i = k - 1; i >= 0; i--) {
      if (i < k - 1) {
        table.fill(sources[i], targets[i], closed[i], closed[i + 1], context);
      }
      List<Integer> backwards = new ArrayList<>(List.of(targets[i]));
      set = table.trace(sources[i], closed[i], set, backwards);
      paths[i] = Ints.toArray(Lists.reverse(backwards));
    }
    return paths;
  }

  /** The lightest path through all vertices. If its ends are the same, it is a closed tour. */
  public static int[] lightest(MatrixGraph graph, int source, int target, Context context) {
    int[] inner =
        IntStream.range(0, graph.size()).filter(v -> v != source && v != target).toArray();
    return lightest(graph, new int[] {source}, new int[] {target}, inner, context)[0];
  }

  private void fill(int source, int target, long[] before, long[] after, Context context) {
    for (int set = 0; set < before.length; set++) {
      if ((set & 0xFFFF) == 0xFFFF && context.expired()) {
        throw new OutOfTimeException("the dynamic programme");
      }
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int j = Integer.numberOfTrailingZeros(rest);
        open[set * m + j] = reach(inner[j], set ^ (1 << j), source, before);
      }
      after[set] = reach(target, set, source, before);
    }
  }

  /** The least weight that covers the set and then steps to v. */
  private long reach(int v, int set, int source, long[] before) {
    long best = Math.min(NONE, before[set] + graph.weight(v, source));
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int j = Integer.numberOfTrailingZeros(rest);
      best = Math.min(best, open[set * m + j] + graph.weight(v, inner[j]));
    }
    return best;
  }

  /** Extends the path back to its source, and gives the set that the earlier paths cover. */
  private int trace(int source, long[] before, int covered, List<Integer> backwards) {
    int set = covered;
    int v = backwards.get(0);
    for (long weight = reach(v, set, source, before);
        weight != before[set] + graph.weight(v, source); ) {
      int j = 0;
      while ((set >> j & 1) == 0 || open[set * m + j] + graph.weight(v, inner[j]) != weight) {
        j++;
      }
      weight = open[set * m + j];
      set ^= 1 << j;
      v = inner[j];
      backwards.add(v);
    }
    backwards.add(source);
    return set;
  }
}

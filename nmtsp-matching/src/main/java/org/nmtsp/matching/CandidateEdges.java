package org.nmtsp.matching;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.tree.Edges;

/** A growing set of edges, numbered in the order of their arrival. */
final class CandidateEdges {
  private final int vertices;
  private final Set<Long> present = new HashSet<>();
  private int[] ends;
  private int size;

  CandidateEdges(int vertices) {
    this.vertices = vertices;
    ends = new int[2 * vertices];
  }

  /**
   * Adds up to {@code count} edges at u, those of least cost below {@code limit}, and tells whether
   * any cost was below it.
   */
  @CanIgnoreReturnValue
  boolean addCheapest(PairSearch search, int u, int count, long limit, IntToLongFunction costs) {
    int[] best = new int[count];
    long[] least = new long[count];
    Arrays.fill(least, limit);
    search.below(
        u,
        limit,
        v -> {
          long cost = costs.applyAsLong(v);
          int at = count - 1;
          if (cost < least[at]) {
            for (; at > 0 && least[at - 1] > cost; at--) {
              best[at] = best[at - 1];
              least[at] = least[at - 1];
            }
            best[at] = v;
            least[at] = cost;
          }
          return least[count - 1];
        });
    for (int i = 0; i < count && least[i] < limit; i++) {
      add(u, best[i]);
    }
    return least[0] < limit;
  }

  void addAll(Edges edges) {
    IntStream.range(0, edges.size()).forEach(e -> add(edges.from(e), edges.to(e)));
  }

  void add(int u, int v) {
    int high = Math.max(u, v);
    int low = Math.min(u, v);
    if (present.add((long) high * vertices + low)) {
      ends = Ints.ensureCapacity(ends, 2 * size + 2, ends.length);
      ends[2 * size] = low;
      ends[2 * size + 1] = high;
      size++;
    }
  }

  int size() {
    return size;
  }

  int source(int edge) {
    return ends[2 * edge];
  }

  int target(int edge) {
    return ends[2 * edge + 1];
  }
}

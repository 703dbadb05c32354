package org.nmtsp.core.directed;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Tour;

/**
 * Karp's patching: the longest cycle of a cheapest cover takes in the others, longest first, each
 * by the cheapest exchange of two arcs. It takes O(n²) time.
 */
public final class Patching {
  private final CycleCover cover;
  private final int[] next;
  private final int[] previous;

  /** The reduced cost of the arc that leaves each vertex. */
  private final long[] leaving;

  private Patching(CycleCover cover) {
    this.cover = cover;
    next = cover.successor.clone();
    previous = new int[next.length];
    leaving = new long[next.length];
    IntStream.range(0, next.length).forEach(u -> previous[next[u]] = u);
  }

  public static Tour of(CycleCover cover) {
    Patching patching = new Patching(cover);
    List<int[]> cycles = patching.cycles();
    int[] joined = cycles.get(0);
    for (int[] cycle : cycles.subList(1, cycles.size())) {
      patching.join(cycle, joined);
      joined = Ints.concat(joined, cycle);
    }
    return Tour.of(patching.cycleOf(0));
  }

  private int[] cycleOf(int first) {
    return IntStream.concat(
            IntStream.of(first), IntStream.iterate(next[first], v -> v != first, v -> next[v]))
        .toArray();
  }

  private List<int[]> cycles() {
    List<int[]> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int v = 0; v < next.length; v = seen.nextClearBit(v)) {
      int[] cycle = cycleOf(v);
      Arrays.stream(cycle).forEach(seen::set);
      cycles.add(cycle);
    }
    cycles.sort(Comparator.comparingInt(cycle -> -cycle.length));
    return cycles;
  }

  private void join(int[] cycle, int[] joined) {
    long least = Long.MAX_VALUE;
    int tail = -1;
    int head = -1;
    for (int u : cycle) {
      for (int v : joined) {
        // No reduced cost is negative, so most pairs need only the arc from u's own row.
        long half = cover.reducedCost(u, v) - leaving[previous[v]];
        if (half < least && half + cover.reducedCost(previous[v], next[u]) < least) {
          least = half + cover.reducedCost(previous[v], next[u]);
          tail = u;
          head = v;
        }
      }
    }
    link(previous[head], next[tail]);
    link(tail, head);
  }

  private void link(int u, int v) {
    next[u] = v;
    previous[v] = u;
    leaving[u] = cover.reducedCost(u, v);
  }
}

package org.nmtsp.core.network;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Dijkstra's algorithm on the exact weights of some {@link Roads}. One object serves one thread for
 * any number of searches, and each costs only what it reaches.
 *
 * <p>JGraphT's is several times slower, and adds doubles, whose sums could not carry a proof.
 */
final class Dijkstra {
  private static final int UNSEEN = 0;

  private final Roads roads;
  private final int width;

  /** A distance for each vertex in the layout of {@link Roads#words}, and one to add into. */
  private final long[] distances;

  private final int sum;
  private final int[] before;

  /** The vertices that were seen but not settled, as a binary heap from index 1. */
  private final int[] heap;

  /** The highest word of their distances, which spares most comparisons a far look-up. */
  private final long[] keys;

  /** For each vertex: where it stands or last stood in the heap, or {@link #UNSEEN}. */
  private final int[] slots;

  private final int[] seen;
  private int seenCount;
  private int open;

  Dijkstra(Roads roads) {
    this.roads = roads;
    width = roads.width;
    sum = roads.size();
    distances = new long[width * (sum + 1)];
    before = new int[sum];
    heap = new int[sum + 1];
    keys = new long[sum + 1];
    slots = new int[sum];
    seen = new int[sum];
  }

  /** Finds the shortest paths from a source to all targets that it can reach. */
  void search(int source, BitSet targets) {
    while (seenCount > 0) {
      slots[seen[--seenCount]] = UNSEEN;
    }
    open = 0;
    for (int i = 0; i < width; i++) {
      distances[width * sum + i] = 0;
    }
    reach(source, source);
    int left = targets.cardinality();
    while (open > 0) {
      int u = settleNearest();
      if (targets.get(u) && --left == 0) {
        return;
      }
      long highest = distances[width * u];
      for (int arc = roads.first[u]; arc < roads.first[u + 1]; arc++) {
        int v = roads.heads[arc];
        boolean unseen = slots[v] == UNSEEN;
        // The lower words can only add to the highest.
        if (unseen || highest + roads.words[width * arc] <= distances[width * v]) {
          add(u, arc);
          if (unseen || isNearer(sum, v)) {
            reach(v, u);
          }
        }
      }
    }
  }

  /** The distance to a target of the last search, if there is a path. */
  Optional<BigDecimal> distance(int target) {
    return slots[target] == UNSEEN
        ? Optional.empty()
        : Optional.of(roads.number(distances, target));
  }

  /** The vertices of a shortest path, which must exist, without its last. */
  ImmutableIntArray path(int from, int to) {
    BitSet target = new BitSet();
    target.set(to);
    search(from, target);
    int[] path =
        IntStream.concat(
                IntStream.iterate(before[to], v -> v != from, v -> before[v]), IntStream.of(from))
            .toArray();
    Ints.reverse(path);
    return ImmutableIntArray.copyOf(path);
  }

  private void add(int u, int arc) {
    long carry = 0;
    for (int i = width - 1; i > 0; i--) {
      long word = distances[width * u + i] + roads.words[width * arc + i] + carry;
      distances[width * sum + i] = word & Roads.WORD;
      carry = word >> Roads.BITS;
    }
    distances[width * sum] = distances[width * u] + roads.words[width * arc] + carry;
  }

  private boolean isNearer(int u, int v) {
    long difference = distances[width * u] - distances[width * v];
    for (int i = 1; i < width && difference == 0; i++) {
      difference = distances[width * u + i] - distances[width * v + i];
    }
    return difference < 0;
  }

  /** Gives a vertex the {@link #sum} as its distance. */
  private void reach(int v, int from) {
    for (int i = 0; i < width; i++) {
      distances[width * v + i] = distances[width * sum + i];
    }
    before[v] = from;
    if (slots[v] == UNSEEN) {
      seen[seenCount++] = v;
      slots[v] = ++open;
    }
    rise(v, slots[v]);
  }

  /** The hole at the top sinks to a leaf, and the heap's last vertex rises from there. */
  private int settleNearest() {
    int nearest = heap[1];
    int last = heap[open--];
    int hole = 1;
    for (int child = 2; child < open; child *= 2) {
      long difference = keys[child + 1] - keys[child];
      // Without a branch on which child is nearer, as that cannot be predicted.
      child +=
          difference == 0 && width > 1
              ? (isNearer(heap[child + 1], heap[child]) ? 1 : 0)
              : (int) (difference >>> 63);
      move(child, hole);
      hole = child;
    }
    if (2 * hole == open) {
      move(open, hole);
      hole = open;
    }
    rise(last, hole);
    return nearest;
  }

  private void rise(int v, int from) {
    long key = distances[width * v];
    int hole = from;
    for (; hole > 1 && key <= keys[hole / 2] && isNearer(v, heap[hole / 2]); hole /= 2) {
      move(hole / 2, hole);
    }
    heap[hole] = v;
    keys[hole] = key;
    slots[v] = hole;
  }

  private void move(int from, int to) {
    heap[to] = heap[from];
    keys[to] = keys[from];
    slots[heap[to]] = to;
  }
}

package org.nmtsp.exact.violating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;

/**
 * A lower bound for problems too large to search. It splits the vertices into small clusters that
 * hold many triples each. No vertex serves two clusters, so their minima add up.
 */
final class ClusterBound {
  private static final int FIRST_SIZE = 24;
  private static final int SIZE_STEP = 12;

  /** A triple that a vertex would complete counts for so many that it would only extend. */
  private static final int COMPLETION = 64;

  private final int[] corners;
  private final int[][] incident;
  private final Budget effort;

  private ClusterBound(Hypergraph triples, Budget effort) {
    this.corners = triples.corners;
    this.incident = triples.incidence();
    this.effort = effort;
  }

  /** The best bound from ever larger clusters, as long as there are at least three. */
  static int of(Hypergraph triples, Budget effort) {
    ClusterBound bound = new ClusterBound(triples, effort);
    int lower = 0;
    for (int size = FIRST_SIZE;
        3 * size <= triples.size() && !effort.expired();
        size += SIZE_STEP) {
      lower = Math.max(lower, bound.sum(size));
    }
    return lower;
  }

  private int sum(int size) {
    BitSet free = new BitSet();
    free.set(0, incident.length);
    BitSet all = new BitSet();
    all.set(0, size);
    int sum = 0;
    while (!free.isEmpty() && !effort.expired()) {
      int[] lower = {0};
      new BranchAndReduce(effort).minimise(grow(free, size), all, proved -> lower[0] = proved);
      sum += lower[0];
    }
    return sum;
  }

  /** Takes a cluster out of the free vertices, and gives the triples inside it. */
  private Hypergraph grow(BitSet free, int size) {
    long[] gain = new long[incident.length];
    int[] place = new int[incident.length];
    Arrays.fill(place, -1);
    IntStream.Builder inside = IntStream.builder();
    for (int k = 0; k < size && !free.isEmpty(); k++) {
      int v = free.stream().reduce((a, b) -> gain[b] > gain[a] ? b : a).orElseThrow();
      free.clear(v);
      place[v] = k;
      for (int e : incident[v]) {
        int a = corners[3 * e] == v ? corners[3 * e + 2] : corners[3 * e];
        int b = corners[3 * e + 1] == v ? corners[3 * e + 2] : corners[3 * e + 1];
        if (place[a] >= 0 && place[b] >= 0) {
          inside.add(place[a]).add(place[b]).add(k);
        }
        gain[a] += place[b] >= 0 ? COMPLETION : free.get(b) ? 1 : 0;
        gain[b] += place[a] >= 0 ? COMPLETION : free.get(a) ? 1 : 0;
      }
      effort.book(incident[v].length + (long) incident.length);
    }
    return Hypergraph.ofTriples(size, inside.build().toArray());
  }
}

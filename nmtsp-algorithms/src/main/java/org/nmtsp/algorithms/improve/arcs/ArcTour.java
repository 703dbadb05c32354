package org.nmtsp.algorithms.improve.arcs;

/** An immutable tour of a directed table, in each form that recombination reads. */
final class ArcTour {
  final int[] order;
  final int[] position;
  final int[] next;
  final int[] previous;

  /** The cost of the arc that leaves each place. */
  final long[] leaving;

  final long cost;

  /** Takes over the arrays. */
  ArcTour(int[] next, long[] leaving) {
    int n = next.length;
    this.next = next;
    this.leaving = leaving;
    order = new int[n];
    position = new int[n];
    previous = new int[n];
    long sum = 0;
    for (int i = 0, v = 0; i < n; i++, v = next[v]) {
      order[i] = v;
      position[v] = i;
      previous[next[v]] = v;
      sum += leaving[v];
    }
    cost = sum;
  }

  static ArcTour of(CandidateArcs candidates, int[] order) {
    int[] next = new int[order.length];
    long[] leaving = new long[order.length];
    for (int i = 0, u = order[order.length - 1]; i < order.length; u = order[i++]) {
      next[u] = order[i];
      leaving[u] = candidates.cost(u, order[i]);
    }
    return new ArcTour(next, leaving);
  }

  ArcTour orCheaper(ArcTour other) {
    return other.cost < cost ? other : this;
  }
}

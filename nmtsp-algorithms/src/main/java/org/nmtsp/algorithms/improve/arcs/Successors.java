package org.nmtsp.algorithms.improve.arcs;

/**
 * Cycles through all places. An <i>exchange</i> of two places' successors splits a cycle in two, or
 * joins two into one. Two places are <i>partners</i> if their exchange adds a candidate arc.
 */
class Successors {
  final CandidateArcs candidates;
  final int[] next;
  final int[] previous;

  /** The cost of the arc that leaves each place. */
  final long[] leaving;

  Successors(CandidateArcs candidates) {
    this.candidates = candidates;
    next = new int[candidates.size()];
    previous = new int[next.length];
    leaving = new long[next.length];
  }

  final void copy(Successors other) {
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.previous, 0, previous, 0, next.length);
    System.arraycopy(other.leaving, 0, leaving, 0, next.length);
  }

  final void link(int u, int v, long cost) {
    next[u] = v;
    previous[v] = u;
    leaving[u] = cost;
  }

  /** What an exchange adds to the cost, for two places of which neither follows the other. */
  final long exchange(int u, int w) {
    return candidates.cost(u, next[w]) + candidates.cost(w, next[u]) - leaving[u] - leaving[w];
  }
}

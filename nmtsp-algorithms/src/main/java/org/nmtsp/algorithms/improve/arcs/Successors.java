package org.nmtsp.algorithms.improve.arcs;

/**
 * Cycles through all places. An <i>exchange</i> of two places' successors splits a cycle in two, or
 * joins two into one.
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

  /** The number of places with which an exchange of u adds a candidate arc. */
  final int partners(int u) {
    return candidates.heads[u].length + candidates.tails[next[u]].length;
  }

  /** One of those places, or u itself. */
  final int partner(int u, int index) {
    int[] heads = candidates.heads[u];
    return index < heads.length
        ? previous[heads[index]]
        : candidates.tails[next[u]][index - heads.length];
  }

  /** What an exchange adds to the cost, for two places of which neither follows the other. */
  final long exchange(int u, int w) {
    return candidates.cost(u, next[w]) + candidates.cost(w, next[u]) - leaving[u] - leaving[w];
  }

  /**
   * The same for the partner w with this index, or the limit if it is unlikely to be less. Most
   * calls then spare the look into the table, which misses the cache.
   */
  final long exchange(int u, int index, int w, long limit) {
    int heads = candidates.heads[u].length;
    long known =
        index < heads ? candidates.toHeads[u][index] : candidates.fromTails[next[u]][index - heads];
    long rest = known - leaving[u] - leaving[w];
    int from = index < heads ? w : u;
    return rest + candidates.cheapest[from] < limit
        ? rest + candidates.cost(from, next[u + w - from])
        : limit;
  }
}

package org.nmtsp.algorithms.improve.arcs;

import java.util.Arrays;

/**
 * One child of edge assembly crossover at a time: a parent in which some places have the successor
 * that the other parent gives them, and whose subtours are joined again greedily.
 */
final class ArcChild {
  private final CandidateArcs candidates;
  private final int n;
  private final int[] next;
  private final int[] previous;
  private final long[] leaving;
  private ArcTour parent;

  /** The places whose successor may differ from the parent's. */
  private final int[] changed;

  private final boolean[] isChanged;
  private int changedCount;

  /** Each place's subtour. The longest has the number 0, so its places need no visit. */
  private final int[] subtour;

  private final int[] sizes;
  private final int[] anyPlace;

  /** The positions in the parent after which it is cut, and by place the index of its cut. */
  private final int[] cuts;

  private final int[] cutOf;

  private long cheapest;
  private int firstTail;
  private int secondTail;
  private long work;

  ArcChild(CandidateArcs candidates, ArcTour parent) {
    this.candidates = candidates;
    this.parent = parent;
    n = candidates.size();
    next = parent.next.clone();
    previous = parent.previous.clone();
    leaving = parent.leaving.clone();
    changed = new int[n];
    isChanged = new boolean[n];
    subtour = new int[n];
    sizes = new int[n];
    anyPlace = new int[n];
    cuts = new int[n];
    cutOf = new int[n];
  }

  void adopt(ArcTour tour) {
    revert();
    parent = tour;
    System.arraycopy(tour.next, 0, next, 0, n);
    System.arraycopy(tour.previous, 0, previous, 0, n);
    System.arraycopy(tour.leaving, 0, leaving, 0, n);
    work += 8L * n;
  }

  /**
   * Makes the child of an alternating cycle's tails, and gives what it costs less than the parent.
   */
  long make(int[] tails, ArcTour donor) {
    revert();
    long gain = 0;
    for (int u : tails) {
      gain += leaving[u] - donor.leaving[u];
      link(u, donor.next[u], donor.leaving[u]);
    }
    int count = numberSubtours(tails);
    for (int left = count; left > 1; left--) {
      gain -= joinSmallest(count);
    }
    work += 60L * tails.length;
    return gain;
  }

  ArcTour tour() {
    work += 5L * n;
    return new ArcTour(next.clone(), leaving.clone());
  }

  /** The entropy that the child would cost its population in place of the parent. */
  double loss(ArcCounts counts) {
    double loss = 0;
    for (int i = 0; i < changedCount; i++) {
      loss += counts.loss(changed[i], parent.next[changed[i]], next[changed[i]]);
    }
    return loss;
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private void revert() {
    while (changedCount > 0) {
      int u = changed[--changedCount];
      isChanged[u] = false;
      next[u] = parent.next[u];
      previous[next[u]] = u;
      leaving[u] = parent.leaving[u];
    }
  }

  private void link(int u, int v, long cost) {
    next[u] = v;
    previous[v] = u;
    leaving[u] = cost;
    if (!isChanged[u]) {
      isChanged[u] = true;
      changed[changedCount++] = u;
    }
  }

  /** Follows the new arcs from piece to piece of the parent, and gives the number of subtours. */
  private int numberSubtours(int[] tails) {
    int pieces = tails.length;
    for (int i = 0; i < pieces; i++) {
      cuts[i] = parent.position[tails[i]];
    }
    Arrays.sort(cuts, 0, pieces);
    for (int i = 0; i < pieces; i++) {
      cutOf[parent.order[cuts[i]]] = i;
    }
    int count = 0;
    for (int start : tails) {
      int size = 0;
      for (int before = start; cutOf[before] >= 0; ) {
        int cut = cutOf[before];
        int following = cuts[cut + 1 == pieces ? 0 : cut + 1];
        size += following - cuts[cut] + (following > cuts[cut] ? 0 : n);
        cutOf[before] = -1;
        before = parent.previous[next[parent.order[following]]];
      }
      if (size > 0) {
        int number = count > 0 && size > sizes[0] ? 0 : count;
        sizes[count] = sizes[0];
        anyPlace[count++] = anyPlace[0];
        sizes[number] = size;
        anyPlace[number] = parent.next[start];
      }
    }
    for (int s = 1; s < count; s++) {
      renumber(s, s);
    }
    return count;
  }

  private void renumber(int s, int number) {
    for (int i = 0, v = anyPlace[s]; i < sizes[s]; i++, v = next[v]) {
      subtour[v] = number;
    }
  }

  /** Joins the smallest subtour to another by the cheapest exchange of two arcs, for this cost. */
  private long joinSmallest(int count) {
    int s = 0;
    for (int other = 1; other < count; other++) {
      s = sizes[other] > 0 && (s == 0 || sizes[other] < sizes[s]) ? other : s;
    }
    cheapest = Long.MAX_VALUE;
    int dearest = anyPlace[s];
    for (int i = 0, u = dearest; i < sizes[s]; i++, u = next[u]) {
      tryCandidates(u, s);
      dearest = leaving[u] > leaving[dearest] ? u : dearest;
    }
    if (cheapest == Long.MAX_VALUE) {
      tryAll(dearest, s);
    }
    work += 40L * sizes[s] + count;
    int target = subtour[secondTail];
    renumber(s, target);
    sizes[target] += sizes[s];
    sizes[s] = 0;
    int head = next[firstTail];
    link(firstTail, next[secondTail], candidates.cost(firstTail, next[secondTail]));
    link(secondTail, head, candidates.cost(secondTail, head));
    return cheapest;
  }

  /** Either of the two new arcs may be the candidate. */
  private void tryCandidates(int u, int s) {
    int[] heads = candidates.heads[u];
    int after = next[u];
    int[] tails = candidates.tails[after];
    for (int k = 0; k < heads.length; k++) {
      if (subtour[heads[k]] != s) {
        int w = previous[heads[k]];
        consider(u, w, candidates.toHeads[u][k], w, after);
      }
      if (subtour[tails[k]] != s) {
        consider(u, tails[k], candidates.fromTails[after][k], u, next[tails[k]]);
      }
    }
  }

  private void tryAll(int u, int s) {
    for (int v = 0; v < n; v++) {
      if (subtour[v] != s) {
        consider(u, previous[v], candidates.cost(u, v), previous[v], next[u]);
      }
    }
    work += 4L * n;
  }

  /**
   * Tries to let u and w exchange successors, given the cost of one new arc. The other is looked up
   * only if it could do, were it as cheap as the first candidate of its tail.
   */
  private void consider(int u, int w, long known, int from, int to) {
    long rest = known - leaving[u] - leaving[w];
    if (rest + candidates.toHeads[from][0] < cheapest) {
      long cost = rest + candidates.cost(from, to);
      if (cost < cheapest) {
        cheapest = cost;
        firstTail = u;
        secondTail = w;
      }
    }
  }
}

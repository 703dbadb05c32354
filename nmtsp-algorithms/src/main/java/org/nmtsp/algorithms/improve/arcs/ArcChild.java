package org.nmtsp.algorithms.improve.arcs;

import java.util.Arrays;

/**
 * One child of edge assembly crossover at a time: a parent in which some places have the successor
 * that the other parent gives them, and whose subtours are joined again greedily.
 */
final class ArcChild extends Successors {
  /** The work of trying all exchanges of one place. */
  static final int WORK_PER_TRY = 150;

  /** A child is given up unless it would gain if each later join saved so many spreads. */
  private static final long HOPE = 3;

  private final int n;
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

  /** The cheapest exchange so far of a place inside the smallest subtour with one outside. */
  private long cheapest;

  private int one;
  private int other;
  private long work;

  ArcChild(CandidateArcs candidates, ArcTour parent) {
    super(candidates);
    this.parent = parent;
    n = candidates.size();
    copy(parent);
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
    copy(tour);
    work += 4L * n;
  }

  /**
   * Makes the child of an alternating cycle's tails, and gives what it costs less than the parent.
   * If that is not positive, the child may be left unfinished.
   */
  long make(int[] tails, ArcTour donor) {
    revert();
    long gain = 0;
    for (int u : tails) {
      gain += leaving[u] - donor.leaving[u];
      change(u, donor.next[u], donor.leaving[u]);
    }
    work += 100L * tails.length;
    int count = numberSubtours(tails);
    for (int later = count - 2; later >= 0; later--) {
      if (!joinSmallest(count, gain + later * HOPE * candidates.spread)) {
        Arrays.fill(subtour, 0);
        return 0;
      }
      gain -= cheapest;
    }
    return gain;
  }

  ArcTour tour() {
    work += 10L * n + (long) WORK_PER_TRY * changedCount;
    return new ArcTour(this, parent.leastExchange, Arrays.copyOf(changed, changedCount));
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
      link(u, parent.next[u], parent.leaving[u]);
    }
  }

  private void change(int u, int v, long cost) {
    link(u, v, cost);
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

  /** Joins the smallest subtour to another by the cheapest exchange, if that is below the limit. */
  private boolean joinSmallest(int count, long limit) {
    int s = 0;
    for (int t = 1; t < count; t++) {
      s = sizes[t] > 0 && (s == 0 || sizes[t] < sizes[s]) ? t : s;
    }
    cheapest = limit;
    search(s);
    work += count;
    if (cheapest == limit) {
      return false;
    }
    int target = subtour[subtour[one] == s ? other : one];
    renumber(s, target);
    sizes[target] += sizes[s];
    sizes[s] = 0;
    int head = next[one];
    change(one, next[other], candidates.cost(one, next[other]));
    change(other, head, candidates.cost(other, head));
    return true;
  }

  /**
   * What the parent knows of its exchanges holds for two places that have kept their successors.
   */
  private void search(int s) {
    boolean small = sizes[s] <= changedCount;
    for (int i = 0; i < changedCount && !small; i++) {
      tryPartners(changed[i], s);
    }
    for (int i = 0, u = anyPlace[s]; i < sizes[s]; i++, u = next[u]) {
      if (small || parent.leastExchange[u] < cheapest) {
        tryPartners(u, s);
      }
    }
    work += 6L * sizes[s];
  }

  /** The other new arc is looked up only if it could do, as that misses the cache. */
  private void tryPartners(int u, int s) {
    boolean within = subtour[u] == s;
    int[] heads = candidates.heads[u];
    long[] toHeads = candidates.toHeads[u];
    for (int k = 0; k < heads.length; k++) {
      int w = previous[heads[k]];
      long rest = toHeads[k] - leaving[u] - leaving[w];
      if ((subtour[w] == s) != within && rest + candidates.cheapest[w] < cheapest) {
        consider(u, w, rest + candidates.cost(w, next[u]));
      }
    }
    int[] tails = candidates.tails[next[u]];
    long[] fromTails = candidates.fromTails[next[u]];
    for (int k = 0; k < tails.length; k++) {
      int w = tails[k];
      long rest = fromTails[k] - leaving[u] - leaving[w];
      if ((subtour[w] == s) != within && rest + candidates.cheapest[u] < cheapest) {
        consider(u, w, rest + candidates.cost(u, next[w]));
      }
    }
    work += WORK_PER_TRY;
  }

  private void consider(int u, int w, long cost) {
    if (cost < cheapest) {
      cheapest = cost;
      one = u;
      other = w;
    }
  }
}

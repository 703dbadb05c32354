package org.nmtsp.algorithms.cover;

/**
 * A lower bound from Goemans–Williamson moats. Each cluster S of free vertices grows a moat of
 * width y(S). It merges with a growing cluster that it touches, and stops at a terminal or a
 * stopped cluster.
 *
 * <p>The moats that an edge crosses never add up to more than its weight. No S holds a terminal, so
 * a cover crosses each moat twice, and weighs at least 2·Σ y(S). This bound notices far clusters,
 * which potentials find only slowly.
 */
final class Moats implements Charges {
  private static final long NEVER = Long.MAX_VALUE;
  private final FixedPoint grid;
  private final int[] free;

  /** The first member of each vertex's cluster. Members are linked by {@code next}. */
  private final int[] cluster;

  private final int[] next;
  private final long[] gapBefore;

  /** When each vertex stopped, and when it touches something stopped. */
  private final long[] stopped;

  private final long[] touches;

  /**
   * The nearest growing vertex of another cluster, and when they meet. An outdated entry is too
   * early, and is renewed when due.
   */
  private final int[] partner;

  private final long[] meets;
  private final int[] order;
  private int growing;
  private int listed;
  private long total;

  Moats(FixedPoint grid, Demand demand, int n) {
    this.grid = grid;
    free = demand.free;
    cluster = new int[n];
    next = new int[n];
    gapBefore = new long[n];
    stopped = new long[n];
    touches = new long[n];
    partner = new int[n];
    meets = new long[n];
    order = new int[free.length];
    growing = free.length;
    int[] terminals = demand.terminals();
    for (int v : free) {
      cluster[v] = v;
      partner[v] = v;
      next[v] = -1;
      gapBefore[v] = NEVER;
      stopped[v] = NEVER;
      touches[v] = NEVER;
      for (int terminal : terminals) {
        touches[v] = Math.min(touches[v], grid.weight(v, terminal));
      }
    }
    grow();
  }

  private void grow() {
    long now = 0;
    while (growing > 0) {
      int first = -1;
      long time = NEVER;
      for (int v : free) {
        if (stopped[v] == NEVER && Math.min(touches[v], meets[v]) < time) {
          time = Math.min(touches[v], meets[v]);
          first = v;
        }
      }
      total += 2 * (time - now) * growing;
      now = time;
      if (touches[first] == now) {
        stop(cluster[first], now);
      } else if (canMeet(first, partner[first])) {
        merge(cluster[first], cluster[partner[first]], now);
      } else {
        findPartner(first);
      }
    }
  }

  private boolean canMeet(int u, int v) {
    return stopped[v] == NEVER && cluster[u] != cluster[v];
  }

  private void findPartner(int u) {
    meets[u] = NEVER;
    for (int v : free) {
      if (canMeet(u, v) && grid.weight(u, v) / 2 < meets[u]) {
        meets[u] = grid.weight(u, v) / 2;
        partner[u] = v;
      }
    }
  }

  private void merge(int head, int other, long now) {
    int last = head;
    while (next[last] >= 0) {
      last = next[last];
    }
    next[last] = other;
    gapBefore[other] = now;
    for (int v = other; v >= 0; v = next[v]) {
      cluster[v] = head;
    }
    growing--;
  }

  private void stop(int head, long now) {
    for (int u = head; u >= 0; u = next[u]) {
      stopped[u] = now;
      order[listed++] = u;
      for (int v : free) {
        touches[v] = Math.min(touches[v], grid.weight(u, v) - now);
      }
    }
    growing--;
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public int vertex(int index) {
    return order[index];
  }

  @Override
  public long gap(int index) {
    return gapBefore[order[index]];
  }

  @Override
  public long between(int u, int v, long level) {
    return level == NEVER ? stopped[u] + stopped[v] : 2 * level;
  }

  @Override
  public long atEnd(int v) {
    return stopped[v];
  }
}

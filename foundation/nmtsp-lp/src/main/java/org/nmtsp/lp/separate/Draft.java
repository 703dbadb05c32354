package org.nmtsp.lp.separate;

import java.util.Optional;

/** A domino-parity inequality on a support's nodes, which local search can make more violated. */
final class Draft {
  /** So many moves in a row may bring no gain. */
  private static final int PATIENCE = 12;

  private static final double WORST_MOVE = 0.3;

  final int dominoes;
  final long[] roles;
  private final Support support;
  private final int[] sizes;

  /** The best move of each node that is known to have one worth a look. */
  private double[] change = {};

  private long[] target = {};

  Draft(Support support, int dominoes, long[] roles) {
    this.support = support;
    this.dominoes = dominoes;
    this.roles = roles;
    sizes = Cut.partSizes(dominoes, roles);
  }

  double violation() {
    return Cut.least(dominoes) - support.activity(roles);
  }

  Optional<Cut> cut() {
    return support.cut(dominoes, roles);
  }

  /**
   * Changes one node's role at a time, also at a small loss and each node once, and keeps the best
   * state that it has seen.
   */
  void tighten() {
    int n = support.size;
    change = new double[n];
    target = new long[n];
    boolean[] moved = new boolean[n];
    LongHeap heap = new LongHeap();
    for (int v = 0; v < n; v++) {
      consider(v, heap);
    }
    int[] nodes = new int[n];
    long[] before = new long[n];
    int count = 0;
    int kept = 0;
    double sum = 0;
    while (!heap.isEmpty() && count - kept < PATIENCE) {
      long entry = heap.pop();
      int v = LongHeap.item(entry);
      if (moved[v] || entry != entry(v) || emptiesAPart(v)) {
        continue;
      }
      moved[v] = true;
      nodes[count] = v;
      before[count++] = roles[v];
      sum += change[v];
      assign(v, target[v]);
      if (sum < -Support.TOLERANCE) {
        sum = 0;
        kept = count;
      }
      for (int k = support.edges.start[v]; k < support.edges.start[v + 1]; k++) {
        if (!moved[support.edges.neighbor[k]]) {
          consider(support.edges.neighbor[k], heap);
        }
      }
    }
    while (count > kept) {
      count--;
      assign(nodes[count], before[count]);
    }
  }

  private long entry(int v) {
    return LongHeap.entry(256 + change[v], v);
  }

  /** A node may take a neighbour's role: whole, in the handle, or in one domino. */
  private void consider(int v, LongHeap heap) {
    long own = roles[v];
    change[v] = WORST_MOVE;
    double now = -1;
    for (int k = support.edges.start[v]; k < support.edges.start[v + 1]; k++) {
      long other = roles[support.edges.neighbor[k]];
      if (other == own) {
        continue;
      }
      if (now < 0) {
        now = load(v, own);
        offer(v, own ^ Roles.HANDLE, now);
      }
      long differing = Roles.differing(own, other);
      if (Long.bitCount(differing) > 1) {
        offer(v, other, now);
      }
      for (long rest = differing; rest != 0; rest &= rest - 1) {
        long swapped = own ^ ((own ^ other) & Roles.of(Long.numberOfTrailingZeros(rest), 2));
        offer(v, swapped, now);
        offer(v, swapped ^ Roles.HANDLE, now);
      }
    }
    if (change[v] < WORST_MOVE) {
      heap.push(entry(v));
    }
  }

  private void offer(int v, long role, double now) {
    double difference = load(v, role) - now;
    if (difference < change[v]) {
      change[v] = difference;
      target[v] = role;
    }
  }

  /** What a node's edges add to the left-hand side if it has this role. */
  private double load(int v, long role) {
    IncidenceLists edges = support.edges;
    double sum = 0;
    for (int k = edges.start[v]; k < edges.start[v + 1]; k++) {
      sum += support.x[edges.edge[k]] * Roles.coefficient(role, roles[edges.neighbor[k]]);
    }
    return sum;
  }

  private boolean emptiesAPart(int v) {
    for (long rest = Roles.differing(roles[v], target[v]); rest != 0; rest &= rest - 1) {
      int j = Long.numberOfTrailingZeros(rest);
      if (sizes[3 * j + Roles.part(roles[v], j)] == 1) {
        return true;
      }
    }
    return false;
  }

  private void assign(int v, long role) {
    for (long rest = Roles.differing(roles[v], role); rest != 0; rest &= rest - 1) {
      int j = Long.numberOfTrailingZeros(rest);
      sizes[3 * j + Roles.part(roles[v], j)]--;
      sizes[3 * j + Roles.part(role, j)]++;
    }
    roles[v] = role;
  }
}

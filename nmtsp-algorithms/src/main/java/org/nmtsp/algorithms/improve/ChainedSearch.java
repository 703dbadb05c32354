package org.nmtsp.algorithms.improve;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.nmtsp.api.Context;

/**
 * Sequential moves to a local optimum, and then double-bridge kicks, each kept unless it ends
 * worse.
 */
final class ChainedSearch {
  private static final int WALK = 12;
  private static final int TRIES_PER_POLL = 64;
  private static final int WORK_PER_TRY = 2500;

  private final Candidates candidates;
  private final ArrayTour tour;
  private final SequentialMoves moves;
  private final SplittableRandom random;

  /** A ring of the vertices whose edges have changed since they were last tried. */
  private final int[] queue;

  private final boolean[] queued;
  private final IntConsumer wake = this::wake;
  private int head;
  private int waiting;
  private int tried;

  /** Takes over the order. */
  ChainedSearch(Candidates candidates, int[] order, SplittableRandom random) {
    this.candidates = candidates;
    this.random = random;
    tour = new ArrayTour(order);
    moves = new SequentialMoves(candidates, tour);
    queue = new int[order.length];
    queued = new boolean[order.length];
    for (int v : order) {
      wake(v);
    }
  }

  /** The tour so far, which weighs no more than the first. */
  Member member() {
    return Member.of(candidates.graph, tour.toArray());
  }

  /** Kicks a local optimum so many times, or until the budget ends. */
  void kick(int times, Context context) {
    for (int kick = 0; kick < times && !context.expired(); kick++) {
      tour.keep();
      if (doubleBridge() + descend(context) < 0) {
        tour.undo();
      }
    }
  }

  private void wake(int v) {
    if (!queued[v]) {
      queued[v] = true;
      queue[(head + waiting++) % queue.length] = v;
    }
  }

  /** Moves until no move gains or the budget ends, and gives the gain. */
  @CanIgnoreReturnValue
  long descend(Context context) {
    long total = 0;
    while (waiting > 0
        && (++tried % TRIES_PER_POLL != 0
            || !context.budget().poll(TRIES_PER_POLL * WORK_PER_TRY))) {
      int v = queue[head];
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[v] = false;
      long gain = moves.improve(v, tour.next(v), wake);
      total += gain > 0 ? gain : moves.improve(v, tour.previous(v), wake);
    }
    return total;
  }

  /**
   * Turns A B C D into A D C B, at four edges that a random walk finds near each other. Gives the
   * gain.
   */
  private long doubleBridge() {
    int[] cuts = new int[4];
    int v = random.nextInt(tour.size());
    for (int i = 0; i < cuts.length; i++) {
      for (int step = 0; step < WALK; step++) {
        v = candidates.near[v][random.nextInt(candidates.near[v].length)];
      }
      // An edge of weight 0 joins twins, and parting them is a wasted kick.
      cuts[i] = tour.position(candidates.graph.weight(v, tour.next(v)) == 0 ? tour.previous(v) : v);
    }
    Arrays.sort(cuts);
    if (cuts[0] == cuts[1] || cuts[1] == cuts[2] || cuts[2] == cuts[3]) {
      return 0;
    }
    int[] last = new int[4];
    int[] first = new int[4];
    for (int i = 0; i < 4; i++) {
      last[i] = tour.at(cuts[i]);
      first[i] = tour.next(last[i]);
    }
    long gain = 0;
    for (int i = 0; i < 4; i++) {
      gain +=
          candidates.costs.between(last[i], first[i])
              - candidates.costs.between(last[i], first[(i + 2) % 4]);
      wake(last[i]);
      wake(first[i]);
    }
    tour.flip(last[0], first[0], last[3]);
    tour.flip(last[0], last[3], first[2]);
    tour.flip(last[3], last[2], first[1]);
    tour.flip(last[2], last[1], first[0]);
    return gain;
  }
}

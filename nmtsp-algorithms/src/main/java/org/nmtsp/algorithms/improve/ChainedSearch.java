package org.nmtsp.algorithms.improve;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;

/**
 * Sequential moves to a local optimum, and then double-bridge kicks, each kept unless it ends
 * worse.
 */
final class ChainedSearch {
  /** How far a search looks: the most steps of a move, and the steps of a kick's random walks. */
  enum Range {
    /** Where crossover will mend what spans a long way. */
    SHORT(10, 20),
    /** Where nothing else will. It matters most between clusters. */
    LONG(60, 150);

    private final int steps;
    private final int walk;

    Range(int steps, int walk) {
      this.steps = steps;
      this.walk = walk;
    }
  }

  /** From one kick to the next, the sweep passes up to so many edges of average weight. */
  private static final int STRIDE = 32;

  private static final int TRIES_PER_POLL = 64;
  private static final int WORK_PER_TRY = 2500;

  private final Candidates candidates;
  private final SegmentedTour tour;
  private final SequentialMoves moves;
  private final SplittableRandom random;
  private final Range range;

  /** The mean weight of an edge in the tour, or 0 before the first kick. */
  private double meanEdge;

  /** A ring of the vertices whose edges have changed since they were last tried. */
  private final int[] queue;

  private final boolean[] queued;
  private final IntConsumer wake = this::wake;
  private int head;
  private int waiting;
  private int tried;

  /** The vertex of the last kick. */
  private int sweep;

  /** Takes over the order. */
  ChainedSearch(Candidates candidates, int[] order, Range range, SplittableRandom random) {
    this.range = range;
    this.candidates = candidates;
    this.random = random;

    tour = new SegmentedTour(order);
    moves = new SequentialMoves(candidates, tour, range.steps);
    queue = new int[order.length];
    queued = new boolean[order.length];
    for (int v : order) {
      wake(v);
    }
  }

  /** Whether no vertex waits to be tried. */
  boolean hasDescended() {
    return waiting == 0;
  }

  Tour tour() {
    return Tour.of(tour.toArray());
  }

  /** The tour so far, which weighs no more than the first. */
  Member member() {
    return Member.of(candidates.graph, tour.toArray());
  }

  /** Kicks a local optimum so many times, or until the budget ends. */
  void kick(int times, Context context) {
    if (meanEdge == 0 && times > 0) {
      meanEdge = (double) tour().weight(candidates.graph) / tour.size();
      sweep = random.nextInt(tour.size());
    }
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
   * Turns A B C D into A D C B, at an edge and three more that random walks from it find. Gives the
   * gain.
   */
  private long doubleBridge() {
    // A cut is its position and then its vertex, so that the cuts sort along the tour.
    long[] cuts = new long[4];
    int centre = nextCentre();
    for (int i = 0; i < cuts.length; i++) {
      int v = centre;
      for (int step = 0; i > 0 && step < range.walk; step++) {
        int[] near = candidates.near[v];
        v = near[(int) ((Integer.toUnsignedLong(random.nextInt()) * near.length) >>> 32)];
      }
      // An edge of weight 0 joins twins, and parting them is a wasted kick.
      int cut = candidates.graph.weight(v, tour.next(v)) == 0 ? tour.previous(v) : v;
      cuts[i] = (long) tour.position(cut) << 32 | cut;
    }
    Arrays.sort(cuts);
    if (cuts[0] == cuts[1] || cuts[1] == cuts[2] || cuts[2] == cuts[3]) {
      return 0;
    }
    int[] last = new int[4];
    int[] first = new int[4];
    for (int i = 0; i < 4; i++) {
      last[i] = (int) cuts[i];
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

  /**
   * Kicks sweep over the vertices by their numbers, which keeps memory reads near each other. A
   * heavy edge has more to gain, so the sweep stops there more often.
   */
  private int nextCentre() {
    double ahead = random.nextDouble() * STRIDE * meanEdge;
    int passed = 0;
    do {
      sweep = sweep + 1 == tour.size() ? 0 : sweep + 1;
      ahead -= (double) candidates.graph.weight(sweep, tour.next(sweep));
    } while (ahead > 0 && ++passed < tour.size());
    return sweep;
  }
}

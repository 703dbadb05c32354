package org.nmtsp.algorithms.improve;

import java.util.function.IntConsumer;
import org.nmtsp.core.tree.Costs;

/**
 * Lin and Kernighan's search, with a 3-opt move as its step. Each step tries every sequential way
 * to exchange two more edges, which includes moving a segment as Or-opt does. It ends at the first
 * that closes with a gain, and otherwise goes on from the most promising one.
 */
final class SequentialMoves {

  /** How a step reconnects the path. The names follow Lin and Kernighan's t1 to t6. */
  private enum Shape {
    TWO_FLIPS,
    MOVED_SEGMENT,
    MOVED_AND_REVERSED
  }

  private final Candidates candidates;
  private final Costs costs;
  private final TrialPath path;
  private final int mostSteps;
  private int t1;

  private long closedGain;

  private long bestGain;
  private Shape bestShape = Shape.TWO_FLIPS;
  private int best3;
  private int best4;
  private int best5;
  private int best6;

  SequentialMoves(Candidates candidates, SegmentedTour tour, int mostSteps) {
    this.mostSteps = mostSteps;
    this.candidates = candidates;
    costs = candidates.costs;
    path = new TrialPath(tour, 4 * mostSteps);
  }

  /**
   * Makes a gainful move that removes this tour edge, if it finds one. Gives the gain in cost, or
   * 0.
   */
  long improve(int fixed, int free, IntConsumer touched) {
    t1 = fixed;
    path.open(fixed, free);
    long gain = costs.between(fixed, free);
    int t2 = free;
    closedGain = 0;
    for (int depth = 0; depth < mostSteps; depth++) {
      bestGain = Long.MIN_VALUE;
      step(t2, gain);
      if (bestGain == Long.MIN_VALUE) {
        return 0;
      }
      takeBest();
      if (closedGain > 0) {
        path.commit(touched);
        return closedGain;
      }
      gain = bestGain;
      t2 = best6;
    }
    return 0;
  }

  private void step(int t2, long gain) {
    int[] near = candidates.moves[t2];
    long[] nearCosts = candidates.moveCosts[t2];
    for (int i = 0; i < near.length && nearCosts[i] < gain && closedGain == 0; i++) {
      int t3 = near[i];
      if (t3 == t1) {
        continue;
      }
      int rank3 = path.locate(t3);
      int before = path.towardsFree;
      int after = path.towardsFixed;
      if (before == t2) {
        continue;
      }
      if (before >= 0) {
        long opened = gain - nearCosts[i] + costs.between(t3, before);
        long closed = opened - costs.between(before, t1);
        if (closed > 0) {
          // One flip is enough. The second, of the free end alone, changes nothing.
          closedGain = closed;
          choose(opened, Shape.TWO_FLIPS, t3, before, before, before);
          return;
        }
        afterFlip(t3, before, rank3, opened);
      }
      if (after >= 0 && closedGain == 0) {
        afterCycle(t3, after, rank3, gain - nearCosts[i] + costs.between(t3, after));
      }
    }
  }

  /** The path up to t4 counts as reversed, and t4 as its free end. */
  private void afterFlip(int t3, int t4, int rank3, long gain) {
    int[] near = candidates.moves[t4];
    long[] nearCosts = candidates.moveCosts[t4];
    for (int i = 0; i < near.length && nearCosts[i] < gain && closedGain == 0; i++) {
      int t5 = near[i];
      if (t5 != t3 && t5 != t1) {
        int t6 = path.locate(t5) < rank3 ? path.towardsFixed : path.towardsFree;
        if (t6 >= 0 && t6 != t4) {
          offer(gain - nearCosts[i], Shape.TWO_FLIPS, t3, t4, t5, t6);
        }
      }
    }
  }

  /** The path up to t3 has become a cycle, which the next edge must open again. */
  private void afterCycle(int t3, int t4, int rank3, long gain) {
    int[] near = candidates.moves[t4];
    long[] nearCosts = candidates.moveCosts[t4];
    for (int i = 0; i < near.length && nearCosts[i] < gain && closedGain == 0; i++) {
      int t5 = near[i];
      if (path.locate(t5) < rank3) {
        if (path.towardsFixed >= 0) {
          offer(gain - nearCosts[i], Shape.MOVED_SEGMENT, t3, t4, t5, path.towardsFixed);
        }
        if (path.towardsFree >= 0 && closedGain == 0) {
          offer(gain - nearCosts[i], Shape.MOVED_AND_REVERSED, t3, t4, t5, path.towardsFree);
        }
      }
    }
  }

  private void offer(long gain, Shape shape, int t3, int t4, int t5, int t6) {
    long opened = gain + costs.between(t5, t6);
    closedGain = Math.max(0, opened - costs.between(t6, t1));
    if (closedGain > 0 || (opened > bestGain && opened > candidates.moveCosts[t6][0])) {
      choose(opened, shape, t3, t4, t5, t6);
    }
  }

  private void choose(long gain, Shape shape, int t3, int t4, int t5, int t6) {
    bestGain = gain;
    bestShape = shape;
    best3 = t3;
    best4 = t4;
    best5 = t5;
    best6 = t6;
  }

  private void takeBest() {
    if (bestShape == Shape.TWO_FLIPS) {
      path.flipTo(best4);
    } else if (bestShape == Shape.MOVED_SEGMENT) {
      path.flipTo(best5);
      path.flipTo(best3);
    } else {
      path.flipTo(best6);
      path.flipTo(best3);
      path.flipTo(best5);
    }
    path.flipTo(best6);
  }
}

package org.nmtsp.algorithms.improve.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.nmtsp.api.Context;

/**
 * Nagata and Soler's edge assembly crossover for directed tours. The arcs in which two tours differ
 * fall into alternating cycles in just one way, and each cycle makes a child. One object serves one
 * thread.
 */
final class ArcCrossover {
  private static final int CHILDREN = 10;

  /**
   * A longer cycle is slow to repair, and makes the parents alike. But only such a one turns a
   * whole region round, so a few are tried when no short one gains.
   */
  private static final int SHORT_CYCLE = 20;

  private static final int LONG_CHILDREN = 3;

  /** The loss that a child counts as if it costs no entropy. */
  private static final double NO_LOSS = 1e-6;

  private final ArcChild child;
  private final boolean[] seen;
  private final int[] walk;

  ArcCrossover(CandidateArcs candidates, ArcTour any) {
    child = new ArcChild(candidates, any);
    seen = new boolean[candidates.size()];
    walk = new int[candidates.size()];
  }

  /** The tails of each alternating cycle. */
  private List<int[]> cycles(ArcTour a, ArcTour b) {
    List<int[]> cycles = new ArrayList<>();
    Arrays.fill(seen, false);
    for (int start = 0; start < seen.length; start++) {
      if (a.next[start] != b.next[start] && !seen[start]) {
        int length = 0;
        for (int u = start; !seen[u]; u = a.previous[b.next[u]]) {
          seen[u] = true;
          walk[length++] = u;
        }
        cycles.add(Arrays.copyOf(walk, length));
      }
    }
    return cycles;
  }

  /** The child of a that gains most for the diversity that it costs, or a if none gains. */
  ArcTour best(ArcTour a, ArcTour b, ArcCounts counts, long seed, Context context) {
    List<int[]> cycles = cycles(a, b);
    Collections.shuffle(cycles, new Random(seed));
    child.adopt(a);
    ArcTour chosen = choose(a, b, some(cycles, true, CHILDREN), counts);
    if (chosen.cost == a.cost) {
      chosen = choose(a, b, some(cycles, false, LONG_CHILDREN), counts);
    }
    context.budget().book(child.takeWork());
    return chosen;
  }

  private static List<int[]> some(List<int[]> cycles, boolean isShort, int most) {
    List<int[]> some = new ArrayList<>();
    for (int i = 0; i < cycles.size() && some.size() < most; i++) {
      if (isShort == (cycles.get(i).length <= SHORT_CYCLE)) {
        some.add(cycles.get(i));
      }
    }
    return some;
  }

  private ArcTour choose(ArcTour a, ArcTour b, List<int[]> cycles, ArcCounts counts) {
    int[] best = null;
    double bestScore = 0;
    for (int[] cycle : cycles) {
      long gain = child.make(cycle, b);
      // A child that costs what b costs is most likely b again.
      if (gain > 0 && gain != a.cost - b.cost) {
        double score = (double) gain / Math.max(child.loss(counts), NO_LOSS);
        if (score > bestScore) {
          bestScore = score;
          best = cycle;
        }
      }
    }
    return best != null && child.make(best, b) > 0 ? child.tour() : a;
  }

  /** Takes into a whatever makes it cheaper from b, one cycle at a time. */
  ArcTour absorb(ArcTour a, ArcTour b, Context context) {
    ArcTour best = a;
    child.adopt(a);
    for (int[] cycle : cycles(a, b)) {
      if (agree(a, best, cycle) && child.make(cycle, b) > 0) {
        best = child.tour();
        child.adopt(best);
      }
    }
    context.budget().book(child.takeWork());
    return best;
  }

  private static boolean agree(ArcTour a, ArcTour b, int[] tails) {
    for (int u : tails) {
      if (a.next[u] != b.next[u]) {
        return false;
      }
    }
    return true;
  }
}

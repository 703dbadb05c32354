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
    int[] best = null;
    double bestScore = 0;
    for (int[] cycle : cycles.subList(0, Math.min(CHILDREN, cycles.size()))) {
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
    ArcTour chosen = best != null && child.make(best, b) > 0 ? child.tour() : a;
    context.budget().book(child.takeWork());
    return chosen;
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

package org.nmtsp.algorithms.improve;

import java.util.Optional;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.core.tree.Edges;

/**
 * Nagata and Kobayashi's edge assembly crossover, in its local form. One object serves one thread.
 */
final class Crossover {
  private static final int CHILDREN = 30;

  /** The loss that a child counts as if it costs no entropy. */
  private static final double NO_LOSS = 1e-6;

  /** A lighter tour, with the edges in which it differs from its parent. */
  record Child(Member member, Edges lost, Edges gained) {}

  private final AlternatingCycles cycles;
  private final Offspring offspring;
  private double loss;

  Crossover(Candidates candidates, Member any) {
    cycles = new AlternatingCycles(candidates.size());
    offspring = new Offspring(candidates, any);
  }

  /** The child of a that gains most for the diversity that it costs, if any gains. */
  Optional<Child> best(Member a, Member b, EdgeCounts counts, SplittableRandom random) {
    offspring.adopt(a);
    int[] best = null;
    double bestScore = 0;
    for (int[] cycle : cycles.between(a, b, CHILDREN, random)) {
      long gain = offspring.apply(cycle);
      // A child that weighs what b weighs is most likely b again.
      if (gain > 0 && gain != a.weight - b.weight) {
        loss = 0;
        offspring.forEachChange(cycle, (u, v, sign) -> loss += counts.loss(u, v, sign));
        double score = (double) gain / Math.max(loss, NO_LOSS);
        if (score > bestScore) {
          bestScore = score;
          best = cycle;
        }
      }
      offspring.revert(cycle);
    }
    if (best == null) {
      return Optional.empty();
    }
    Child child = new Child(offspring.toMember(offspring.apply(best)), new Edges(), new Edges());
    offspring.forEachChange(
        best, (u, v, sign) -> (sign < 0 ? child.lost() : child.gained()).add(u, v));
    return Optional.of(child);
  }

  /** Takes into a whatever makes it lighter from b, one cycle at a time. */
  Member absorb(Member a, Member b, SplittableRandom random, Context context) {
    Member best = a;
    offspring.adopt(a);
    // The cycles share no edge, so one still applies if the tour has its old edges and lacks its
    // new ones.
    for (int[] cycle : cycles.between(a, b, Integer.MAX_VALUE, random)) {
      if (alternatesIn(best, cycle) && !context.expired()) {
        long gain = offspring.apply(cycle);
        if (gain > 0) {
          best = offspring.toMember(gain);
          offspring.adopt(best);
        } else {
          offspring.revert(cycle);
        }
      }
    }
    return best;
  }

  private static boolean alternatesIn(Member tour, int[] cycle) {
    for (int i = 0; i < cycle.length; i++) {
      if (tour.hasEdge(cycle[i], cycle[(i + 1) % cycle.length]) != (i % 2 == 0)) {
        return false;
      }
    }
    return true;
  }
}

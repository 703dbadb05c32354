package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.OneTree;

/**
 * Chained Lin-Kernighan on α-nearness candidates. At full effort it also breeds populations of such
 * tours by edge assembly crossover, which finds what kicks alone do not. It uses neither
 * coordinates nor the triangle inequality.
 */
@Id(
    value = "lin-kernighan",
    description =
        "Chained Lin-Kernighan on alpha-nearness candidates, with edge assembly crossover")
final class LinKernighan implements TourImprover {
  private static final int MOST_QUICK_KICKS = 2000;

  /** These are part of the {@link LeastWork}. */
  private static final int LEAST_KICKS = 500;

  /** With less time left than so many times what the first kicks took, kicks beat breeding. */
  private static final int FEWEST_SETTLINGS = 3;

  private static final int FEWEST_MEMBERS = 6;
  private static final int DEFAULT_MEMBERS = 150;
  private static final int MOST_MEMBERS = 400;

  /**
   * Without a time limit, the members of the one population have about this many vertices in all.
   */
  private static final int DEFAULT_WORK = 240_000;

  /** A population's time grows about as this power of its size. */
  private static final double GROWTH = 1.3;

  @Inject
  LinKernighan() {}

  @Override
  public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
    int n = graph.size();
    if (LeastWork.context(n, context).expired()) {
      return start;
    }
    OneTree tree = OneTree.heldKarp(graph, context.share(0.3));
    Candidates candidates = Candidates.of(graph, tree, context);
    SplittableRandom random = new SplittableRandom(context.seed());
    ChainedSearch chain = new ChainedSearch(candidates, start.toArray(), random);
    double before = context.budget().secondsLeft();
    settle(chain, n, context);
    double left = context.budget().secondsLeft();
    if (effort == Effort.QUICK) {
      return Tour.of(chain.member().order);
    }
    if (context.budget().isLimited() && left < FEWEST_SETTLINGS * (before - left)) {
      chain.kick(Integer.MAX_VALUE, context);
    }
    return Tour.of(breed(chain.member(), candidates, tree.bound(), random, context).order);
  }

  /** Descends to a local optimum, and kicks it about once for each vertex. */
  private static void settle(ChainedSearch chain, int n, Context context) {
    Context regardless = LeastWork.context(n, context);
    chain.descend(regardless);
    int kicks = Math.min(n, MOST_QUICK_KICKS);
    if (context.budget().isLimited()) {
      chain.kick(LEAST_KICKS, regardless);
      kicks -= LEAST_KICKS;
    }
    chain.kick(kicks, context);
  }

  private static Member breed(
      Member start, Candidates candidates, long bound, SplittableRandom random, Context context) {
    int n = candidates.size();
    Member best = start;
    // With a time limit, a small first population shows how large a one the rest of the time
    // allows.
    int size =
        Math.max(
            FEWEST_MEMBERS,
            Ints.min(n, DEFAULT_WORK / n, DEFAULT_MEMBERS)
                / (context.budget().isLimited() ? 8 : 1));
    while (best.weight > bound && !context.expired()) {
      double before = context.budget().secondsLeft();
      Population population = new Population(candidates, size, random, context);
      population.evolve(bound, context.share(0.93));
      best = population.harvest(best);
      context
          .monitor()
          .progress("improving", Double.NaN, candidates.graph.toUnits(best.weight).toPlainString());
      if (!context.budget().isLimited()) {
        break;
      }
      double left = context.budget().secondsLeft();
      size =
          (int)
              Doubles.constrainToRange(
                  size * Math.pow(0.85 * left / Math.max(before - left, 1e-6), 1 / GROWTH),
                  2,
                  MOST_MEMBERS);
    }
    return best;
  }
}

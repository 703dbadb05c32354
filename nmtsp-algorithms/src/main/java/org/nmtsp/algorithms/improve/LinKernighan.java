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
    if (context.expired()) {
      return start;
    }
    OneTree tree = OneTree.heldKarp(graph, context.share(0.3));
    Candidates candidates = Candidates.of(graph, tree, context);
    SplittableRandom random = new SplittableRandom(context.seed());
    int n = graph.size();
    Member best =
        ChainedSearch.run(
            candidates, start.toArray(), Math.min(n, MOST_QUICK_KICKS), random, context);
    if (effort == Effort.QUICK) {
      return Tour.of(best.order);
    }
    // With a time limit, a small first population shows how large a one the rest of the time
    // allows.
    int size =
        Math.max(
            FEWEST_MEMBERS,
            Ints.min(n, DEFAULT_WORK / n, DEFAULT_MEMBERS)
                / (context.budget().isLimited() ? 8 : 1));
    while (best.weight > tree.bound() && !context.expired()) {
      double before = context.budget().secondsLeft();
      Population population = new Population(candidates, size, random, context);
      population.evolve(tree.bound(), context.share(0.93));
      best = population.harvest(best);
      context
          .monitor()
          .progress("improving", Double.NaN, graph.toUnits(best.weight).toPlainString());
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
    return Tour.of(best.order);
  }
}

package org.nmtsp.algorithms.improve;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.MatrixGraph;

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

  /** Without a time limit, full effort ends after so much work, or so many idle populations. */
  private static final long DEFAULT_WORK = 4_000_000_000L;

  private static final int PATIENCE = 2;

  @Inject
  LinKernighan() {}

  @Override
  public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
    Improvement search = begin(graph, start, context);
    try {
      OneTree tree = OneTree.heldKarp(graph, context.share(0.3));
      search.offer(quick(Candidates.of(graph, tree, context), start, context));
      long end = context.budget().work() + DEFAULT_WORK;
      while (effort == Effort.FULL
          && search.weight() > tree.bound()
          && !context.expired()
          && (context.budget().isLimited()
              || (search.idlePopulations() < PATIENCE && context.budget().work() < end))) {
        search.step(0, context);
      }
    } catch (OutOfTimeException expected) {
      // The best tour so far stands.
    }
    return search.best();
  }

  @Override
  public Improvement begin(Graph graph, Tour start, Context context) {
    return new Improvement(MatrixGraph.of(graph), start, context.seed());
  }

  /** Descends to a local optimum, and kicks it about once for each vertex. */
  private static Tour quick(Candidates candidates, Tour start, Context context) {
    int n = candidates.size();
    ChainedSearch chain =
        new ChainedSearch(candidates, start.toArray(), new SplittableRandom(context.seed()));
    chain.descend(context);
    int kicks = Math.min(n, MOST_QUICK_KICKS);
    if (context.budget().isLimited()) {
      Context regardless = LeastWork.context(n, context);
      chain.descend(regardless);
      chain.kick(LEAST_KICKS, regardless);
      kicks -= LEAST_KICKS;
    }
    chain.kick(kicks, context);
    return Tour.of(chain.member().order);
  }
}

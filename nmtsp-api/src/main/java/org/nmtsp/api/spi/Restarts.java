package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/**
 * The search of an extension that cannot resume: each step starts it again, with a larger budget.
 */
abstract class Restarts implements TourSearch {
  final Graph graph;

  /** The run's own context, which shows the clock. */
  final Context run;

  Tour best;
  int starts;

  private Restarts(Graph graph, Tour start, Context run) {
    this.graph = graph;
    this.run = run;
    best = start;
  }

  @Override
  public Tour best() {
    return best;
  }

  @Override
  public void offer(Tour tour) {
    best = tour.weight(graph) < best.weight(graph) ? tour : best;
  }

  /**
   * The budget of one start. The extension may not count its work, so under a time limit it gets
   * the time that this work would take, up to a share of what is left. Without a limit it does its
   * fixed amount.
   */
  Context budgetOf(long work, double mostShare) {
    return run.budget().isLimited() && !run.expired()
        ? run.share(
            Math.min(mostShare, (double) work / 1e9 / Math.max(1e-9, run.budget().secondsLeft())))
        : run;
  }

  /** Books what a start has not booked itself. */
  static void bookUpTo(long total, Context context) {
    context.budget().book(Math.max(0, total - context.budget().work()));
  }

  /** A quick start comes first. It ends once a full one has gained nothing with time to spare. */
  static final class OfImprover extends Restarts {
    private static final long LEAST_WORK = 200_000_000;

    private final TourImprover improver;

    OfImprover(TourImprover improver, Graph graph, Tour start, Context run) {
      super(graph, start, run);
      this.improver = improver;
    }

    @Override
    public boolean step(long work, Context context) {
      Tour before = best;
      long turn = Math.max(work, LEAST_WORK);
      long end = context.budget().work() + turn;
      Context share = budgetOf(turn, 1).withSeed(run.seed() + Math.max(0, starts - 1));
      best =
          improver.improve(
              graph,
              best,
              starts == 0 ? TourImprover.Effort.QUICK : TourImprover.Effort.FULL,
              share);
      bookUpTo(end, context);
      return ++starts == 1 || (run.budget().isLimited() && (share.expired() || isLighter(before)));
    }

    /** A faulty tour is left for the guard to name. */
    private boolean isLighter(Tour before) {
      return best != null
          && best.size() == graph.size()
          && best.weight(graph) < before.weight(graph);
    }

    @Override
    public boolean isSettled() {
      return starts > 1;
    }
  }

  /** Without a time limit a second attempt would only repeat the first. */
  static final class OfOracle extends Restarts {
    private static final long LEAST_WORK = 500_000_000;

    private final ExactTspOracle oracle;
    private boolean proved;

    OfOracle(ExactTspOracle oracle, Graph graph, Tour known, Context run) {
      super(graph, known, run);
      this.oracle = oracle;
    }

    @Override
    public boolean step(long work, Context context) {
      long turn = Math.max(work, LEAST_WORK);
      long end = context.budget().work() + turn;
      Optional<Tour> optimum = oracle.tryToProve(graph, best, budgetOf(turn, 0.5));
      bookUpTo(end, context);
      optimum.ifPresent(
          tour -> {
            best = tour;
            proved = true;
          });
      return optimum.isEmpty() && run.budget().isLimited();
    }

    @Override
    public long bound() {
      return proved ? best.weight(graph) : 0;
    }
  }
}

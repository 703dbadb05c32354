package org.nmtsp.exact.branch;

import com.google.common.math.DoubleMath;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.exact.ClosedPath;
import org.nmtsp.exact.SmallGraphs;

/** Branch and bound on 1-trees, after Held and Karp. It takes exponential time at worst. */
@Id(
    value = "branch-and-bound",
    description = "Branch and bound on 1-trees, up to about 200 vertices")
public final class BranchAndBound implements ExactTspOracle {
  private static final int MOST_WITHOUT_LIMIT = 200;

  /** The root lists every edge, and past this size a proof is out of reach in any case. */
  private static final int MOST = 1100;

  /** The work between two looks at the progress. */
  private static final long SLICE = 5_000_000;

  /** What the budget books for a slice, whose own work is counted in edges. */
  private static final long BOOKED_PER_SLICE = 20 * SLICE;

  /** The work of an attempt without a time limit. */
  private static final long MODEST = 12 * SLICE;

  /** Past this size the root alone can take more than that. */
  private static final int MOST_FOR_MODEST = 400;

  /** The root gap, in mean edges of the tour, past which no attempt is made. */
  private static final double HOPELESS_GAP = 4;

  private final Provider<Optional<TourImprover>> guide;

  @Inject
  BranchAndBound(@Guide Provider<Optional<TourImprover>> guide) {
    this.guide = guide;
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    requireSize(graph.size(), context);
    MatrixGraph matrix = MatrixGraph.of(graph);
    if (graph.size() <= SmallGraphs.TINY) {
      return SmallGraphs.tour(matrix, context);
    }
    BestFirstSearch search =
        search(matrix, goodTour(matrix, context), OneTree.heldKarp(matrix, context), context);
    return finish(search, context)
        ? search.best()
        : SmallGraphs.tourInTime(matrix, context).orElse(search.best());
  }

  @Override
  public int[] path(Graph graph, int source, int target, Context context) {
    int n = graph.size();
    requireSize(n, context);
    MatrixGraph matrix = MatrixGraph.of(graph);
    if (n <= SmallGraphs.TINY) {
      return SubsetPaths.lightest(matrix, source, target, context);
    }
    ClosedPath closed = new ClosedPath(matrix, source, target);
    EdgeChoices root = EdgeChoices.complete(n).with(0, EdgeChoices.Verdict.REQUIRED).orElseThrow();
    Tour known = ClosedPath.throughTheEdge(goodTour(closed.favouringTheEdge(), context));
    BestFirstSearch search = new BestFirstSearch(closed.graph(), root, new long[n], known, context);
    Optional<int[]> tabulated =
        finish(search, context)
            ? Optional.empty()
            : SmallGraphs.pathInTime(matrix, source, target, context);
    return tabulated.orElseGet(() -> closed.open(search.best()));
  }

  @Override
  public Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
    int n = graph.size();
    if (n <= SmallGraphs.TINY) {
      return Optional.of(SmallGraphs.tour(MatrixGraph.of(graph), context));
    }
    if (n > (context.budget().isLimited() ? MOST : MOST_FOR_MODEST) || context.expired()) {
      return Optional.empty();
    }
    OneTree root = OneTree.heldKarp(graph, context);
    long weight = known.weight(graph);
    if (root.bound() >= weight) {
      return Optional.of(known);
    }
    if (n > MOST_WITHOUT_LIMIT / 2
        && (double) (weight - root.bound()) * n > HOPELESS_GAP * (double) weight) {
      return Optional.empty();
    }
    BestFirstSearch search = search(root.costs().graph(), known, root, context);
    if (n <= SmallGraphs.SMALL && !finish(search, context)) {
      return SmallGraphs.tourInTime(root.costs().graph(), context);
    }
    search.tightenRoot(MODEST);
    attempt(search, context);
    return search.finished() ? Optional.of(search.best()) : Optional.empty();
  }

  /**
   * Doubles the work while a proof seems within reach. Each doubling closes about the same amount
   * of gap, and more towards the end, so the search stops only if three times its present pace
   * would not do.
   */
  private static void attempt(BestFirstSearch search, Context context) {
    long started = System.nanoTime();
    boolean limited = context.budget().isLimited();
    for (long limit = search.work() + SLICE; !search.finished() && !context.expired(); limit *= 2) {
      long before = search.gap();
      search.advance(limited ? limit : Math.min(limit, MODEST));
      search.report();
      double growth =
          limited
              ? 1 + context.budget().secondsLeft() * 1e9 / (double) (System.nanoTime() - started)
              : (double) MODEST / (double) search.work();
      // A gap that stands still says nothing: whole weights make it fall in jumps.
      double pace = (double) Math.max(1, before - search.gap());
      if (growth <= 1
          || (limit > 2 * SLICE
              && (double) search.gap() > 3 * pace * (1 + DoubleMath.log2(growth)))) {
        return;
      }
    }
  }

  private static BestFirstSearch search(
      MatrixGraph graph, Tour known, OneTree root, Context context) {
    long[] potentials = new long[graph.size()];
    Arrays.setAll(potentials, root.costs()::potential);
    return new BestFirstSearch(graph, Twins.inARow(graph), potentials, known, context);
  }

  /**
   * Searches to the end or out of time, and then returns true. On a small graph it returns false
   * once it has worked as long as the dynamic programme would, which near-ties between very many
   * tours do not slow down.
   */
  private static boolean finish(BestFirstSearch search, Context context) {
    int n = search.best().size();
    long limit = n <= SmallGraphs.SMALL ? (long) n << (n - 1) : Long.MAX_VALUE;
    search.tightenRoot(limit);
    while (!search.finished() && !context.expired()) {
      if (search.work() >= limit) {
        return false;
      }
      search.advance(Math.min(limit, search.work() + SLICE));
      context.budget().book(search.finished() ? 0 : BOOKED_PER_SLICE);
      search.report();
    }
    return true;
  }

  private Tour goodTour(MatrixGraph graph, Context context) {
    Tour start = NearestNeighborTour.of(graph);
    return guide
        .get()
        .map(improver -> improver.improve(graph, start, TourImprover.Effort.QUICK, context))
        .orElse(start);
  }

  private static void requireSize(int n, Context context) {
    if (n > MOST) {
      throw new LimitException(
          "branch-and-bound cannot solve "
              + n
              + " vertices, as its limit is "
              + MOST
              + "; use --algorithm auto");
    }
    if (n > MOST_WITHOUT_LIMIT && !context.budget().isLimited()) {
      throw new LimitException(
          "branch-and-bound is unlikely to finish on "
              + n
              + " vertices; give it a --time-limit, or use --algorithm auto");
    }
  }
}

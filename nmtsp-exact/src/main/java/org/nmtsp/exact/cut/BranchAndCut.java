package org.nmtsp.exact.cut;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourImprover.Effort;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.SkipLine;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.exact.ClosedPath;
import org.nmtsp.exact.SmallGraphs;
import org.nmtsp.lp.subtour.Domain;

/** Branch and cut. It takes exponential time at worst. */
@Id(
    value = "branch-and-cut",
    description = "Branch and cut with exact bounds, up to about 1000 vertices")
public final class BranchAndCut implements ExactTspOracle, Prover {
  private static final int MOST_WITHOUT_LIMIT = 1100;

  /** The root lists every edge. */
  private static final int MOST = 3000;

  /** The work of an attempt without a time limit. */
  private static final long MODEST = 5_000_000_000L;

  /** A shorter turn would interrupt the search more than it helps. */
  private static final long LEAST_TURN = 500_000_000;

  /** With less work than this for each pair, an attempt would not get past its first pricing. */
  private static final long WORK_PER_PAIR = 200;

  /** The work after which the dynamic programme takes over a small graph. */
  private static final long STALLED = 300_000_000;

  /** Above this size a quick tour is seldom optimal, and a search from it is slow. */
  private static final int MOST_FOR_QUICK_TOUR = 250;

  private final Provider<Optional<TourImprover>> guide;

  /** A run's search of one graph, which later calls take up again. */
  private record Kept(AtomicReference<Search> search) {}

  @Inject
  BranchAndCut(@Guide Provider<Optional<TourImprover>> guide) {
    this.guide = guide;
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    requireSize(places(graph), context);
    MatrixGraph matrix = MatrixGraph.of(graph);
    if (graph.size() <= SmallGraphs.TINY) {
      return SmallGraphs.tour(matrix, context);
    }
    Search search = search(graph, firstTour(WorkingGraph.of(graph), context), context);
    return finish(search, context)
        ? search.best()
        : SmallGraphs.tourInTime(matrix, context).orElse(search.best());
  }

  @Override
  public int[] path(Graph graph, int source, int target, Context context) {
    requireSize(graph.size(), context);
    MatrixGraph matrix = MatrixGraph.of(graph);
    if (graph.size() <= SmallGraphs.TINY) {
      return SubsetPaths.lightest(matrix, source, target, context);
    }
    ClosedPath closed = new ClosedPath(matrix, source, target);
    MatrixGraph favouring = closed.favouringTheEdge();
    Search search =
        new Search(
            closed.graph(),
            // The first of all edges joins the vertices 0 and 1.
            Domain.complete(graph.size()).narrowed(e -> false, e -> e == 0),
            ClosedPath.throughTheEdge(firstTour(favouring, context)),
            (tour, now) -> ClosedPath.throughTheEdge(improved(favouring, tour, Effort.QUICK, now)),
            context);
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
    long work =
        context.budget().isLimited() ? Long.MAX_VALUE : (long) (MODEST * context.budget().effort());
    int places = places(graph);
    if (places > MOST || work < WORK_PER_PAIR * places * places || context.expired()) {
      return Optional.empty();
    }
    if (OneTree.heldKarp(graph, context).bound() >= known.weight(graph)) {
      return Optional.of(known);
    }
    Search search = search(graph, known, context);
    boolean small = n <= SmallGraphs.SMALL;
    search.run(small ? STALLED : work, context);
    if (search.isFinished()) {
      return Optional.of(search.best());
    }
    return small ? SmallGraphs.tourInTime(MatrixGraph.of(graph), context) : Optional.empty();
  }

  /** It takes up the search that any earlier call of the run has made of this graph. */
  @Override
  public TourSearch begin(Graph graph, Tour known, Context run) {
    return new TourSearch() {
      private Tour best = known;
      private boolean proved;

      @Override
      public boolean step(long work, Context context) {
        long turn = Math.max(work, LEAST_TURN);
        long before = context.budget().work();
        Optional<Tour> optimum =
            tryToProve(
                graph,
                best(),
                context.withBudget(context.budget().withEffort((double) turn / MODEST)));
        optimum.ifPresent(this::offer);
        proved = optimum.isPresent();
        // A turn that was too short to begin with is forfeited.
        context.budget().book(context.budget().work() == before ? work : 0);
        return !proved && places(graph) <= MOST;
      }

      @Override
      public void offer(Tour tour) {
        best = tour.weight(graph) < best.weight(graph) ? tour : best;
      }

      @Override
      public Tour best() {
        progress(graph, run).map(Progress::best).ifPresent(this::offer);
        return best;
      }

      @Override
      public long bound() {
        return proved ? best.weight(graph) : progress(graph, run).map(Progress::bound).orElse(0L);
      }
    };
  }

  @Override
  public Optional<Progress> progress(Graph graph, Context context) {
    return Optional.ofNullable(kept(graph, context).get());
  }

  @Override
  public Progress prove(Graph graph, Tour known, Context context) {
    requireSize(graph.size(), context);
    Search search = search(graph, known, context);
    search.run(graph.size() <= SmallGraphs.SMALL ? MODEST : Long.MAX_VALUE, context);
    return search;
  }

  /** The root lists an edge for each pair of these. */
  private static int places(Graph graph) {
    return SkipLine.of(graph).map(SkipLine::places).orElse(graph.size());
  }

  private static AtomicReference<Search> kept(Graph graph, Context context) {
    return context.once(graph, Kept.class, () -> new Kept(new AtomicReference<>())).search();
  }

  private Search search(Graph graph, Tour known, Context context) {
    AtomicReference<Search> kept = kept(graph, context);
    Search search = kept.get();
    if (search == null) {
      search =
          new Search(
              graph,
              Domain.of(graph),
              known,
              (tour, now) -> improved(graph, tour, Effort.QUICK, now),
              context);
      kept.set(search);
    }
    search.offer(known);
    return search;
  }

  /** Searches to the end or out of time. It returns false if a small graph's search stalls. */
  private static boolean finish(Search search, Context context) {
    if (search.best().size() <= SmallGraphs.SMALL) {
      search.run(STALLED, context);
      return search.isFinished();
    }
    search.run(Long.MAX_VALUE, context);
    if (search.isStuck()) {
      throw new LimitException(
          "branch-and-cut cannot tell these weights apart in floating point; use --exact-oracle"
              + " branch-and-bound");
    }
    return true;
  }

  private Tour firstTour(WorkingGraph graph, Context context) {
    Tour quick = improved(graph, graph.quickTour(context), Effort.QUICK, context);
    return graph.size() <= MOST_FOR_QUICK_TOUR
        ? quick
        : improved(graph, quick, Effort.FULL, context.withBudget(context.budget().withoutClock()));
  }

  private Tour improved(Graph graph, Tour start, Effort effort, Context context) {
    return guide
        .get()
        .map(improver -> improver.improve(graph, start, effort, context))
        .orElse(start);
  }

  @Override
  public void requireSize(int n, Context context) {
    if (n > MOST) {
      throw new LimitException(
          "branch-and-cut cannot solve "
              + n
              + " vertices, as its limit is "
              + MOST
              + "; use --algorithm auto");
    }
    if (n > MOST_WITHOUT_LIMIT && !context.budget().isLimited()) {
      throw new LimitException(
          "branch-and-cut is unlikely to finish on " + n + " vertices; give it a --time-limit");
    }
  }
}

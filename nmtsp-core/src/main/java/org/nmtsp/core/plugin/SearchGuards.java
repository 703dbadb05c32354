package org.nmtsp.core.plugin;

import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.graph.Graphs;

/** The guards of the extensions that search a whole graph for a tour. */
final class SearchGuards {
  private SearchGuards() {}

  static final class Algorithm extends Guard implements TspAlgorithm {
    private final TspAlgorithm inner;

    Algorithm(Guard guard, TspAlgorithm inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      if (hasOneTour(graph)) {
        return Construction.of(
                Graphs.lighterWay(graph, Tour.identity(graph.size())),
                Optional.of(Ratio.EXACT),
                "With at most three vertices there is only one tour.")
            .withSmallCase(SmallCase.ONE_TOUR);
      }
      Construction built =
          call(() -> inner.solve(graph, context), answer -> Faults.ofTour(graph, answer.tour()));
      ledger.saw(entry, built.tour());
      built
          .guarantee()
          .ifPresent(
              declared -> claim(graph, () -> Testimony.ofTour(graph, declared, built.tour())));
      return built;
    }

    @Override
    public boolean takesDirectedTables() {
      return ask(inner::takesDirectedTables);
    }

    @Override
    public boolean takesPenalties() {
      return ask(inner::takesPenalties);
    }

    @Override
    public boolean takesArcs() {
      return ask(inner::takesArcs);
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Optional<Offer> offer(Graph graph, Context context) {
      return graph.size() <= 3 ? Optional.empty() : ask(() -> inner.offer(graph, context));
    }

    @Override
    public Optional<Outlook> outlook(Graph graph, Context context) {
      return graph.size() <= 3 ? Optional.empty() : ask(() -> inner.outlook(graph, context));
    }
  }

  static final class Improver extends Guard implements TourImprover {
    private final TourImprover inner;

    Improver(Guard guard, TourImprover inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public boolean takesArcs() {
      return ask(inner::takesArcs);
    }

    /** A directed table that this improver is to get as its arcs. */
    private Optional<TwinGraph> directed(Graph graph) {
      return graph instanceof TwinGraph twins && twins.arcs().size() > 3 && takesArcs()
          ? Optional.of(twins)
          : Optional.empty();
    }

    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      return directed(graph)
          .map(
              twins ->
                  seen(
                      ArcSearch.lighter(
                          twins,
                          start,
                          checked(twins.arcs(), twins.decode(start), effort, context))))
          .orElseGet(() -> checked(graph, start, effort, context));
    }

    private Tour checked(Graph graph, Tour start, Effort effort, Context context) {
      return graph.size() <= 3
          ? spare(start)
          : seen(
              call(
                  () -> inner.improve(graph, start, effort, context),
                  tour -> Faults.ofImprovement(graph, start, tour)));
    }

    @Override
    public TourSearch begin(Graph graph, Tour start, Context context) {
      return directed(graph)
          .<TourSearch>map(
              twins ->
                  new ArcSearch(twins, start, begin(twins.arcs(), twins.decode(start), context)))
          .orElseGet(() -> checkedSearch(graph, start, context));
    }

    private TourSearch checkedSearch(Graph graph, Tour start, Context context) {
      return graph.size() <= 3
          ? TourImprover.super.begin(graph, start, context)
          : new Search(this, graph, start, false, () -> inner.begin(graph, start, context));
    }
  }

  static final class Exact extends Guard implements ExactTspOracle {
    private final ExactTspOracle inner;

    Exact(Guard guard, ExactTspOracle inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return checkedTour(graph, context, () -> EXACT, () -> inner.tour(graph, context));
    }

    @Override
    public int[] path(Graph graph, int source, int target, Context context) {
      int[] path =
          call(
              () -> inner.path(graph, source, target, context),
              answer ->
                  Faults.ofPaths(
                      graph, new int[] {source}, new int[] {target}, new int[][] {answer}));
      answered(graph, context, () -> EXACT, declared -> Testimony.ofPaths(graph, declared, path));
      return path;
    }

    @Override
    public Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
      if (graph.size() <= 3) {
        return spare(Optional.of(known));
      }
      Optional<Tour> best =
          call(
              () -> inner.tryToProve(graph, known, context),
              answer -> answer.flatMap(tour -> Faults.ofTour(graph, tour)));
      ledger.saw(entry, known);
      best.ifPresent(tour -> claim(graph, () -> Testimony.ofTour(graph, Guarantee.OPTIMAL, tour)));
      // A heavier "optimum" is refuted already, and must not cost the run the tour that it has.
      return best.filter(tour -> tour.weight(graph) <= known.weight(graph)).map(this::seen);
    }

    @Override
    public TourSearch begin(Graph graph, Tour known, Context context) {
      return graph.size() <= 3
          ? ExactTspOracle.super.begin(graph, known, context)
          : new Search(this, graph, known, true, () -> inner.begin(graph, known, context));
    }
  }

  /** Checks the tour and the bound after each step. */
  private static final class Search extends Guard implements TourSearch {
    private final Graph graph;
    private final boolean exact;
    private final TourSearch inner;
    private Tour best;
    private long bound;

    Search(Guard guard, Graph graph, Tour start, boolean exact, Work<TourSearch> begin) {
      super(guard);
      this.graph = graph;
      this.exact = exact;
      inner = call(begin, any -> Optional.empty());
      best = start;
      look();
    }

    @Override
    public boolean step(long work, Context context) {
      boolean more = call(() -> inner.step(work, context), any -> Optional.empty());
      look();
      return more;
    }

    private void look() {
      best =
          call(
              inner::best,
              tour -> exact ? Faults.ofTour(graph, tour) : Faults.ofImprovement(graph, best, tour));
      long claimed = exact ? ask(inner::bound) : 0;
      if (claimed > bound) {
        bound = claimed;
        if (onTrust) {
          ledger.bound(entry, Testimony.ofBound(graph, claimed, best));
        }
      }
    }

    @Override
    public void offer(Tour tour) {
      ask(
          () -> {
            inner.offer(tour);
            return tour;
          });
    }

    @Override
    public Tour best() {
      return best;
    }

    @Override
    public boolean isSettled() {
      return ask(inner::isSettled);
    }

    @Override
    public long bound() {
      return bound;
    }
  }
}

package org.nmtsp.core;

import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Links;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.reduce.Repairs;

/** One run of {@code solve}: construct, bound, improve and, under {@code auto}, try to prove. */
final class Solver {
  /** Above this size a proof is too unlikely to take time from the improver. */
  private static final int MOST_TO_PROVE = 400;

  private final Wiring wiring;
  private final Settings settings;
  private final Instance instance;
  private final Reduction reduction;
  private final MatrixGraph graph;
  private final PhaseClock clock;
  private final Context context;
  private final boolean auto;

  Solver(Wiring wiring, Settings settings, Instance instance, Context context) {
    this.wiring = wiring;
    this.settings = settings;
    this.instance = instance;
    if (!Set.of(Settings.AUTO, "exact").contains(settings.algorithm())) {
      Repairs.asymmetry(instance)
          .ifPresent(
              pair -> {
                throw new InputException(
                    "'"
                        + settings.algorithm()
                        + "' needs a symmetric table, but "
                        + pair
                        + "; use --symmetrize min|max|mean, or --algorithm auto");
              });
    }
    if (MatrixGraph.of(instance.graph()).hasMissingPairs()) {
      new Links(instance, settings.route()).requireEnough();
    }
    reduction = Reduction.of(instance, settings.route(), context.monitor());
    graph = reduction.graph();
    this.clock = new PhaseClock(context.monitor());
    this.context = context.withMonitor(clock);
    auto = settings.algorithm().equals(Settings.AUTO);
  }

  /** A tour, and whether it is known to be optimal. */
  private record Best(Tour tour, boolean optimal) {}

  Result solve() {
    TspAlgorithm algorithm = wiring.chosen(TspAlgorithm.class);
    boolean improves =
        settings.choice(Kind.IMPROVER).map(id -> !id.equals(Settings.NONE)).orElse(auto);
    if (auto) {
      oneTree(context.share(0.35));
    }
    Context share = context.share(!improves ? 0.9 : auto ? 0.3 : 0.7);
    Construction built = context.timed("construct", () -> construct(algorithm, share));
    Optional<OneTree> oneTree = oneTree(context.share(improves ? 0.3 : 1));
    long bound = oneTree.map(OneTree::bound).orElse(0L);
    Best best =
        new Best(
            built.tour(),
            built.tour().weight(graph) == bound
                || built.guarantee().equals(Optional.of(Guarantee.OPTIMAL)));
    if (improves && !best.optimal()) {
      best =
          auto && graph.size() <= MOST_TO_PROVE
              ? improveAndProve(best.tour())
              : new Best(improve(best.tour(), context), false);
    }
    return result(built, best.tour(), best.optimal() ? best.tour().weight(graph) : bound, oneTree);
  }

  /** Takes everything back from the reduced graph. */
  private Result result(
      Construction reduced, Tour best, long reducedBound, Optional<OneTree> oneTree) {
    Tour tour = reduction.decode(best);
    if (reduction.fault(tour).isPresent()) {
      throw new Links(instance, settings.route()).notFound(reduction.refutedBy(reducedBound));
    }
    Construction built = reduction.decode(reduced);
    long weight = settings.route().weight(tour, reduction.original());
    long bound = Math.max(0, reducedBound - reduction.offset());
    return new Result(
        settings.algorithm(),
        tour,
        settings.route(),
        reduction.directed(),
        graph.toUnits(weight),
        graph.toUnits(Math.max(weight, reduced.tour().weight(graph) - reduction.offset())),
        graph.toUnits(bound),
        auto && weight == bound ? Optional.of(Guarantee.OPTIMAL) : built.guarantee(),
        oneTree.map(OneTree::certificate),
        built,
        wiring.called(),
        clock.seconds());
  }

  private Optional<OneTree> oneTree(Context share) {
    return graph.size() < 3 ? Optional.empty() : Optional.of(OneTree.heldKarp(graph, share));
  }

  private Construction construct(TspAlgorithm algorithm, Context share) {
    if (auto && reduction.offset() > 0) {
      return Construction.of(
          NearestNeighborTour.of(graph),
          Optional.empty(),
          "The nearest-neighbour tour as a start, because the paper's ratios do not hold for "
              + (reduction.directed() ? "a directed table." : "a path with one fixed end."));
    }
    try {
      return Lift.of(graph, settings.tolerance(), share).solve(algorithm, share);
    } catch (OutOfTimeException e) {
      return Construction.of(
          NearestNeighborTour.of(graph),
          Optional.empty(),
          "The nearest-neighbour tour, because " + e.getMessage() + ".");
    }
  }

  /**
   * With a time limit the improver would take it all, so it gets a second before the proof, and the
   * rest after.
   */
  private Best improveAndProve(Tour start) {
    boolean limited = context.budget().isLimited();
    Tour good =
        improve(
            start,
            limited ? context.share(Math.min(0.3, 1 / context.budget().secondsLeft())) : context);
    return context
        .timed(
            "prove",
            () -> wiring.chosen(ExactTspOracle.class).tryToProve(graph, good, context.share(0.6)))
        .map(tour -> new Best(tour, true))
        .orElseGet(() -> new Best(limited ? improve(good, context) : good, false));
  }

  private Tour improve(Tour start, Context share) {
    return context.timed(
        "improve",
        () ->
            wiring
                .chosen(TourImprover.class)
                .improve(graph, start, TourImprover.Effort.FULL, share));
  }
}

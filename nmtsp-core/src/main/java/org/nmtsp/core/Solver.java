package org.nmtsp.core;

import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.plugin.Wiring;

/** One run of {@code solve}: construct, bound, improve. */
final class Solver {
  private final Wiring wiring;
  private final Settings settings;
  private final PhaseClock clock;
  private final Context context;

  Solver(Wiring wiring, Settings settings, Context context) {
    this.wiring = wiring;
    this.settings = settings;
    this.clock = new PhaseClock(context.monitor());
    this.context = context.withMonitor(clock);
  }

  Result solve(MatrixGraph graph) {
    Construction built = context.timed("construct", () -> construct(graph, context.share(0.9)));
    Optional<OneTree> oneTree =
        graph.size() < 3 ? Optional.empty() : Optional.of(OneTree.heldKarp(graph, context));
    Tour tour =
        improves()
            ? context.timed(
                "improve",
                () ->
                    wiring
                        .chosen(TourImprover.class)
                        .improve(graph, built.tour(), TourImprover.Effort.FULL, context))
            : built.tour();
    long weight = tour.weight(graph);
    boolean exact = built.guarantee().equals(Optional.of(Guarantee.OPTIMAL));
    long bound = exact ? weight : oneTree.map(OneTree::bound).orElse(0L);
    return new Result(
        settings.algorithm(),
        canonical(tour),
        graph.toUnits(weight),
        graph.toUnits(built.tour().weight(graph)),
        graph.toUnits(bound),
        built.guarantee(),
        oneTree.map(OneTree::certificate),
        built,
        wiring.called(),
        clock.seconds());
  }

  private boolean improves() {
    return settings
        .choice(Kind.IMPROVER)
        .map(id -> !id.equals(Settings.NONE))
        .orElse(settings.algorithm().equals(Settings.AUTO));
  }

  private Construction construct(MatrixGraph graph, Context share) {
    try {
      return wiring.chosen(TspAlgorithm.class).solve(graph, share);
    } catch (OutOfTimeException e) {
      return Construction.of(
          NearestNeighborTour.of(graph),
          Optional.empty(),
          "The nearest-neighbour tour, because " + e.getMessage() + ".");
    }
  }

  /** One spelling for each cycle: from vertex 0, towards its lower neighbour. */
  private static Tour canonical(Tour tour) {
    Tour rotated = tour.startingAt(0);
    return rotated.vertex(1) > rotated.vertex(-1) ? rotated.reversed() : rotated;
  }
}

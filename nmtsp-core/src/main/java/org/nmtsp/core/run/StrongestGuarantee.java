package org.nmtsp.core.run;

import com.google.common.collect.Iterables;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.TriangleCensus;

/** Takes the strongest guarantee that the instance and the budget allow, and says why. */
final class StrongestGuarantee {
  /** Up to this size a proof of optimality is usually quicker than anything else. */
  private static final int SMALL = 64;

  /** Without a time limit, the O(n³) scans stop here, where they take some seconds. */
  private static final int MOST_SCANNED = 6000;

  /** The steps after which a search that its root bound does not settle is given up. */
  private static final long MOST_STEPS = 5_000_000;

  private final TspAlgorithm metric;
  private final TspAlgorithm alg2;
  private final TspAlgorithm alg3;
  private final TspAlgorithm tTour;
  private final TspAlgorithm alg4;
  private final ExactTspOracle exact;
  private final Optional<TourImprover> guide;

  /** One way to a guarantee, with the ratio that it would prove for a tour at the lower bound. */
  private record Plan(double ratio, String why, Function<Context, Construction> run) {}

  @Inject
  StrongestGuarantee(
      @Named("metric") TspAlgorithm metric,
      @Named("alg2") TspAlgorithm alg2,
      @Named("alg3") TspAlgorithm alg3,
      @Named("t-tour") TspAlgorithm tTour,
      @Named("alg4") TspAlgorithm alg4,
      ExactTspOracle exact,
      @Guide Optional<TourImprover> guide) {
    this.metric = metric;
    this.alg2 = alg2;
    this.alg3 = alg3;
    this.tTour = tTour;
    this.alg4 = alg4;
    this.exact = exact;
    this.guide = guide;
  }

  Construction solve(Graph graph, Context context) {
    if (graph.size() > MOST_SCANNED && !context.budget().isLimited()) {
      return unproved(
          graph,
          "the analysis is incomplete: above "
              + MOST_SCANNED
              + " vertices it runs only within a --time-limit");
    }
    TriangleCensus census;
    try {
      census = TriangleCensus.of(graph, context);
    } catch (OutOfTimeException e) {
      return unproved(graph, "the analysis is incomplete: " + e.getMessage());
    }
    Construction built =
        proveOptimal(graph, context).orElseGet(() -> strongest(graph, census, context));
    return built
        .withFact("p", BigDecimal.valueOf(census.p()))
        .withBadVertices(
            built.badVertices().isEmpty() ? census.badVertices() : built.badVertices());
  }

  private Optional<Construction> proveOptimal(Graph graph, Context context) {
    if (graph.size() > SMALL) {
      return Optional.empty();
    }
    Tour start = NearestNeighborTour.of(MatrixGraph.of(graph));
    Tour known =
        context.timed(
            "guide",
            () ->
                guide
                    .map(
                        improver ->
                            improver.improve(graph, start, TourImprover.Effort.QUICK, context))
                    .orElse(start));
    return context
        .timed("prove", () -> exact.tryToProve(graph, known, context.share(0.6)))
        .map(
            tour ->
                Construction.of(
                    tour,
                    Optional.of(Ratio.EXACT),
                    "The exact oracle, because "
                        + graph.size()
                        + " vertices are few enough to prove a tour optimal."));
  }

  private Construction strongest(Graph graph, TriangleCensus census, Context context) {
    String obstacle = "no algorithm proved a guarantee within the budget";
    try {
      for (Plan plan : plans(graph, census, context)) {
        Optional<Construction> built =
            attempt(plan, context.withBudget(context.budget().withSteps(MOST_STEPS)));
        if (built.isPresent()) {
          // With too few good vertices a plan ends in the exact oracle, which says so itself.
          boolean optimal = built.get().guarantee().equals(Optional.of(Guarantee.OPTIMAL));
          return optimal ? built.get() : built.get().withExplanation(plan.why());
        }
      }
    } catch (OutOfTimeException e) {
      obstacle = "the analysis is incomplete: " + e.getMessage();
    }
    return unproved(graph, obstacle);
  }

  private static Optional<Construction> attempt(Plan plan, Context context) {
    try {
      return context.expired()
          ? Optional.empty()
          : Optional.of(plan.run().apply(context))
              .filter(built -> built.guarantee().isPresent() && !context.expired());
    } catch (OutOfTimeException | LimitException e) {
      return Optional.empty();
    }
  }

  /** Strongest first. A later plan may cost a scan, so it is drawn up only if it is reached. */
  private Iterable<Plan> plans(Graph graph, TriangleCensus census, Context context) {
    if (census.p() == 0) {
      return List.of(
          new Plan(
              1,
              "The metric oracle, because the graph is metric.",
              share -> metric.solve(graph, share)));
    }
    String p = census.p() + " of the " + graph.size() + " vertices lie in violating triangles";
    List<Plan> first =
        graph.size() - census.p() < 3
            ? List.of()
            : List.of(
                new Plan(
                    1,
                    "ALG.2, because it has the best ratio and applies: " + p + ".",
                    share -> alg2.solve(graph, share)));
    return Iterables.concat(
        first,
        () -> {
          Excess excess = Excess.of(graph, context);

          double lifted =
              1.5 + 0.5 * (double) excess.sum() / (double) OneTree.heldKarp(graph, context).bound();
          String tooLarge = ", because " + p + ", and a lift gives no better guarantee.";
          return Stream.of(
                  new Plan(
                      lifted,
                      "The metric oracle after a lift, because "
                          + p
                          + ", and the lift removes all violations.",
                      share ->
                          Lift.of(graph, graph.toUnits(excess.largest()), share)
                              .solve(metric, share)),
                  new Plan(
                      1.6,
                      "ALG.3 on a violating set" + tooLarge,
                      share -> alg3.solve(graph, share)),
                  new Plan(
                      1.77,
                      "t-tour on a violating set" + tooLarge,
                      share -> tTour.solve(graph, share)),
                  new Plan(
                      3, "ALG.4 on a violating set" + tooLarge, share -> alg4.solve(graph, share)))
              .sorted(Comparator.comparingDouble(Plan::ratio))
              .iterator();
        });
  }

  private static Construction unproved(Graph graph, String why) {
    return Construction.of(
        NearestNeighborTour.of(MatrixGraph.of(graph)),
        Optional.empty(),
        "The nearest-neighbour tour as a start, because " + why + ".");
  }
}

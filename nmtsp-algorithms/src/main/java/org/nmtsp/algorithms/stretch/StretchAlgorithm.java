package org.nmtsp.algorithms.stretch;

import com.google.common.primitives.ImmutableIntArray;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.WeakBound;
import org.nmtsp.core.graph.Graphs;

/** Ratio α times the stretch, in polynomial time. See docs/theory/real-tables.md. */
@Id(
    value = StretchParameter.ID,
    description = "The metric oracle on the shortest paths of any table; ratio alpha times stretch")
public final class StretchAlgorithm implements TspAlgorithm {
  private final MetricTspOracle metric;
  private final Provider<TspAlgorithm> forExempt;
  private final Provider<PrizeOracle> forPenalties;
  private final int exempt;

  @Inject
  StretchAlgorithm(
      MetricTspOracle metric,
      @Named("t-tour") Provider<TspAlgorithm> forExempt,
      Provider<PrizeOracle> forPenalties,
      @Option(
              key = "exempt",
              defaultValue = "0",
              description = "How many vertices may stay outside the stand-in's metric")
          int exempt) {
    this.metric = metric;
    this.forExempt = forExempt;
    this.forPenalties = forPenalties;
    this.exempt = StretchParameter.checked(exempt);
  }

  @Override
  public boolean takesArcs() {
    return true;
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    if (graph instanceof PrizeGraph prizes) {
      return route(prizes, context);
    }
    StandIn standIn = context.timed("parameter", () -> StandIn.of(graph, exempt, context));
    Construction inner =
        standIn.exempt.length == 0
            ? Construction.of(
                metric.tour(standIn.closure, context),
                context.ifInTime(metric.ratio()),
                "the metric oracle")
            : forExempt
                .get()
                .solve(standIn.closure, context)
                .withExplanation("t-tour, for " + standIn.exempt.length + " exempt vertices,");
    Construction built =
        Construction.of(
                Graphs.lighterWay(graph, inner.tour()),
                standIn.times(inner.guarantee().map(Guarantee::ratio)),
                "stretch: "
                    + inner.explanation()
                    + " on the table's shortest paths."
                    + (standIn.stretch().isEmpty()
                        ? " The stretch is infinite, so there is no ratio."
                        : ""))
            .withBadVertices(ImmutableIntArray.copyOf(standIn.exempt));
    return standIn.stretch().isEmpty()
        ? built
        : built.withParameter(StretchParameter.ID, standIn.measurement());
  }

  /**
   * Covers with loops have another stretch than the table's, so it is not stated as that parameter.
   */
  private Construction route(PrizeGraph graph, Context context) {
    if (exempt > 0) {
      throw new InputException(
          "penalties do not go with stretch.exempt, as t-tour visits every place");
    }
    StandIn standIn = context.timed("parameter", () -> StandIn.of(graph, 0, context));
    PrizeOracle oracle = forPenalties.get();
    Tour route = oracle.route(standIn.withPenalties(graph), context);
    return Construction.of(
        Graphs.lighterWay(graph, route),
        standIn.times(context.ifInTime(oracle.ratio())),
        "stretch: the prize oracle on the table's shortest paths. With the penalties, the stretch"
            + " is "
            + standIn
                .stretch()
                .map(BigDecimal::toPlainString)
                .orElse("infinite, so there is no ratio")
            + ".");
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    StandIn standIn = StandIn.of(graph, exempt, context);
    return Optional.of(
        standIn.exempt.length == 0
            ? Outlook.of(standIn.times(metric.ratio()), "polynomial time")
            : Outlook.of(
                standIn.times(
                    forExempt
                        .get()
                        .outlook(standIn.closure, context)
                        .flatMap(Outlook::guarantee)
                        .map(Guarantee::ratio)),
                standIn.exempt.length + " exempt vertices"));
  }

  /**
   * Measuring the stretch takes as long as a few triangle scans, so it offers only once the run's
   * bound has turned out weak. Its work is rounded up, so that an equal offer goes first.
   */
  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return context.known(graph, WeakBound.class).isPresent()
        ? TspAlgorithm.super
            .offer(graph, context)
            .map(offer -> new Offer(offer.guarantee(), offer.work() + 1))
        : Optional.empty();
  }
}

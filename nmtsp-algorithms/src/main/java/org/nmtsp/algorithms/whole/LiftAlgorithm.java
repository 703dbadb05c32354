package org.nmtsp.algorithms.whole;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.WeakBound;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/** The metric oracle, after a lift that removes every violation. */
@Id(value = "lift", description = "The metric oracle, after a lift that removes every violation")
public final class LiftAlgorithm implements TspAlgorithm {
  private final MetricTspOracle oracle;

  @Inject
  LiftAlgorithm(MetricTspOracle oracle) {
    this.oracle = oracle;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    return Lift.of(graph, graph.toUnits(Excess.of(graph, context).largest()), context)
        .solve(new MetricAlgorithm(oracle), context)
        .withFact(TriangleParameters.P, BigDecimal.valueOf(TriangleCensus.of(graph, context).p()));
  }

  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return context
        .known(graph, WeakBound.class)
        .map(weak -> Excess.of(graph, context))
        .filter(excess -> excess.sum() > 0)
        .flatMap(
            excess ->
                oracle
                    .ratio()
                    .map(
                        ratio ->
                            Offer.of(
                                Guarantee.of(ratio).withoutShift(graph.toUnits(excess.sum())),
                                graph)));
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    BigDecimal sigma = graph.toUnits(Excess.of(graph, context).sum());
    return Optional.of(
        new Outlook(
            true,
            oracle.ratio().map(ratio -> Guarantee.of(ratio).withoutShift(sigma)),
            "polynomial time"));
  }
}

package org.nmtsp.algorithms.whole;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/** The metric oracle on its own, once the graph is known to be metric. */
@Id(value = "metric", description = "The metric oracle alone; the graph must be metric")
public final class MetricAlgorithm implements TspAlgorithm {
  private final MetricTspOracle oracle;

  @Inject
  MetricAlgorithm(MetricTspOracle oracle) {
    this.oracle = oracle;
  }

  @Override
  public boolean needsMatrix() {
    return oracle.needsMatrix();
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    if (graph.violationBound().orElse(1) == 0) {
      return run(oracle, graph, context);
    }
    if (WorkingGraph.of(graph).exceptions().size() > 0) {
      throw new InputException(
          "'metric' needs a metric graph, but these points have exceptions; use --algorithm auto"
              + " or walk");
    }
    TriangleCensus census = TriangleCensus.of(graph, context);
    if (census.p() > 0) {
      throw new InputException(
          "'metric' needs a metric graph, but "
              + census.violatingTriangles()
              + " triangles violate the triangle inequality (p = "
              + census.p()
              + "); use --algorithm auto, alg2 or alg4, or lift the violations with --tolerance");
    }
    return run(oracle, graph, context).withFact(TriangleParameters.P, BigDecimal.ZERO);
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    return Optional.of(
        TriangleCensus.of(graph, context).p() == 0
            ? Outlook.of(oracle.ratio(), "the graph is metric")
            : Outlook.doesNotApply("the graph is not metric"));
  }

  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return context
        .known(graph, TriangleCensus.class)
        .filter(census -> census.p() == 0)
        .flatMap(census -> oracle.ratio())
        .map(ratio -> Offer.of(Guarantee.of(ratio), graph));
  }

  public static Construction run(MetricTspOracle oracle, Graph graph, Context context) {
    Tour tour = oracle.tour(graph, context);
    return Construction.of(
        tour, context.ifInTime(oracle.ratio()), "The metric oracle, because the graph is metric.");
  }
}

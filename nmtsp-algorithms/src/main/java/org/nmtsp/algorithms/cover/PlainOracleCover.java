package org.nmtsp.algorithms.cover;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.graph.MatrixGraph;

/** The metric oracle's cover as it is, so that this oracle decides the tour, however bad it is. */
@Id(
    value = "oracle",
    description =
        "Cuts the metric oracle's tour, and never improves it; a ratio only where a bound proves"
            + " it")
final class PlainOracleCover implements PathCoverOracle {
  private final MetricTspOracle metric;
  private final BigDecimal epsilon;

  @Inject
  PlainOracleCover(MetricTspOracle metric, @Named("epsilon") BigDecimal epsilon) {
    this.metric = metric;
    this.epsilon = epsilon;
  }

  @Override
  public Optional<Ratio> aim() {
    return Optional.of(OracleCover.aim(metric, epsilon));
  }

  @Override
  public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
    return OracleCover.build(
            MatrixGraph.of(graph), Demand.of(graph, sources, targets), metric, context)
        .paths();
  }
}

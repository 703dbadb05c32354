package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;

/** The exact oracle in the place of the metric one, which shows what α costs an algorithm. */
@Id(value = "exact", description = "The exact oracle; ratio 1, in exponential time")
final class ExactMetricOracle implements MetricTspOracle {
  private final ExactTspOracle exact;

  @Inject
  ExactMetricOracle(ExactTspOracle exact) {
    this.exact = exact;
  }

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.EXACT);
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    return exact.tour(graph, context);
  }
}

package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.TourImprover;

/**
 * Christofides' tour, improved by Lin-Kernighan. An improver adds no weight, so the ratio stays.
 */
@Id(
    value = "christofides-lk",
    description = "Christofides, then Lin-Kernighan; the ratio of Christofides")
final class ImprovedChristofides implements MetricTspOracle {
  /** The improver may use up its budget, and a call that ends out of time proves no ratio. */
  private static final double IMPROVER_SHARE = 0.7;

  private final Christofides christofides;
  private final TourImprover improver;
  private final TourImprover.Effort effort;

  @Inject
  ImprovedChristofides(
      MatchingOracle matcher,
      @Named("lin-kernighan") TourImprover improver,
      @Option(
              key = "effort",
              defaultValue = "QUICK",
              description = "QUICK for one chain of kicks, or FULL")
          TourImprover.Effort effort) {
    this.christofides = new Christofides(matcher);
    this.improver = improver;
    this.effort = effort;
  }

  @Override
  public Optional<Ratio> ratio() {
    return christofides.ratio();
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    return improver.improve(
        graph, christofides.tour(graph, context), effort, context.share(IMPROVER_SHARE));
  }
}

package org.nmtsp.testkit;

import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;

/** A metric oracle returns a tour of any metric graph, within the ratio that it declares. */
public abstract class MetricOracleContract extends Contract<MetricTspOracle> {
  protected MetricOracleContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.metric(n, random);
  }

  @Override
  final Answer ask(MetricTspOracle oracle, Graph graph, SplittableRandom random, Context context) {
    Tour tour = oracle.tour(graph, context);
    requireTour(graph, tour);
    return new Answer(
        tour, () -> requireRatio(oracle, tour.weight(graph), () -> BruteForce.optimum(graph)));
  }
}

package org.nmtsp.testkit;

import com.google.common.base.Suppliers;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;

/**
 * What every {@link DirectedTspOracle} must do: give a tour of any directed metric, within its
 * ratio.
 */
public abstract class DirectedOracleContract extends Contract<DirectedTspOracle> {
  protected DirectedOracleContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.directedMetric(n, random);
  }

  @Override
  final Answer ask(
      DirectedTspOracle oracle, Graph graph, SplittableRandom random, Context context) {
    Tour tour = oracle.tour(graph, context);
    requireTour(graph, tour);
    return new Answer(
        tour,
        () -> {
          LongSupplier optimum = Suppliers.memoize(() -> BruteForce.optimum(graph))::get;
          requireRatio(oracle.ratio(graph, Context.create()), tour.weight(graph), optimum);
          requireRatio(oracle.ratioUpTo(graph.size()), tour.weight(graph), optimum);
        });
  }
}

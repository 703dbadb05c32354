package org.nmtsp.testkit;

import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.PrizeOracle;

/**
 * What every {@link PrizeOracle} must do: give a route of any metric with penalties, within its
 * ratio.
 */
public abstract class PrizeOracleContract extends Contract<PrizeOracle> {
  protected PrizeOracleContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.withPenalties(TinyGraphs.metric(n - random.nextInt(3), random), random);
  }

  @Override
  final Answer ask(PrizeOracle oracle, Graph graph, SplittableRandom random, Context context) {
    Tour route = oracle.route((PrizeGraph) graph, context);
    requireTour(graph, route);
    return new Answer(
        route, () -> requireRatio(oracle, cost(graph, route), () -> leastCost(graph)));
  }
}

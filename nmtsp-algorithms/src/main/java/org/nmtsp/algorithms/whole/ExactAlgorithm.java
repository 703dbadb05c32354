package org.nmtsp.algorithms.whole;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;

/** The exact oracle on the whole graph. */
@Id(value = "exact", description = "The exact oracle on the whole graph")
public final class ExactAlgorithm implements TspAlgorithm {
  private final ExactTspOracle oracle;

  @Inject
  ExactAlgorithm(ExactTspOracle oracle) {
    this.oracle = oracle;
  }

  @Override
  public boolean takesDirectedTables() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    return run(oracle, graph, context);
  }

  public static Construction run(ExactTspOracle oracle, Graph graph, Context context) {
    Tour tour = oracle.tour(graph, context);
    return Construction.of(
        tour, context.ifInTime(Optional.of(Ratio.EXACT)), "The exact oracle on the whole graph.");
  }
}

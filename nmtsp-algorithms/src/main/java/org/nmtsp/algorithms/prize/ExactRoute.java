package org.nmtsp.algorithms.prize;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.graph.SkipLine;

/** The exact oracle on the graph of a {@link SkipLine}. It needs no triangle inequality. */
@Id(value = "exact", description = "The exact oracle, on three vertices for each place")
public final class ExactRoute implements PrizeOracle {
  private final ExactTspOracle exact;

  @Inject
  public ExactRoute(ExactTspOracle exact) {
    this.exact = exact;
  }

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.EXACT);
  }

  /**
   * The toll exceeds one route's cost, so no optimum has a weight or a penalty that is cut to it.
   */
  @Override
  public Tour route(PrizeGraph graph, Context context) {
    int n = graph.size();
    long toll = 1 + NearestNeighborTour.of(MatrixGraph.of(graph)).weight(graph);
    if (toll > MatrixGraph.weightLimit(3 * n) / 2) {
      throw new LimitException(
          "the weights have too many digits for an exact route; round them to fewer digits");
    }
    MatrixGraph table =
        MatrixGraph.tabulateSymmetric(
            n + 1,
            graph.scale(),
            (u, v) ->
                Math.min(
                    toll,
                    Math.max(u, v) == n ? graph.penalty(Math.min(u, v)) : graph.weight(u, v)));
    SkipLine line =
        new SkipLine(table, false, Route.TOUR.from(graph.root()), v -> !graph.isRequired(v), toll);
    return line.decode(exact.tour(line.tabulate(), context));
  }
}

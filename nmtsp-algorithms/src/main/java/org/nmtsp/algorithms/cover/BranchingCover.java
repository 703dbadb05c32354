package org.nmtsp.algorithms.cover;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Ratio α + ε, where α is the metric oracle's ratio. It takes the cover that the oracle builds, and
 * only if need be improves it and branches, until its own lower bound proves that ratio, so its
 * worst-case time is exponential. It stands in for the algorithm of Traub, Vygen and Zenklusen.
 */
@Id(
    value = "branching",
    description =
        "Cuts the metric oracle's tour, and branches until a bound proves its ratio plus epsilon;"
            + " exponential at worst")
final class BranchingCover implements PathCoverOracle {
  private static final Audit.Finding REPLACED =
      new Audit.Finding(
          Kind.PATH_COVER,
          "branching",
          "its own search replaced the metric oracle's cover, which no bound proved good enough;"
              + " the path cover 'oracle' lets the oracle decide");
  private final MetricTspOracle metric;
  private final BigDecimal epsilon;

  @Inject
  BranchingCover(MetricTspOracle metric, @Named("epsilon") BigDecimal epsilon) {
    this.metric = metric;
    this.epsilon = epsilon;
  }

  @Override
  public Optional<Ratio> ratio() {
    return metric.ratio().map(alpha -> alpha.plus(epsilon));
  }

  @Override
  public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    Demand demand = Demand.of(graph, sources, targets);
    Cover first = OracleCover.build(matrix, demand, metric, context);
    Cover best =
        new CoverSearch(matrix, demand, first, OracleCover.aim(metric, epsilon), context)
            .run(metric);
    if (best.weight() < first.weight()) {
      context.monitor().fellBack(REPLACED);
    }
    return best.paths();
  }
}

package org.nmtsp.algorithms.paper;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.NearestNeighborTour;

/** Takes ALG.2 where it applies, and otherwise a tour with no guarantee. */
@Id(value = Settings.AUTO, description = "Chooses an algorithm, then improves and bounds its tour")
final class Auto implements TspAlgorithm {
  private final TspAlgorithm alg2;

  @Inject
  Auto(@Named("alg2") TspAlgorithm alg2) {
    this.alg2 = alg2;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    return split.bad.length <= 8
        ? alg2.solve(graph, context)
        : split.describe(
            Construction.of(
                NearestNeighborTour.of(split.graph),
                Optional.empty(),
                "The nearest-neighbour tour, because p is large."));
  }
}

package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;

/** Always moves to the nearest new vertex. Its ratio grows with log n, so it declares none. */
@Id(
    value = "nearest-neighbor",
    description = "Always the nearest unvisited vertex; no constant ratio")
final class NearestNeighbor implements MetricTspOracle {
  @Inject
  NearestNeighbor() {}

  @Override
  public Tour tour(Graph graph, Context context) {
    return NearestNeighborTour.of(MatrixGraph.of(graph));
  }
}

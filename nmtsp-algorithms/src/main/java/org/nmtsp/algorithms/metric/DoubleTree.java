package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/** Walks twice around a minimum spanning tree, and takes shortcuts. */
@Id(value = "double-tree", description = "A doubled spanning tree; ratio 2")
final class DoubleTree implements MetricTspOracle {
  @Inject
  DoubleTree() {}

  @Override
  public boolean needsMatrix() {
    return false;
  }

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.of(2));
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    Edges tree = Graphs.spanningTree(graph, context);
    return Shortcut.metric(graph, EulerTour.walk(graph.size(), Edges.union(tree, tree)));
  }
}

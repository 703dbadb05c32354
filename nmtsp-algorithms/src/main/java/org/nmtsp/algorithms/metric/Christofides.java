package org.nmtsp.algorithms.metric;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.Shortcut;
import org.nmtsp.core.tree.SpanningTree;

/**
 * The algorithm of Christofides and Serdyukov: a minimum spanning tree, a matching of its odd
 * vertices, and shortcuts. With a matcher of ratio r, its ratio is 1 + r/2.
 */
@Id(
    value = "christofides",
    description =
        "Spanning tree plus a matching of its odd vertices; ratio 1.5 with an exact matcher")
final class Christofides implements MetricTspOracle {
  private final MatchingOracle matcher;

  @Inject
  Christofides(MatchingOracle matcher) {
    this.matcher = matcher;
  }

  @Override
  public Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> Ratio.EXACT.plus(r.half()));
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    Edges tree = SpanningTree.of(matrix).edges();
    Edges matching = Matchings.on(matrix, tree.oddVertices(matrix.size()), matcher, context);
    return Shortcut.metric(matrix, EulerTour.walk(matrix.size(), Edges.union(tree, matching)));
  }
}

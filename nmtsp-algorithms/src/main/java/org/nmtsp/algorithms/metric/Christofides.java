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
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.Shortcut;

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
  public boolean needsMatrix() {
    return matcher.needsMatrix();
  }

  @Override
  public Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> Ratio.EXACT.plus(r.half()));
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    WorkingGraph whole = WorkingGraph.of(graph);
    Edges tree = whole.spanningTree(context);
    Edges matching = Matchings.on(whole, tree.oddVertices(whole.size()), matcher, context);
    return Shortcut.metric(whole, EulerTour.walk(whole.size(), Edges.union(tree, matching)));
  }
}

package org.nmtsp.core.plugin;

import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.directed.TwinGraph;

/** An improver's search of a directed table's arcs, as one of the table's symmetric graph. */
final class ArcSearch implements TourSearch {
  private final TwinGraph graph;
  private final TourSearch onArcs;
  private Tour best;

  ArcSearch(TwinGraph graph, Tour start, TourSearch onArcs) {
    this.graph = graph;
    this.onArcs = onArcs;
    best = start;
  }

  /**
   * A tour that parts some twins may be lighter than any order of the places, if none is allowed.
   */
  static Tour lighter(TwinGraph graph, Tour known, Tour places) {
    Tour encoded = graph.encode(places);
    return encoded.weight(graph) < known.weight(graph) ? encoded : known;
  }

  @Override
  public boolean step(long work, Context context) {
    return onArcs.step(work, context);
  }

  @Override
  public Tour best() {
    best = lighter(graph, best, onArcs.best());
    return best;
  }

  @Override
  public void offer(Tour tour) {
    onArcs.offer(graph.decode(tour));
  }

  @Override
  public boolean isSettled() {
    return onArcs.isSettled();
  }
}

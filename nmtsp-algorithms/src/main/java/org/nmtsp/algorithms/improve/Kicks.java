package org.nmtsp.algorithms.improve;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * {@link LinKernighan}'s work on a graph that is too large for passes over all pairs: a descent of
 * the whole tour on the graph's own neighbours, and then kicks.
 */
final class Kicks implements TourSearch {
  /** A step ends with a pass over the tour, so it kicks once for each so many vertices. */
  private static final int VERTICES_PER_KICK = 25;

  private final WorkingGraph graph;
  private final SplittableRandom random;

  private Tour best;
  private @Nullable ChainedSearch chain;
  private long kicks;

  Kicks(WorkingGraph graph, Tour start, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    best = start;
  }

  @Override
  public boolean step(long work, Context context) {
    if (chain == null) {
      try {
        chain =
            new ChainedSearch(
                Candidates.nearest(graph, context),
                best.toArray(),
                ChainedSearch.Range.LONG,
                random);
      } catch (OutOfTimeException expected) {
        return true;
      }
    }
    if (chain.hasDescended()) {
      int times = 1 + graph.size() / VERTICES_PER_KICK;
      chain.kick(times, context);
      kicks += times;
    } else {
      chain.descend(context);
    }
    best = chain.tour();
    return true;
  }

  @Override
  public Tour best() {
    return best;
  }

  @Override
  public void offer(Tour tour) {
    if (tour.weight(graph) < best.weight(graph)) {
      best = tour;
      chain = null;
    }
  }

  /** After a kick for each vertex, crossover in windows gains faster. */
  @Override
  public boolean isSettled() {
    return kicks >= graph.size();
  }
}

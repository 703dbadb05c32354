package org.nmtsp.core.concurrent;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** An improver whose search can be put down and taken up again. */
public interface Resumable {
  /** A search in progress. Its course depends on neither the clock nor the threads. */
  interface Search {
    /** Does one small piece of work, and books it. The budget may cut that short. */
    void step(Context context);

    Tour best();

    /** Tells it of a tour from elsewhere. */
    void offer(Tour tour);

    /** Whether its last fresh start found nothing better, so that the tour may well be optimal. */
    boolean isSettled();
  }

  /** A search from this tour, of at least four vertices, that has done no work yet. */
  Search begin(Graph graph, Tour start, long seed);
}

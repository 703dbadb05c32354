package org.nmtsp.core.engine;

import org.nmtsp.api.Context;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.points.PointGraph;

/**
 * The improver's work on points, a round at a time. An improver that needs no matrix has the whole
 * tour until it settles. Windows follow, and at last the whole matrix if that is small enough.
 */
final class PointImproving {
  /**
   * The first round is a descent. The next has so much work for each vertex, which then doubles.
   */
  private static final long WORK_PER_VERTEX = 40_000;

  private static final int MOST_DOUBLINGS = 10;

  /** Windows leave a little that only a search of the whole can find. */
  private static final int MOST_AS_A_WHOLE = 6000;

  private static final int ROUNDS_OF_WINDOWS = 4;

  private final PointGraph graph;
  private final boolean takesPoints;
  private final Searching onPoints;
  private final WindowPasses windows;
  private final Searching onTheMatrix;

  private int round;
  private int windowRounds;

  PointImproving(PointGraph graph, Workshop shop) {
    this.graph = graph;
    takesPoints = !shop.wiring().chosen(TourImprover.class).needsMatrix();
    onPoints = Searching.ofImprover(shop);
    windows = new WindowPasses(graph, shop, takesPoints);
    onTheMatrix = Searching.ofImprover(shop, () -> graph.matrix("the improver"));
  }

  void advance(Context context) {
    long work =
        round == 0 ? 1 : (WORK_PER_VERTEX * graph.size()) << Math.min(round - 1, MOST_DOUBLINGS);
    round++;
    if (takesPoints && !onPoints.isSettled()) {
      onPoints.advance(work, context);
    } else if (windowRounds++ < ROUNDS_OF_WINDOWS
        || graph.size() > MOST_AS_A_WHOLE
        || !graph.allowsMatrix()) {
      windows.advance(context);
    } else {
      onTheMatrix.advance(work, context);
    }
  }
}

package org.nmtsp.algorithms.cover;

import com.google.common.primitives.Longs;
import org.nmtsp.api.Context;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The best lower bound found so far for one demand with free vertices. Each method works only until
 * the bound reaches a goal.
 */
final class LowerBound {
  private final MatrixGraph graph;
  private final FixedPoint grid;
  private final Demand demand;
  private final Context context;
  private long[] potentials;
  private long value;

  /** Starts from the pairs' distances. The potentials are a first guess, and are not changed. */
  LowerBound(MatrixGraph graph, FixedPoint grid, Demand demand, long[] start, Context context) {
    this.graph = graph;
    this.grid = grid;
    this.demand = demand;
    this.context = context;
    potentials = new long[start.length];
    for (int v : demand.free) {
      potentials[v] = start[v];
    }
    value = demand.distances(graph);
  }

  long value() {
    return value;
  }

  long[] potentials() {
    return potentials;
  }

  private boolean settled(long goal) {
    return value >= goal || context.expired();
  }

  void growMoats(long goal) {
    if (!settled(goal)) {
      value = Math.max(value, grid.toBound(moats().total()));
    }
  }

  private Moats moats() {
    return new Moats(grid, demand, potentials.length);
  }

  /** Subgradient ascent on the {@link LeafForest}. Floating point only chooses the potentials. */
  void ascend(int steps, long goal) {
    long[] trial = potentials.clone();
    double[] direction = new double[trial.length];
    long best = Long.MIN_VALUE;
    double pace = 1;
    int stalled = 0;
    for (int step = 0; step < steps && !settled(goal); step++) {
      LeafForest forest = new LeafForest(grid, demand, trial);
      if (forest.value() > best) {
        best = forest.value();
        potentials = trial.clone();
        value = Math.max(value, grid.toBound(best));
        stalled = 0;
      } else if (++stalled > steps / 12) {
        pace /= 2;
        stalled = 0;
      }
      double norm = 0;
      for (int v : demand.free) {
        direction[v] = forest.excess(v) + direction[v] / 2;
        norm += direction[v] * direction[v];
      }
      if (norm < 1) {
        return;
      }
      double length = pace * (1.05 * grid.locate(goal) - forest.value()) / norm;
      for (int v : demand.free) {
        trial[v] =
            Longs.constrainToRange(
                Math.round(trial[v] + length * direction[v]), -grid.largest(), grid.largest());
      }
    }
  }

  /** Solves a sample of this size exactly, as a cover and then as a tour. */
  void sample(int size, long goal) {
    if (!settled(goal)) {
      value = Math.max(value, SampleBound.of(graph, demand, size, context));
    }
    if (!settled(goal)) {
      int[] depot = {demand.sources[0]};
      fromTours(SampleBound.of(graph, Demand.of(graph, depot, depot), size, context));
    }
  }

  /** Uses a lower bound on the tours of the graph. The demand must span the graph. */
  void fromTours(long tourBound) {
    value = Math.max(value, TourBound.of(graph, demand, tourBound));
  }

  void splitMoats(long goal) {
    if (!settled(goal)) {
      split(moats(), goal);
    }
  }

  void splitForest(long goal) {
    if (!settled(goal)) {
      split(new LeafForest(grid, demand, potentials), goal);
    }
  }

  /** The bound is concave in the share, so the first fall ends the search. */
  private void split(Charges charges, long goal) {
    long last = 0;
    for (int share = SplitBound.PARTS; share > 0 && !settled(goal); share--) {
      long bound = new SplitBound(grid, demand, charges, share).value(context);
      if (bound < last) {
        return;
      }
      last = bound;
      value = Math.max(value, bound);
    }
  }
}

package org.nmtsp.core.bound;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.points.PointRoute;
import org.nmtsp.core.tree.Edges;

/**
 * Raises the 1-tree bound of points by steps on a sparse graph. Only its trees over all pairs count
 * as bounds.
 */
public final class PointAscent {
  private static final int NEIGHBORS = 5;
  private static final int FIRST_ROUND = 20;
  private static final int MOST_STEPS = 1200;
  private static final double AVERAGING = 0.05;
  private static final int PATIENCE = 12;

  private final PointRoute graph;
  private final SparseOneTrees sparse;
  private Edges candidates = new Edges();
  private long[] best;
  private long value = Long.MIN_VALUE;
  private Edges first = new Edges();
  private @Nullable VolumeSteps steps;
  private int taken;

  public PointAscent(PointRoute graph) {
    this.graph = graph;
    sparse = new SparseOneTrees(graph, graph.points.maxWeight(), graph.special);
    best = new long[graph.size()];
  }

  /** The 1-tree under no potentials, which must come before any round. */
  public Edges begin(Context context) {
    first = evaluate(best, context);
    return first;
  }

  public long bound() {
    return value == Long.MIN_VALUE ? 0 : graph.bound(value);
  }

  public long potential(int v) {
    return best[v];
  }

  public boolean isDone() {
    return taken >= MOST_STEPS;
  }

  private Edges evaluate(long[] potentials, Context context) {
    Edges tree = graph.oneTree(potentials, context);
    long reached = graph.value(tree, potentials);
    if (reached > value) {
      value = reached;
      best = potentials;
    }
    return tree;
  }

  /** With a tour among its edges, the sparse graph's bound cannot run off to infinity. */
  public void round(Tour closed, Context context) {
    if (steps == null) {
      Edges near = new Edges();
      for (int u : graph.points.tree().order()) {
        for (int v : graph.points.nearest(u, NEIGHBORS)) {
          near.add(u, v);
        }
        if (u % 1024 == 0 && context.expired()) {
          return;
        }
      }
      add(Edges.union(first, near, graph.points.exceptions(), Edges.cycle(closed.toArray())));
      steps =
          new VolumeSteps(
              sparse, new ClusterScaling(graph, first), graph.size(), AVERAGING, PATIENCE);
      steps.start(best);
      steps.aimAt(0.02 * (double) (value - graph.offset() * graph.precision));
    }
    for (int end = taken + Math.min(200, FIRST_ROUND + taken); taken < end; taken++) {
      if (context.budget().poll(12L * sparse.effort())) {
        return;
      }
      if (!steps.foundTour()) {
        steps.step();
      }
    }
    add(evaluate(steps.potentials(), context));
    steps.reevaluate();
  }

  /** Keeps the candidates sorted and without repeats, so that the steps read memory in order. */
  private void add(Edges more) {
    Edges all = Edges.union(candidates, more);
    long[] pairs =
        IntStream.range(0, all.size())
            .mapToLong(
                e ->
                    ((long) Math.min(all.from(e), all.to(e)) << 32)
                        | Math.max(all.from(e), all.to(e)))
            .sorted()
            .toArray();
    candidates = new Edges();
    for (int i = 0; i < pairs.length; i++) {
      if (i == 0 || pairs[i] != pairs[i - 1]) {
        candidates.add((int) (pairs[i] >> 32), (int) pairs[i]);
      }
    }
    sparse.load(candidates, new Edges());
  }
}

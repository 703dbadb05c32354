package org.nmtsp.exact.violating;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Solves the hitting-set problem of a pool of triangles, and pools those that the solution misses.
 * A lower bound for any pool holds for the graph. A set counts only once it is known to meet every
 * triangle of the graph.
 */
final class LazySearch {
  /** The first local search may visit each pooled triangle about so often. */
  private static final long QUICK_VISITS = 2_000;

  private static final int QUOTA = 64;
  private final Context context;
  private final Budget effort;
  private final SplittableRandom random;
  private final TrianglePool pool;
  private final TriangleSweep sweep;
  private boolean poolIsWhole;
  private boolean clustered;
  private BitSet best = new BitSet();
  private int lower;

  LazySearch(MatrixGraph graph, int capacity, Budget effort, Context context) {
    this.context = context;
    this.effort = effort;
    this.random = new SplittableRandom(context.seed());
    this.pool = new TrianglePool(graph.size(), capacity, random);
    this.sweep = new TriangleSweep(graph, pool, context.budget(), effort);
  }

  int lower() {
    return lower;
  }

  /** The best violating set found. {@code fits} says that the pool has room for every triangle. */
  BitSet run(boolean fits) {
    if (!fits) {
      sweep.sample(random);
      // The sweep may take all the time that there is.
      lower = BranchAndReduce.rootBound(pool.snapshot(), effort.part(0.1));
    }
    best =
        fits
            ? sweep.complete(new BitSet(), Integer.MAX_VALUE)
            : sweep.complete(new BitSet(), QUOTA);
    poolIsWhole = fits && !context.expired();
    raise(Math.min(1, pool.snapshot().edgeCount()));
    // A round that ends without a change to the pool would only be repeated.
    boolean poolGrew = true;
    while (poolGrew && isOpen()) {
      poolGrew = round(pool.snapshot());
    }
    return best;
  }

  private boolean round(Hypergraph triangles) {
    raise(BranchAndReduce.rootBound(triangles, effort.part(0.1)));
    BitSet set =
        LocalSearch.improve(
            triangles,
            best,
            lower,
            random,
            effort.part(0.05).withWork(QUICK_VISITS * triangles.edgeCount()));
    boolean missedSome = offer(set);
    if (!clustered && lower < set.cardinality() && isOpen()) {
      clustered = true;
      raise(ClusterBound.of(triangles, effort.part(0.3)));
    }
    if (missedSome) {
      return true;
    }
    if (isOpen()
        && offer(new BranchAndReduce(effort.part(0.8)).minimise(triangles, best, this::raise))) {
      return true;
    }
    return isOpen()
        && offer(
            LocalSearch.improve(
                triangles, best, lower, random, effort.part(poolIsWhole ? 1 : 0.5)));
  }

  private boolean isOpen() {
    return lower < best.cardinality() && !effort.expired() && !context.expired();
  }

  /** Takes a set that meets the pool, and tells whether it missed a triangle of the graph. */
  private boolean offer(BitSet set) {
    if (set.cardinality() >= best.cardinality()) {
      return false;
    }
    BitSet valid = poolIsWhole ? set : sweep.complete(set, QUOTA);
    if (valid.cardinality() < best.cardinality()) {
      best = valid;
      report();
    }
    return !valid.equals(set);
  }

  private void raise(int bound) {
    lower = Math.max(lower, bound);
    report();
  }

  private void report() {
    context
        .monitor()
        .progress(
            "the violating set", Double.NaN, "q is from " + lower + " to " + best.cardinality());
  }
}

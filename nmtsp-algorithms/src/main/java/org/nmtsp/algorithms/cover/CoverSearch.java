package org.nmtsp.algorithms.cover;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * One search for a cover within a ratio of the optimum. The first cover stands if the bounds at the
 * root prove it. Otherwise rounds of growing effort improve the cover, raise the bound and branch.
 * A branch fixes the next edge of one path, which leaves a smaller problem of the same kind. It is
 * dropped once its bound proves the ratio for the best cover, which only gets lighter.
 */
final class CoverSearch {
  private static final int ROOT_STEPS = 25;
  private static final int BRANCH_STEPS = 12;
  private static final int FIRST_SAMPLE = 8;

  /** Work at the root stops doubling after this round. */
  private static final int LONGEST_ROUND = 10;

  /**
   * The first round's branches times the n² that each costs: a large graph branches only after much
   * work at the root.
   */
  private static final double FIRST_BRANCHING = 4096;

  private final MatrixGraph graph;
  private final Demand whole;
  private final Ratio ratio;
  private final Context context;
  private final FixedPoint grid;
  private final Heuristics heuristics;
  private final LowerBound root;
  private Cover best;

  /** The bound that proves the ratio for the best cover. */
  private long goal;

  private long branches;
  private long branchLimit;

  CoverSearch(MatrixGraph graph, Demand whole, Cover first, Ratio ratio, Context context) {
    this.graph = graph;
    this.whole = whole;
    this.ratio = ratio;
    this.context = context;
    grid = new FixedPoint(graph);
    heuristics = new Heuristics(graph, whole, context);
    root = new LowerBound(graph, grid, whole, new long[graph.size()], context);
    best = first;
    goal = ratio.boundThatProves(best.weight());
  }

  /** The best cover. It is within the ratio unless the context has expired. */
  Cover run(MetricTspOracle metric) {
    root.growMoats(goal);
    root.ascend(BRANCH_STEPS, goal);
    for (int round = 0; isOpen(root.value()); round++) {
      strengthenRoot(Math.min(round, LONGEST_ROUND));
      if (round == 0 && isOpen(root.value())) {
        consult(metric);
      }
      if (isOpen(root.value())) {
        offer(heuristics.rebuild(best, whole.free.length << Math.min(round, LONGEST_ROUND)));
      }
      if (branchAtMost(
          (long) (Math.scalb(FIRST_BRANCHING, 2 * round) / graph.size() / graph.size()))) {
        break;
      }
    }
    return best;
  }

  private void strengthenRoot(int round) {
    int sample = Math.min(FIRST_SAMPLE, whole.free.length / 2) + 2 * round;
    if (sample <= SampleBound.LARGEST + 1) {
      root.sample(sample, goal);
    }
    if (round == 0) {
      root.splitMoats(goal);
    }
    root.ascend(ROOT_STEPS << round, goal);
    root.splitForest(goal);
  }

  /** The oracle's tour of the plain graph gives a bound. If that fails too, local search begins. */
  private void consult(MetricTspOracle metric) {
    Tour tour = metric.tour(graph, context.forgetful());
    context
        .ifInTime(metric.ratio())
        .ifPresent(alpha -> root.fromTours(alpha.boundThatProves(tour.weight(graph))));
    if (isOpen(root.value())) {
      Cover descended = best.copy();
      descended.descend(context);
      offer(descended.orLighter(heuristics.fromTour(tour)).orLighter(heuristics.first()));
    }
  }

  /**
   * Searches depth first from the root, and tells whether it came to an end within this many
   * branches.
   */
  boolean branchAtMost(long count) {
    branchLimit = LongMath.saturatedAdd(branches, count);
    if (isOpen(root.value()) && count > 0) {
      branch(whole, new Cover(graph, whole), 0, root);
    }
    return branches < branchLimit;
  }

  Cover best() {
    return best;
  }

  /** How many branches the search has entered. */
  long branches() {
    return branches;
  }

  private boolean isOpen(long bound) {
    return Math.max(root.value(), bound) < goal && !context.expired();
  }

  private void offer(Cover cover) {
    if (cover.weight() < best.weight()) {
      best = cover;
      goal = ratio.boundThatProves(cover.weight());
    }
  }

  /**
   * Tries each next edge of the longest pair, because the bounds know least about where such a path
   * goes.
   */
  private void branch(Demand rest, Cover partial, long fixed, LowerBound bound) {
    int pair =
        IntStream.range(0, rest.pairs())
            .boxed()
            .max(Comparator.comparingLong(i -> rest.distance(graph, i)))
            .orElseThrow();
    int source = rest.sources[pair];
    if (rest.pairs() > 1) {
      visit(rest.close(pair), partial, fixed + rest.distance(graph, pair), bound);
    }
    for (int v :
        Arrays.stream(rest.free)
            .boxed()
            .sorted(Comparator.comparingLong(u -> graph.weight(source, u)))
            .toList()) {
      if (branches >= branchLimit || !isOpen(fixed + bound.value())) {
        return;
      }
      Cover longer = partial.copy();
      longer.insertAfter(source, v);
      visit(rest.advance(pair, v), longer, fixed + graph.weight(source, v), bound);
    }
  }

  private void visit(Demand rest, Cover partial, long fixed, LowerBound parent) {
    branches++;
    context.budget().spend((long) graph.size() * graph.size());
    if (rest.free.length == 0) {
      offer(partial);
      return;
    }
    LowerBound bound = new LowerBound(graph, grid, rest, parent.potentials(), context);
    bound.ascend(BRANCH_STEPS, goal - fixed);
    bound.splitForest(goal - fixed);
    bound.splitMoats(goal - fixed);
    if (branches < branchLimit && isOpen(fixed + bound.value())) {
      branch(rest, partial, fixed, bound);
    }
  }
}

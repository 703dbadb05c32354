package org.nmtsp.algorithms.cover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * One depth-first search for a cover within a ratio of the optimum. A branch fixes the next edge of
 * one path, which leaves a smaller problem of the same kind. It is dropped once its bound proves
 * the ratio for the best cover, which only gets lighter.
 */
final class CoverSearch {
  private static final int ROOT_ROUNDS = 4;
  private static final int ROOT_STEPS = 25;
  private static final int BRANCH_STEPS = 12;
  private final MatrixGraph graph;
  private final Demand whole;
  private final Ratio ratio;
  private final Context context;
  private final Grid grid;
  private final Heuristics heuristics;
  private Cover best;

  /** The bound that proves the ratio for the best cover. */
  private long goal;

  private long rootBound;
  private long branches;

  CoverSearch(MatrixGraph graph, Demand whole, Ratio ratio, Context context) {
    this.graph = graph;
    this.whole = whole;
    this.ratio = ratio;
    this.context = context;
    grid = new Grid(graph);
    heuristics = new Heuristics(graph, whole, context);
    best = whole.free.length == 0 ? new Cover(graph, whole) : heuristics.first();
    goal = ratio.boundThatProves(best.weight());
  }

  /** The best cover. It is within the ratio unless the context has expired. */
  Cover run(MetricTspOracle metric) {
    LowerBound bound = new LowerBound(graph, grid, whole, new long[graph.size()], context);
    bound.growMoats(goal);
    bound.ascend(BRANCH_STEPS, goal);
    for (int round = 0; round < ROOT_ROUNDS && isOpen(bound.value()); round++) {
      offer(heuristics.rebuild(best, whole.free.length << round));
      if (round == 0) {
        bound.splitMoats(goal);
      }
      bound.ascend(ROOT_STEPS << round, goal);
      bound.splitForest(goal);
      if (round == 0 && isOpen(bound.value())) {
        offer(heuristics.fromTour(metric));
      }
    }
    rootBound = bound.value();
    if (isOpen(rootBound)) {
      branch(whole, new Cover(graph, whole), 0, bound);
    }
    return best;
  }

  /** How many branches the search has entered. */
  long branches() {
    return branches;
  }

  private boolean isOpen(long bound) {
    return Math.max(rootBound, bound) < goal && !context.expired();
  }

  private void offer(Cover cover) {
    if (cover.weight() <= best.weight()) {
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
    offer(heuristics.rebuild(best, 1));
    if (rest.pairs() > 1) {
      visit(rest.close(pair), partial, fixed + rest.distance(graph, pair), bound);
    }
    for (int v :
        Arrays.stream(rest.free)
            .boxed()
            .sorted(Comparator.comparingLong(u -> graph.weight(source, u)))
            .toList()) {
      if (!isOpen(fixed + bound.value())) {
        return;
      }
      Cover longer = partial.copy();
      longer.insertAfter(source, v);
      visit(rest.advance(pair, v), longer, fixed + graph.weight(source, v), bound);
    }
  }

  private void visit(Demand rest, Cover partial, long fixed, LowerBound parent) {
    branches++;
    if (rest.free.length == 0) {
      offer(partial);
      return;
    }
    LowerBound bound = new LowerBound(graph, grid, rest, parent.potentials(), context);
    bound.ascend(BRANCH_STEPS, goal - fixed);
    bound.splitForest(goal - fixed);
    bound.splitMoats(goal - fixed);
    if (isOpen(fixed + bound.value())) {
      branch(rest, partial, fixed, bound);
    }
  }
}

package org.nmtsp.core.bound;

import java.util.HashSet;
import java.util.Set;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;

/**
 * Raises the 1-tree bound by steps on a sparse graph. After each round the potentials are evaluated
 * on the whole graph, and the edges that this shows to be missing join the sparse one.
 */
final class Ascent {
  private static final int NEIGHBORS = 5;
  private static final int FIRST_ROUND = 30;
  private static final int MAX_STEPS = 5000;
  private static final int PATIENCE = 40;
  private static final double AVERAGING = 0.015;

  /** The ascent ends when a step aims at less than this part of all that it has gained. */
  private static final double CONVERGED = 2e-5;

  /** With time for fewer passes over all pairs than this, a first round would not be finished. */
  private static final int FEWEST_PASSES = 6;

  /**
   * Steps times vertices that are done even if the budget has ended, as they cost next to nothing.
   */
  private static final int LEAST_WORK = 20_000;

  private final MatrixGraph graph;
  private final int special;
  private final Context context;
  private final long precision;
  private final SparseOneTrees sparse;
  private final Edges candidates = new Edges();
  private final Set<Long> known = new HashSet<>();

  Ascent(MatrixGraph graph, int special, Context context) {
    this.graph = graph;
    this.special = special;
    this.context = context;
    precision = OneTree.precisionFor(graph);
    sparse = new SparseOneTrees(graph, special);
  }

  OneTree run() {
    int n = graph.size();
    long started = System.nanoTime();
    OneTree best = onWholeGraph(new long[n]);
    // Time that the last evaluation will need, or that any other O(n²) pass takes.
    double pass = (System.nanoTime() - started) / 1e9;
    int least = LEAST_WORK / n;
    if (least < FIRST_ROUND && context.budget().secondsLeft() <= FEWEST_PASSES * pass) {
      return best;
    }
    // With a tour among its edges, the sparse graph's bound cannot run off to infinity.
    Tour tour = NearestNeighborTour.of(graph);
    long ceiling = tour.weight(graph);
    add(Edges.cycle(tour.toArray()));
    add(best.edges());
    addNearest(best);
    sparse.load(candidates, new Edges());
    VolumeSteps steps =
        new VolumeSteps(sparse, new ClusterScaling(graph, best.edges()), n, AVERAGING, PATIENCE);
    steps.start(new long[n]);
    long floor = best.value();
    long gap = ceiling * precision - floor;
    steps.aimAt(0.02 * (double) (floor > 0 ? Math.min(gap, floor) : gap));
    // Rounds start short, as the first steps run furthest along edges that are missing.
    int longest = Math.max(100, n / 12);
    for (int taken = 0; taken < MAX_STEPS && best.bound() < ceiling; ) {
      int round = Math.min(longest, FIRST_ROUND + taken);
      for (int i = 0; i < round && !steps.foundTour(); i++) {
        if (taken + i >= least && context.budget().secondsLeft() <= pass) {
          break;
        }
        steps.step();
      }
      taken += round;
      OneTree exact = onWholeGraph(steps.potentials());
      best = exact.value() > best.value() ? exact : best;
      double overestimate = (double) (steps.value() - exact.value());
      double gained = (double) (steps.value() - floor);
      if ((taken >= least && context.budget().secondsLeft() <= 2 * pass)
          || Math.max(steps.foundTour() ? 0 : steps.aim(), overestimate) <= CONVERGED * gained) {
        break;
      }
      add(exact.edges());
      if (overestimate > 0.002 * gained) {
        addNearest(exact);
      }
      sparse.load(candidates, new Edges());
      steps.reevaluate();
      context
          .monitor()
          .progress("the lower bound", Double.NaN, graph.toUnits(best.bound()).toPlainString());
    }
    return best;
  }

  private OneTree onWholeGraph(long[] potentials) {
    return new OneTree(new Costs(graph, precision, potentials), special);
  }

  private void addNearest(OneTree tree) {
    int[][] neighbors = AlphaNearness.neighbors(tree, NEIGHBORS, context.threads());
    for (int u = 0; u < neighbors.length; u++) {
      for (int v : neighbors[u]) {
        add(u, v);
      }
    }
  }

  private void add(Edges edges) {
    for (int e = 0; e < edges.size(); e++) {
      add(edges.from(e), edges.to(e));
    }
  }

  private void add(int u, int v) {
    if (known.add((long) Math.min(u, v) * graph.size() + Math.max(u, v))) {
      candidates.add(u, v);
    }
  }
}

package org.nmtsp.core.bound;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;

/**
 * Raises the 1-tree bound by Barahona and Anbil's volume algorithm: steps leave from the best
 * potentials so far, along a running average of subgradients. The steps use a sparse graph. After
 * each round the potentials are evaluated exactly, and the edges that this shows to be missing join
 * it.
 */
final class Ascent {
  private static final int NEIGHBORS = 5;
  private static final int MAX_STEPS = 4000;
  private static final int PATIENCE = 20;
  private static final double AVERAGING = 0.05;

  /** The ascent ends when a step aims at less than this part of all that it has gained. */
  private static final double CONVERGED = 2e-5;

  private final MatrixGraph graph;
  private final int special;
  private final Context context;
  private final long precision;
  private final SparseOneTrees sparse;
  private final double[] centre;
  private final double[] trial;
  private final double[] direction;
  private final int[] excess;
  private double centreValue;
  private double aim;
  private int failures;

  Ascent(MatrixGraph graph, int special, Context context) {
    this.graph = graph;
    this.special = special;
    this.context = context;
    precision = OneTree.precisionFor(graph);
    sparse = new SparseOneTrees(graph, special);
    centre = new double[graph.size()];
    trial = new double[graph.size()];
    direction = new double[graph.size()];
    excess = new int[graph.size()];
  }

  OneTree run() {
    long started = System.nanoTime();
    OneTree best = exactAtCentre();
    // Time that the last exact evaluation will need, or that any other O(n²) pass takes.
    double pass = (System.nanoTime() - started) / 1e9;
    if (context.budget().secondsLeft() <= 3 * pass) {
      return best;
    }
    // With a tour among its edges, the sparse graph's bound cannot run off to infinity.
    Tour tour = NearestNeighborTour.of(graph);
    long ceiling = tour.weight(graph);
    sparse.add(Edges.cycle(tour.toArray()));
    sparse.add(best.edges());
    addNearest(best);
    double floor = sparse.evaluate(centre, excess);
    centreValue = floor;
    aim = 0.02 * Math.min(ceiling - floor, floor > 0 ? floor : ceiling);
    Arrays.setAll(direction, v -> excess[v]);
    int round = Math.max(50, graph.size() / 25);
    for (int steps = 0; steps < MAX_STEPS && best.bound() < ceiling; steps += round) {
      for (int i = 0; i < round && context.budget().secondsLeft() > pass; i++) {
        step();
      }
      OneTree exact = exactAtCentre();
      best = exact.value() > best.value() ? exact : best;
      double overestimate = centreValue - (double) exact.value() / precision;
      double gained = centreValue - floor;
      if (context.budget().secondsLeft() <= 2 * pass
          || Math.max(aim, overestimate - rounding()) <= CONVERGED * gained) {
        break;
      }
      sparse.add(exact.edges());
      if (overestimate - rounding() > 0.002 * gained) {
        addNearest(exact);
      }
      centreValue = sparse.evaluate(centre, excess);
      context
          .monitor()
          .progress("the lower bound", Double.NaN, graph.toUnits(best.bound()).toPlainString());
    }
    return best;
  }

  /** The most that rounding the potentials can cost. */
  private double rounding() {
    return (double) graph.size() / precision;
  }

  private void step() {
    double norm = 0;
    for (double d : direction) {
      norm += d * d;
    }
    double length = aim / Math.max(norm, 1);
    double limit = (double) graph.maxWeight();
    for (int v = 0; v < trial.length; v++) {
      trial[v] = Math.max(-limit, Math.min(limit, centre[v] + length * direction[v]));
    }
    double value = sparse.evaluate(trial, excess);
    double agreement = 0;
    for (int v = 0; v < trial.length; v++) {
      agreement += excess[v] * direction[v];
      direction[v] += AVERAGING * (excess[v] - direction[v]);
    }
    if (value > centreValue) {
      centreValue = value;
      System.arraycopy(trial, 0, centre, 0, trial.length);
      failures = 0;
      aim *= agreement >= 0 ? 1.1 : 1;
    } else if (++failures == PATIENCE) {
      failures = 0;
      aim *= 0.66;
    }
  }

  private OneTree exactAtCentre() {
    long limit = graph.maxWeight() * precision;
    long[] potentials =
        Arrays.stream(centre)
            .mapToLong(p -> Longs.constrainToRange(Math.round(p * precision), -limit, limit))
            .toArray();
    return new OneTree(new Costs(graph, precision, potentials), special);
  }

  private void addNearest(OneTree tree) {
    int[][] neighbors = AlphaNearness.neighbors(tree, NEIGHBORS, context.threads());
    for (int u = 0; u < neighbors.length; u++) {
      for (int v : neighbors[u]) {
        sparse.add(u, v);
      }
    }
  }
}

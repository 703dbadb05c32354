package org.nmtsp.core.bound;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;

/**
 * Raises the 1-tree bound by steps on a sparse graph. After each round the potentials are evaluated
 * on the whole graph, and the edges that this shows to be missing join the sparse one.
 */
public final class Ascent {
  private static final int NEIGHBORS = 5;
  private static final int FIRST_ROUND = 30;
  private static final int MAX_STEPS = 5000;
  private static final int PATIENCE = 40;
  private static final double AVERAGING = 0.015;

  /** The ascent ends when a step aims at less than this part of all that it has gained. */
  private static final double CONVERGED = 2e-5;

  /**
   * Steps times vertices that are done even if the budget has ended, as they cost next to nothing.
   */
  private static final int LEAST_WORK = 20_000;

  private static final int WORK_PER_EFFORT = 12;

  private final MatrixGraph graph;
  private final int special;
  private final long precision;
  private final SparseOneTrees sparse;
  private final Edges candidates = new Edges();
  private final Set<Long> known = new HashSet<>();
  private @Nullable OneTree best;
  private @Nullable VolumeSteps steps;
  private long floor;
  private long ceiling;
  private int taken;
  private boolean converged;

  Ascent(MatrixGraph graph, int special) {
    this.graph = graph;
    this.special = special;
    precision = OneTree.precisionFor(graph);
    sparse = new SparseOneTrees(graph, special);
  }

  /** The run's one ascent on a graph of at least three vertices. */
  public static Ascent of(Graph graph, Context context) {
    return context.once(graph, Ascent.class, () -> new Ascent(MatrixGraph.of(graph), 0));
  }

  /** The best 1-tree so far. */
  public synchronized Optional<OneTree> best() {
    return Optional.ofNullable(best);
  }

  public synchronized boolean isDone() {
    return converged || taken >= MAX_STEPS;
  }

  /** Finds the first 1-tree if there is none yet, and takes the steps that cost next to nothing. */
  public synchronized void begin(Context context) {
    while (!isDone() && (best == null || taken + FIRST_ROUND <= LEAST_WORK / graph.size())) {
      step(context);
    }
  }

  synchronized OneTree finish(Context context) {
    try {
      begin(context);
      while (!isDone() && !context.expired()) {
        step(context);
      }
    } catch (OutOfTimeException e) {
      return best().orElseThrow(() -> e);
    }
    return requireNonNull(best);
  }

  /**
   * Finds the first 1-tree, or does one more round.
   *
   * @throws OutOfTimeException if the budget ended within a pass, which a later call repeats
   */
  public synchronized void step(Context context) {
    best =
        context.timed(
            "bound",
            () ->
                best == null
                    ? onWholeGraph(new long[graph.size()], context)
                    : round(best, context));
  }

  private VolumeSteps firstSteps(OneTree first, Context context) {
    // With a tour among its edges, the sparse graph's bound cannot run off to infinity.
    Tour tour = NearestNeighborTour.of(graph, context);
    ceiling = tour.weight(graph);
    add(Edges.cycle(tour.toArray()));
    add(first.edges());
    addNearest(first, context);
    sparse.load(candidates, new Edges());
    VolumeSteps begun =
        new VolumeSteps(
            sparse, new ClusterScaling(graph, first.edges()), graph.size(), AVERAGING, PATIENCE);
    begun.start(new long[graph.size()]);
    floor = first.value();
    long gap = ceiling * precision - floor;
    begun.aimAt(0.02 * (double) (floor > 0 ? Math.min(gap, floor) : gap));
    return begun;
  }

  private OneTree round(OneTree before, Context context) {
    if (steps == null) {
      steps = firstSteps(before, context);
    }
    int n = graph.size();
    // Rounds start short, as the first steps run furthest along edges that are missing.
    int end = taken + Math.min(Math.max(100, n / 12), FIRST_ROUND + taken);
    while (taken < end && !steps.foundTour()) {
      steps.step();
      boolean late = context.budget().poll((long) WORK_PER_EFFORT * sparse.effort());
      if (++taken >= LEAST_WORK / n && late) {
        break;
      }
    }
    taken = steps.foundTour() ? end : taken;
    OneTree exact = onWholeGraph(steps.potentials(), context);
    OneTree better = exact.value() > before.value() ? exact : before;
    best = better;
    double overestimate = (double) (steps.value() - exact.value());
    double gained = (double) (steps.value() - floor);
    converged =
        better.bound() >= ceiling
            || Math.max(steps.foundTour() ? 0 : steps.aim(), overestimate) <= CONVERGED * gained;
    if (!converged) {
      add(exact.edges());
      if (overestimate > 0.002 * gained && !context.expired()) {
        addNearest(exact, context);
      }
      sparse.load(candidates, new Edges());
      steps.reevaluate();
    }
    context
        .monitor()
        .progress("the lower bound", Double.NaN, graph.toUnits(better.bound()).toPlainString());
    return better;
  }

  private OneTree onWholeGraph(long[] potentials, Context context) {
    return new OneTree(
        new Costs(graph, precision, potentials),
        special,
        () -> LeastWork.row(graph.size(), 1, context));
  }

  private void addNearest(OneTree tree, Context context) {
    int[][] neighbors = AlphaNearness.neighbors(tree, NEIGHBORS, context);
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

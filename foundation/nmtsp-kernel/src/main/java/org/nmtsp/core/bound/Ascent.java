package org.nmtsp.core.bound;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.tree.Edges;

/**
 * Raises the 1-tree bound by steps on a sparse graph. After each round the potentials are evaluated
 * on the whole graph, and the edges that this shows to be missing join the sparse one.
 */
public final class Ascent {
  private static final int NEIGHBORS = 5;

  /** The ascent ends when a step aims at less than this part of all that it has gained. */
  private static final double CONVERGED = 2e-5;

  /**
   * Steps times vertices that are done even if the budget has ended, as they cost next to nothing.
   */
  private static final int LEAST_WORK = 20_000;

  /** The steps after which two starts are compared. */
  private static final int TRIAL = 120;

  private static final int WORK_PER_EFFORT = 12;

  /**
   * How the steps are taken.
   *
   * @param stepsToFinish how many {@link #finish} takes at most
   * @param averaging see {@link VolumeSteps}, also for the patience
   */
  private record Pace(
      int firstRound,
      int longestRound,
      int stepsToFinish,
      int mostSteps,
      double averaging,
      int patience) {}

  private final WorkingGraph graph;
  private final Pace pace;
  private final Outset outset;

  /** Gives the edges that better 1-trees than this one are likely to use. */
  private final BiFunction<OneTree, Context, Edges> promising;

  private final int special;
  private final long precision;
  private final SparseOneTrees sparse;

  /**
   * The sparse graph: the two ends of each edge in one long, sorted so that the steps read memory
   * in order.
   */
  private long[] candidates = {};

  private @Nullable OneTree best;
  private @Nullable VolumeSteps steps;
  private long floor;
  private long ceiling;
  private int taken;
  private boolean converged;

  private Ascent(
      WorkingGraph graph,
      int special,
      Pace pace,
      Outset outset,
      BiFunction<OneTree, Context, Edges> promising) {
    this.graph = graph;
    this.outset = outset;
    this.special = special;
    this.pace = pace;
    this.promising = promising;
    precision = OneTree.precisionFor(graph);
    sparse = new SparseOneTrees(graph, special);
  }

  /** It takes many steps on the α-nearest edges. */
  static Ascent ofTable(MatrixGraph graph, int special) {
    return ofTable(graph, special, new Outset(graph));
  }

  /** The same for a few points, which may have a coarser net of their own. */
  static Ascent ofNet(PointGraph net) {
    return ofTable(MatrixGraph.of(net), 0, new NetOutset(net));
  }

  private static Ascent ofTable(MatrixGraph graph, int special, Outset outset) {
    return new Ascent(
        graph,
        special,
        tablePace(graph, 0.015, 40),
        outset,
        (tree, context) -> Edges.toNeighbors(AlphaNearness.neighbors(tree, NEIGHBORS, context)));
  }

  /** Its first 1-tree has the assignment's bound. */
  private static Ascent ofTwins(TwinGraph graph) {
    return new Ascent(
        graph,
        0,
        tablePace(graph, 0.03, 15),
        new AssignmentOutset(graph),
        (tree, context) -> ArcNearness.of(graph, tree, NEIGHBORS, context).edges(graph));
  }

  private static Pace tablePace(Graph graph, double averaging, int patience) {
    return new Pace(30, Math.max(100, graph.size() / 12), 5000, 5000, averaging, patience);
  }

  /**
   * For a graph that is too large for passes over all pairs: it takes fewer and bolder steps, on
   * the nearest edges.
   */
  public static Ascent onNearest(PointGraph graph) {
    AtomicBoolean listed = new AtomicBoolean();
    return new Ascent(
        graph,
        0,
        new Pace(20, 200, 60, 1200, 0.15, 5),
        new NetOutset(graph),
        (tree, context) -> {
          Edges near = listed.get() ? new Edges() : Edges.toNeighbors(graph.neighbors(context));
          listed.set(true);
          return Edges.union(near, graph.exceptions());
        });
  }

  /** The run's one ascent on a table of at least three vertices. */
  public static Ascent of(Graph graph, Context context) {
    return context.once(
        graph,
        Ascent.class,
        () ->
            graph instanceof TwinGraph twins ? ofTwins(twins) : ofTable(MatrixGraph.of(graph), 0));
  }

  /** The best 1-tree so far. */
  public synchronized Optional<OneTree> best() {
    return Optional.ofNullable(best);
  }

  public synchronized boolean isDone() {
    return converged || taken >= pace.mostSteps;
  }

  /** Finds the first 1-tree if there is none yet, and takes the steps that cost next to nothing. */
  public synchronized void begin(Context context) {
    while (!isDone() && (best == null || taken + pace.firstRound <= LEAST_WORK / graph.size())) {
      step(context);
    }
  }

  /**
   * The best 1-tree that a run has the patience for, if it does nothing else meanwhile.
   *
   * @throws OutOfTimeException if the graph is large, and there was no time for any 1-tree
   */
  public synchronized OneTree finish(Context context) {
    try {
      begin(context);
      while (!isDone() && taken < pace.stepsToFinish && !context.expired()) {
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
                    ? new OneTree(graph, outset.potentials(context), special, context)
                    : round(best, context));
  }

  private VolumeSteps firstSteps(OneTree first, Context context) {
    // With a tour among its edges, the sparse graph's bound cannot run off to infinity.
    Tour tour = outset.tour(context);
    ceiling = tour.weight(graph);
    add(Edges.cycle(tour.toArray()), first.edges(), promising.apply(first, context));
    long[] zero = new long[graph.size()];
    if (Arrays.equals(first.potentials(), zero)) {
      floor = first.value();
      return stepsFrom(first, first);
    }
    // Given potentials start higher, but may have far to go in directions that steps find hard.
    OneTree plain = new OneTree(graph, zero, special, context);
    add(plain.edges(), promising.apply(plain, context));
    floor = Math.min(plain.value(), first.value());
    VolumeSteps given = tried(stepsFrom(first, plain), context);
    VolumeSteps afresh = tried(stepsFrom(plain, plain), context);
    return afresh.value() > given.value() ? afresh : given;
  }

  private VolumeSteps stepsFrom(OneTree start, OneTree plain) {
    VolumeSteps begun =
        new VolumeSteps(
            sparse,
            outset.scaling(plain, sparse::edges),
            graph.size(),
            pace.averaging,
            pace.patience);
    begun.start(start.potentials());
    long gap = ceiling * precision - start.value();
    long own = start.value() - outset.toll() * precision;
    begun.aimAt(0.02 * (double) (own > 0 ? Math.min(gap, own) : gap));
    return begun;
  }

  private VolumeSteps tried(VolumeSteps rival, Context context) {
    for (int i = 0; i < TRIAL && !rival.foundTour() && !takeStep(rival, context); i++) {}
    return rival;
  }

  /** Tells whether the budget has ended. */
  private boolean takeStep(VolumeSteps going, Context context) {
    going.step();
    return context.budget().poll((long) WORK_PER_EFFORT * sparse.effort());
  }

  private OneTree round(OneTree before, Context context) {
    if (steps == null) {
      steps = firstSteps(before, context);
    }
    int n = graph.size();
    // Rounds start short, as the first steps run furthest along edges that are missing.
    int end = taken + Math.min(pace.longestRound, pace.firstRound + taken);
    while (taken < end && !steps.foundTour()) {
      boolean late = takeStep(steps, context);
      if (++taken >= LEAST_WORK / n && late) {
        break;
      }
    }
    taken = steps.foundTour() ? end : taken;
    OneTree exact = new OneTree(graph, steps.potentials(), special, context);
    OneTree better = exact.value() > before.value() ? exact : before;
    best = better;
    double overestimate = (double) (steps.value() - exact.value());
    double gained = (double) (steps.value() - floor);
    converged =
        better.bound() >= ceiling
            || Math.max(steps.foundTour() ? 0 : steps.aim(), overestimate) <= CONVERGED * gained;
    if (!converged) {
      boolean farOff = overestimate > 0.002 * gained && !context.expired();
      add(exact.edges(), farOff ? promising.apply(exact, context) : new Edges());
      steps.reevaluate();
      if (steps.value() < floor - Math.abs(floor)) {
        // They ran off along missing edges, and have lost more than they could ever win back.
        steps.start(better.potentials());
        steps.aimAt(Math.min(steps.aim(), (double) (ceiling * precision - better.value())) / 10);
      }
    }
    context
        .monitor()
        .progress("the lower bound", Double.NaN, graph.toUnits(better.bound()).toPlainString());
    return better;
  }

  private void add(Edges... more) {
    Edges added = Edges.union(more);
    long[] pairs = Arrays.copyOf(candidates, candidates.length + added.size());
    for (int e = 0; e < added.size(); e++) {
      int u = added.from(e);
      int v = added.to(e);
      pairs[candidates.length + e] = ((long) Math.min(u, v) << 32) | Math.max(u, v);
    }
    Arrays.sort(pairs);
    Edges distinct = new Edges();
    for (int i = 0; i < pairs.length; i++) {
      if (i == 0 || pairs[i] != pairs[distinct.size() - 1]) {
        pairs[distinct.size()] = pairs[i];
        distinct.add((int) (pairs[i] >> 32), (int) pairs[i]);
      }
    }
    candidates = Arrays.copyOf(pairs, distinct.size());
    sparse.load(distinct, new Edges());
  }
}

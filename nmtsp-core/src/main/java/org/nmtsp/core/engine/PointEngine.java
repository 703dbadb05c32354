package org.nmtsp.core.engine;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nmtsp.api.Context;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.PointAscent;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.concurrent.Resumable;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.points.PointRoute;
import org.nmtsp.core.points.WindowedTour;
import org.nmtsp.core.points.Windows;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;

/**
 * The engine on points. In each round the improver goes over all windows once, with more work than
 * before, and the bound takes more steps. As on a matrix, no task sees the clock.
 */
public final class PointEngine {
  private static final int DEFAULT_ROUNDS = 4;
  private static final int MOST_ROUNDS = 1000;

  /** So many windows are opened together, whatever the threads. */
  private static final int BATCH = 8;

  /** So many come into focus together. It is about the root of the most windows that there are. */
  private static final int FOCUS = 8 * BATCH;

  /** The rounds of mere descents, and their windows' size. Later ones breed, in larger windows. */
  private static final int QUICK_ROUNDS = 3;

  private static final int QUICK_WINDOW = 400;
  private static final int WINDOW = 1500;

  /** Enough for a first population to finish. A window that is cut off sooner gains little. */
  private static final long WORK_PER_VERTEX = 100_000;

  private final PointRoute graph;
  private final Incumbent incumbent;
  private final Wiring wiring;
  private final Context timed;
  private final Context context;
  private final SplittableRandom random;
  private final PointAscent ascent;
  private Optional<Edges> firstTree = Optional.empty();

  /** The bound's as the round began, since the bound moves them meanwhile. */
  private final long[] potentials;

  /** The incumbent's tours are closed ones of the route's graph. */
  public PointEngine(PointRoute graph, Incumbent incumbent, Wiring wiring, Context timed) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.wiring = wiring;
    this.timed = timed;
    context = timed.withBudget(timed.budget().withoutClock());
    random = new SplittableRandom(timed.seed());
    ascent = new PointAscent(graph);
    potentials = new long[graph.size()];
  }

  public PointAscent ascent() {
    return ascent;
  }

  /** A tour that no extension had a part in, if the time sufficed for a tree. */
  public Optional<Tour> rival() {
    return firstTree.map(this::around);
  }

  /** An answer as a closed tour. */
  public Tour closed(Tour answer) {
    return graph.route.open()
        ? Tour.of(Ints.concat(answer.toArray(), new int[] {graph.special}))
        : answer;
  }

  /**
   * Without a tour it starts from the k-d tree's order, and then from a walk around the first
   * 1-tree.
   */
  public void run(boolean improves) {
    boolean starts = !incumbent.hasTour();
    if (starts) {
      incumbent.offer(closed(graph.fit(Tour.of(graph.points.tree().order()))), Incumbent.REGIONS);
    }
    try {
      Edges tree = context.timed("bound", () -> ascent.begin(context));
      firstTree = Optional.of(tree);
      raise();
      if (starts) {
        incumbent.offer(closed(graph.fit(around(tree))), Incumbent.AROUND_A_TREE);
      }
    } catch (OutOfTimeException e) {
      return;
    }
    int rounds =
        timed.budget().isLimited() && improves ? MOST_ROUNDS : improves ? DEFAULT_ROUNDS : 2;
    for (int round = 0;
        round < rounds && !context.expired() && incumbent.weight() > incumbent.bound();
        round++) {
      int number = round;
      Arrays.setAll(potentials, v -> ascent.potential(v) / graph.precision);
      Tour before = incumbent.tour();
      context.timed(
          improves ? "improve" : "bound",
          () ->
              Parallel.map(
                  context.threads(),
                  List.<Runnable>of(
                      () -> {
                        if (improves) {
                          improve(number);
                        }
                      },
                      () -> bound(before)),
                  task -> {
                    task.run();
                    return task;
                  }));
      raise();
    }
  }

  private void raise() {
    incumbent.raise(ascent.bound() + graph.offset(), Incumbent.ONE_TREE);
  }

  private void bound(Tour known) {
    try {
      if (!ascent.isDone()) {
        ascent.round(known, context);
      }
    } catch (OutOfTimeException expected) {
      // The last bound over all pairs stands.
    }
  }

  private Tour around(Edges tree) {
    BitSet seen = new BitSet();
    return Tour.of(
        Arrays.stream(EulerTour.walk(graph.size(), Edges.union(tree, tree)))
            .filter(
                v -> {
                  boolean first = v < graph.points.size() && !seen.get(v);
                  seen.set(v);
                  return first;
                })
            .toArray());
  }

  private void improve(int round) {
    boolean quick = round < QUICK_ROUNDS;
    int size = Math.min(quick ? QUICK_WINDOW : WINDOW, graph.points.size() / 2);
    long work = quick ? 0 : WORK_PER_VERTEX * (1 + (round - QUICK_ROUNDS) / 2);
    pass(tour -> Windows.regions(graph.points, tour, size, random), work);
    for (int edges = Math.max(graph.size(), 6 * size) / 24; edges > size / 8; edges /= 5) {
      int count = edges;
      pass(tour -> Windows.longEdges(graph.points, tour, size / 2, count, random), work);
    }
  }

  private void pass(Function<Tour, Windows> division, long workPerVertex) {
    if (context.expired()) {
      return;
    }
    Windows windows = division.apply(incumbent.tour());
    WindowedTour tour = new WindowedTour(graph, incumbent.tour());
    List<Integer> entries =
        new ArrayList<>(Ints.asList(tour.divide(windows.windowOf, windows.count)));
    // Windows that lie far apart seldom get in each other's way. One that does is opened again.
    Collections.shuffle(entries, new Random(random.nextLong()));
    for (int done = 0, focused = 0; done < entries.size() && !context.expired(); ) {
      if (done == focused) {
        focused = Math.min(entries.size(), done + FOCUS);
        tour.focus(entries.subList(done, focused));
      }
      List<Integer> batch = List.copyOf(entries.subList(done, Math.min(focused, done + BATCH)));
      long seed = random.nextLong();
      List<WindowedTour.Window> opened =
          Parallel.map(context.threads(), batch, entry -> tour.open(entry, potentials));
      List<Tour> better =
          Parallel.map(context.threads(), opened, window -> improved(window, workPerVertex, seed));
      for (int i = 0; i < batch.size(); i++) {
        if (!tour.close(opened.get(i), better.get(i))) {
          entries.add(batch.get(i));
        }
      }
      done += batch.size();
      context
          .monitor()
          .progress(
              "improving",
              (double) done / entries.size(),
              graph.toUnits(incumbent.weight() - graph.offset()).toPlainString());
    }
    incumbent.offer(tour.tour(), Incumbent.Finder.of(wiring.chosenEntry(Kind.IMPROVER)));
  }

  /** Each window counts its own work, so that the others do not change its course. */
  private Tour improved(WindowedTour.Window window, long workPerVertex, long seed) {
    if (window.graph.size() < 5 || context.expired()) {
      return window.tour;
    }
    Context own =
        context
            .forgetful()
            .withThreads(1)
            .withSeed(seed)
            .withMonitor(Monitor.SILENT)
            .withBudget(context.budget().withOwnWork());
    Optional<Resumable> resumable = wiring.chosenAs(TourImprover.class, Resumable.class);
    if (resumable.isEmpty()) {
      return wiring
          .chosen(TourImprover.class)
          .improve(window.graph, window.tour, TourImprover.Effort.QUICK, own);
    }
    Resumable.Search search = resumable.get().begin(window.graph, window.tour, seed);
    do {
      search.step(own);
    } while (own.budget().work() < workPerVertex * window.graph.size()
        && !search.isSettled()
        && !own.expired());
    return search.best();
  }
}

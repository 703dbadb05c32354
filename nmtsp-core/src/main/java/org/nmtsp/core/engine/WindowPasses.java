package org.nmtsp.core.engine;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nmtsp.api.Context;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.WindowedTour;
import org.nmtsp.core.points.Windows;

/** Lets the improver go over all windows of a long tour, with more work each time. */
final class WindowPasses {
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

  private static final int WORK_PER_PAIR = 5;

  private final PointGraph graph;
  private final Incumbent incumbent;
  private final Wiring wiring;
  private final SplittableRandom random;

  /** A copy of the bound's potentials at the start of the round. */
  private final long[] potentials;

  private int round;

  /** The quick rounds are for a tour that has had no descent. */
  WindowPasses(PointGraph graph, Workshop shop, boolean descended) {
    round = descended ? QUICK_ROUNDS : 0;
    this.graph = graph;
    incumbent = shop.incumbent();
    wiring = shop.wiring();
    random = new SplittableRandom(shop.timed().seed());
    potentials = new long[graph.size()];
  }

  /** One round: the regions, and then the ends of ever fewer long edges. */
  void advance(Context context) {
    incumbent.oneTree().ifPresent(tree -> Arrays.setAll(potentials, tree::wholePotential));
    boolean quick = round < QUICK_ROUNDS;
    int size = Math.min(quick ? QUICK_WINDOW : WINDOW, graph.size() / 2);
    long work = quick ? 0 : WORK_PER_VERTEX * (1 + (round - QUICK_ROUNDS) / 2);
    round++;
    pass(tour -> Windows.regions(graph, tour, size, random), work, context);
    for (int edges = Math.max(graph.size(), 6 * size) / 24; edges > size / 8; edges /= 5) {
      int count = edges;
      pass(tour -> Windows.longEdges(graph, tour, size / 2, count, random), work, context);
    }
  }

  private void pass(Function<Tour, Windows> division, long workPerVertex, Context context) {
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
          Parallel.map(
              context.threads(),
              batch,
              entry -> {
                WindowedTour.Window window = tour.open(entry, potentials);
                context
                    .budget()
                    .book((long) WORK_PER_PAIR * window.graph.size() * window.graph.size());
                return window;
              });
      List<Tour> better =
          Parallel.map(
              context.threads(), opened, window -> improved(window, workPerVertex, seed, context));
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
              graph.toUnits(incumbent.weight()).toPlainString());
    }
    incumbent.offer(tour.tour(), Incumbent.Finder.of(wiring.chosenEntry(Kind.IMPROVER)));
  }

  /** Each window counts its own work, so that the others do not change its course. */
  private Tour improved(
      WindowedTour.Window window, long workPerVertex, long seed, Context context) {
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
    TourSearch search = wiring.chosen(TourImprover.class).begin(window.graph, window.tour, own);
    new Task.Credit(0)
        .spend(
            1 + workPerVertex * window.graph.size(),
            own,
            left -> search.step(left, own) && !search.isSettled());
    context.budget().book(own.budget().work());
    return search.best();
  }
}

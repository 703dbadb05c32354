package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;

/** An improver never returns a heavier tour than it was given, even if that one was optimal. */
public abstract class ImproverContract extends Contract<TourImprover> {
  protected ImproverContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return create().takesArcs() && random.nextBoolean()
        ? TinyGraphs.directed(n, n, random)
        : TinyGraphs.arbitrary(n, random);
  }

  @Override
  final boolean claimsOutlastTheBudget() {
    return true;
  }

  @Override
  final Answer ask(TourImprover improver, Graph graph, SplittableRandom random, Context context) {
    TourImprover.Effort effort =
        random.nextBoolean() ? TourImprover.Effort.QUICK : TourImprover.Effort.FULL;
    UnaryOperator<Tour> improve =
        start -> {
          Tour tour = improver.improve(graph, start, effort, context);
          requireTour(graph, tour);
          assertTrue(
              tour.weight(graph) <= start.weight(graph),
              tour + " is heavier than the start " + start);
          return tour;
        };
    Tour improved = improve.apply(Tour.of(TinyGraphs.shuffled(graph.size(), random)));
    TourSearch search = improver.begin(graph, improved, context);
    search.step(1, context);
    requireTour(graph, search.best());
    assertTrue(
        search.best().weight(graph) <= improved.weight(graph),
        "its search went from " + improved + " to the heavier " + search.best());
    return new Answer(
        improved, () -> requireTour(graph, improve.apply(BruteForce.optimalTour(graph))));
  }
}

package org.nmtsp.core.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;

/** Gives turns to the search of an improver or an exact oracle, and takes what it finds. */
final class Searching {
  private final Incumbent incumbent;
  private final Incumbent.Finder finder;
  private final String phase;
  private final Supplier<TourSearch> begin;
  private final Task.Credit credit = new Task.Credit(0);
  private @Nullable TourSearch search;
  private boolean spent;

  private Searching(Workshop shop, Kind kind, String phase, Supplier<TourSearch> begin) {
    incumbent = shop.incumbent();
    finder = Incumbent.Finder.of(shop.wiring().chosenEntry(kind));
    this.phase = phase;
    this.begin = begin;
  }

  static Searching ofImprover(Workshop shop) {
    return ofImprover(shop, shop.incumbent()::graph);
  }

  /** On another form of the incumbent's graph, which is made for its first turn. */
  static Searching ofImprover(Workshop shop, Supplier<Graph> graph) {
    return new Searching(
        shop,
        Kind.IMPROVER,
        "improve",
        () ->
            shop.wiring()
                .chosen(TourImprover.class)
                .begin(graph.get(), shop.incumbent().tour(), shop.timed()));
  }

  static Searching ofExactOracle(Workshop shop) {
    return new Searching(
        shop,
        Kind.EXACT_ORACLE,
        "prove",
        () ->
            shop.wiring()
                .chosen(ExactTspOracle.class)
                .begin(shop.incumbent().graph(), shop.incumbent().tour(), shop.timed()));
  }

  /** Whether more of its work is unlikely to pay. */
  boolean isSettled() {
    return spent || (search != null && search.isSettled());
  }

  /** Whether it has taken the graph on, and has a bound to show for that. */
  boolean hasBound() {
    return search != null && search.bound() > 0;
  }

  /**
   * A turn ends early when the search has just settled, so that the next task can make use of that.
   */
  void advance(long work, Context context) {
    if (spent) {
      return;
    }
    context.monitor().enter(phase);
    try {
      TourSearch going = search == null ? begin.get() : search;
      search = going;
      going.offer(incumbent.tour());
      boolean wasSettled = going.isSettled();
      credit.spend(
          work, context, left -> step(going, left, context) && (wasSettled || !going.isSettled()));
    } finally {
      context.monitor().leave();
    }
  }

  private boolean step(TourSearch going, long work, Context context) {
    spent = !going.step(work, context);
    incumbent.offer(going.best(), finder);
    incumbent.raise(going.bound(), finder);
    context
        .monitor()
        .progress(
            "the tour", Double.NaN, incumbent.graph().toUnits(incumbent.weight()).toPlainString());
    return !spent && incumbent.weight() > incumbent.bound();
  }
}

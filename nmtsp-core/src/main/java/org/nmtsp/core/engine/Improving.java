package org.nmtsp.core.engine;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Kind;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.concurrent.Resumable;
import org.nmtsp.core.plugin.Wiring;

/** Lets the improver work on the tour. */
final class Improving implements Task {
  /** The least work for which an improver that cannot resume is started. */
  private static final long LEAST_RESTART = 200_000_000;

  private final Incumbent incumbent;
  private final Wiring wiring;
  private final Context timed;
  private final Incumbent.Finder finder;
  private final Optional<Resumable.Search> search;
  private final Credit credit = new Credit(0);
  private int starts;
  private boolean spent;

  Improving(Incumbent incumbent, Wiring wiring, Context timed) {
    this.incumbent = incumbent;
    this.wiring = wiring;
    this.timed = timed;
    finder = Incumbent.Finder.of(wiring.chosenEntry(Kind.IMPROVER));
    search =
        wiring
            .chosenAs(TourImprover.class, Resumable.class)
            .map(improver -> improver.begin(incumbent.graph(), incumbent.tour(), timed.seed()));
  }

  /** Whether more of its work is unlikely to pay. */
  boolean isSettled() {
    return search.map(Resumable.Search::isSettled).orElse(starts > 1);
  }

  @Override
  public void advance(long quantum, Context context) {
    context.monitor().enter("improve");
    try {
      if (search.isPresent()) {
        resume(search.get(), quantum, context);
      } else if (!spent && (starts < 2 || quantum >= LEAST_RESTART)) {
        restart(Math.max(quantum, LEAST_RESTART));
      }
    } finally {
      context.monitor().leave();
    }
  }

  private void resume(Resumable.Search going, long quantum, Context context) {
    going.offer(incumbent.tour());
    boolean wasSettled = going.isSettled();
    credit.spend(
        quantum,
        context,
        () -> {
          going.step(context);
          incumbent.offer(going.best(), finder);
          context
              .monitor()
              .progress(
                  "improving",
                  Double.NaN,
                  incumbent.graph().toUnits(incumbent.weight()).toPlainString());
          return incumbent.weight() > incumbent.bound() && (wasSettled || !going.isSettled());
        });
  }

  /**
   * A quick start comes first. It is spent once a full one has gained nothing with time to spare.
   */
  private void restart(long work) {
    long before = incumbent.weight();
    Context share = Task.restart(work, 1, timed).withSeed(timed.seed() + Math.max(0, starts - 1));
    incumbent.offer(
        wiring
            .chosen(TourImprover.class)
            .improve(
                incumbent.graph(),
                incumbent.tour(),
                starts == 0 ? TourImprover.Effort.QUICK : TourImprover.Effort.FULL,
                share),
        finder);
    spent =
        ++starts > 1
            && (!timed.budget().isLimited() || (incumbent.weight() == before && !share.expired()));
  }
}

package org.nmtsp.core.engine;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.plugin.Wiring;

/** Lets the exact oracle try to prove the tour optimal, or to find the one that is. */
final class ExactSearch implements Task {
  /** The work of an attempt at full effort. */
  private static final double MODEST = 5e9;

  /** A shorter turn would interrupt the search more than it helps. */
  private static final long LEAST_TURN = 500_000_000;

  private final Incumbent incumbent;
  private final Wiring wiring;
  private final Context timed;
  private final Credit credit = new Credit(0);
  private boolean tried;
  private boolean atWork;

  ExactSearch(Incumbent incumbent, Wiring wiring, Context timed) {
    this.incumbent = incumbent;
    this.wiring = wiring;
    this.timed = timed;
  }

  /** Whether the oracle has taken the graph on. */
  boolean isAtWork() {
    return atWork;
  }

  @Override
  public void advance(long quantum, Context context) {
    long work = Math.max(quantum, LEAST_TURN);
    Optional<Prover> prover = wiring.chosenAs(ExactTspOracle.class, Prover.class);
    if (prover.isPresent()) {
      credit.spend(
          quantum,
          context,
          () -> {
            attempt(context.withBudget(context.budget().withEffort((double) work / MODEST)));
            return false;
          });
      prover
          .get()
          .progress(incumbent.graph(), context)
          .ifPresent(
              reached -> {
                atWork = true;
                incumbent.offer(reached.best(), finder());
                incumbent.raise(reached.bound(), finder());
              });
    } else if (!tried || (timed.budget().isLimited() && quantum > LEAST_TURN)) {
      attempt(Task.restart(work, 0.5, timed));
    }
    tried = true;
  }

  private void attempt(Context share) {
    share
        .timed(
            "prove",
            () ->
                wiring
                    .chosen(ExactTspOracle.class)
                    .tryToProve(incumbent.graph(), incumbent.tour(), share))
        .ifPresent(this::accept);
  }

  /** A plugin's word is kept apart, as the audit may yet refute it. */
  private void accept(Tour optimum) {
    incumbent.claimOptimal(optimum, finder());
    if (wiring.chosenEntry(Kind.EXACT_ORACLE).isBuiltIn() && !timed.expired()) {
      incumbent.raise(optimum.weight(incumbent.graph()), finder());
    }
  }

  private Incumbent.Finder finder() {
    return Incumbent.Finder.of(wiring.chosenEntry(Kind.EXACT_ORACLE));
  }
}

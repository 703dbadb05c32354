package org.nmtsp.core.engine;

import java.util.function.BooleanSupplier;
import org.nmtsp.api.Context;

/** Something that can better the incumbent, and goes on where it stopped. */
interface Task {
  /**
   * Takes its turn in a round.
   *
   * @param quantum the round's work, of which a task takes its share
   * @param context without a clock
   */
  void advance(long quantum, Context context);

  /**
   * The work that a task may still do. One that oversteps it sits out rounds until it is repaid.
   */
  final class Credit {
    private long work;

    Credit(long debt) {
      work = -debt;
    }

    /** Adds to the credit, and repeats a step while that lasts and the step says to go on. */
    void spend(long more, Context context, BooleanSupplier step) {
      work += more;
      for (boolean going = true; going && work > 0 && !context.expired(); ) {
        long before = context.budget().work();
        going = step.getAsBoolean();
        work -= Math.max(1, context.budget().work() - before);
      }
      work = Math.min(work, 0);
    }
  }

  /**
   * The budget of an extension that cannot resume, and counts no work. Under a time limit it is
   * restarted with the time that so much work would take. Without one it does its fixed amount.
   *
   * @param timed the run's own context
   */
  static Context restart(long work, double mostShare, Context timed) {
    return timed.budget().isLimited() && !timed.expired()
        ? timed.share(
            Math.min(mostShare, (double) work / 1e9 / Math.max(1e-9, timed.budget().secondsLeft())))
        : timed;
  }
}

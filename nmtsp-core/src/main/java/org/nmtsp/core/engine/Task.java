package org.nmtsp.core.engine;

import java.util.function.LongPredicate;
import org.nmtsp.api.Context;

/** Something that can better the incumbent, and goes on where it stopped. */
public interface Task {
  /**
   * Takes its turn in a round.
   *
   * @param quantum the round's work, of which a task takes its share
   * @param context without a clock
   */
  void advance(long quantum, Context context);

  /** Follows the last round, whose quantum is given, unless the time has run out. */
  default void finish(long quantum, Context context) {}

  /**
   * The work that a task may still do. One that oversteps it sits out rounds until it is repaid.
   */
  final class Credit {
    /** What a step counts for if it books nothing. */
    private static final long UNBOOKED_STEP = 1_000_000;

    private long work;

    Credit(long debt) {
      work = -debt;
    }

    /**
     * Adds to the credit, and repeats a step, which is told what is left, while that lasts and the
     * step says to go on.
     */
    void spend(long more, Context context, LongPredicate step) {
      work += more;
      for (boolean going = true; going && work > 0 && !context.expired(); ) {
        long before = context.budget().work();
        going = step.test(work);
        long booked = context.budget().work() - before;
        work -= booked > 0 ? booked : UNBOOKED_STEP;
      }
      work = Math.min(work, 0);
    }
  }
}

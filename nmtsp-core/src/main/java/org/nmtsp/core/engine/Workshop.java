package org.nmtsp.core.engine;

import org.nmtsp.api.Context;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Wiring;

/**
 * What the tasks of one run work on, and what they may use.
 *
 * @param timed the run's own context, which shows the clock
 */
public record Workshop(Incumbent incumbent, Wiring wiring, Goal goal, Context timed) {
  /** What the engine is to do. */
  public enum Goal {
    /** To bound the optimum, and to take the best offer. */
    GUARANTEE,
    /** To improve the tour of a named algorithm. */
    IMPROVEMENT,
    /** To improve, bound and prove, and to take an offer that could beat that. */
    OPTIMUM
  }

  /** Whether the tour needs no more work. */
  public boolean isFinished() {
    return incumbent.isCloseEnough() || isOptimal();
  }

  /** Whether the tour meets its bound. */
  public boolean isOptimal() {
    return incumbent.weight() == incumbent.bound()
        || (incumbent.weight() == incumbent.claimedBound() && !Auditor.doubts(wiring));
  }
}

package org.nmtsp.exact.violating;

import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;

/**
 * What a step may spend: time if the run has a limit, else a count of steps that no clock affects.
 */
final class Effort {
  /** Some seconds' worth. A step is about one visit to an edge. */
  private static final long STEPS = 400_000_000;

  private static final int STEPS_BETWEEN_CLOCKS = 1 << 14;
  private final Budget budget;
  private final @Nullable Effort parent;
  private long left;
  private long unclocked;
  private boolean expired;

  private Effort(Budget budget, long steps, @Nullable Effort parent) {
    this.budget = budget;
    this.left = steps;
    this.parent = parent;
    this.expired = budget.expired();
  }

  static Effort of(Budget budget) {
    return new Effort(
        budget, budget.isLimited() ? Long.MAX_VALUE : (long) (STEPS * budget.effort()), null);
  }

  /** A fraction of what remains. What the part spends, the whole spends too. */
  Effort share(double fraction) {
    return share(fraction, Long.MAX_VALUE);
  }

  Effort share(double fraction, long atMost) {
    return new Effort(budget.share(fraction), Math.min(atMost, (long) (left * fraction)), this);
  }

  void spend(long steps) {
    left -= steps;
    unclocked += steps;
    if (unclocked >= STEPS_BETWEEN_CLOCKS) {
      unclocked = 0;
      expired = budget.expired();
    }
    if (parent != null) {
      parent.spend(steps);
    }
  }

  boolean ended() {
    return left <= 0 || expired;
  }
}

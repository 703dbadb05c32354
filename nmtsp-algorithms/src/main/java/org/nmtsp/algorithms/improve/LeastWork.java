package org.nmtsp.algorithms.improve;

import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;

/** Each built-in improver reaches a local optimum even if the budget has ended, up to a size. */
final class LeastWork {
  private static final int MOST_VERTICES = 4000;

  private LeastWork() {}

  /** The context for that work on n vertices. */
  static Context context(int n, Context context) {
    return n > MOST_VERTICES ? context : context.withBudget(Budget.unlimited());
  }
}

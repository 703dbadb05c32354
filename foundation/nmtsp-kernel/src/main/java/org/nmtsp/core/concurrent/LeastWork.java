package org.nmtsp.core.concurrent;

import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;

/** Up to a size, a little work is done even if the budget has ended, as it buys so much. */
public final class LeastWork {
  private static final int MOST_VERTICES = 4000;

  private LeastWork() {}

  /** The context for such work on n vertices. */
  public static Context context(int n, Context context) {
    return n > MOST_VERTICES ? context : context.withBudget(Budget.unlimited());
  }

  /**
   * Books a row of a pass over all pairs of n vertices. A pass of a small graph is never cut short.
   *
   * @param perPair the work for each of the row's n pairs
   * @throws OutOfTimeException if the graph is large and the budget has ended
   */
  public static void row(int n, int perPair, Context context) {
    if (context.budget().poll((long) n * perPair) && n > MOST_VERTICES) {
      throw new OutOfTimeException("a pass over all pairs");
    }
  }
}

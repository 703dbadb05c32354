package org.nmtsp.core.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.nmtsp.api.Budget;
import org.nmtsp.api.OutOfTimeException;

/**
 * Finds the cheap pairs at a vertex u. The pair with v costs {@code factor * w(u, v) +
 * potential(v)} and the surcharge of the smallest group that holds both. A search books its work,
 * throws {@link OutOfTimeException} once its budget has ended, and serves one thread.
 */
public abstract class PairSearch {
  /** A potential or a surcharge that rules a pair out. */
  public static final long BARRED = Long.MAX_VALUE / 4;

  private static final long WORK_PER_POLL = 1 << 18;

  private final Budget budget;
  private long work;

  /** Looks at the vertices that a search could not rule out. */
  @FunctionalInterface
  public interface Visitor {
    /** Gives the new limit. */
    long visit(int v);
  }

  /** Nested groups of vertices. A group's surcharge is no less than that of one around it. */
  public interface Groups {
    /** The smallest group that holds a vertex. */
    int of(int v);

    /** The smallest group that holds two groups. */
    int around(int first, int second);

    long surcharge(int group);
  }

  protected PairSearch(Budget budget) {
    this.budget = budget;
  }

  /**
   * Shows at least each other vertex whose cost is below the limit, unless the pair has an
   * exception. Among equals, each u sees others first, so that ties form no hub.
   */
  public abstract void below(int u, long limit, Visitor visitor);

  protected final void book(long amount) {
    work += amount;
    if (work >= WORK_PER_POLL) {
      if (budget.poll(work)) {
        throw new OutOfTimeException("a search for near pairs");
      }
      work = 0;
    }
  }

  /** The search that reads whole rows. It leaves the surcharges to the visitor. */
  static PairSearch ofRows(MatrixGraph graph, long factor, long[] potentials, Budget budget) {
    int n = graph.size();
    return new PairSearch(budget) {
      @Override
      public void below(int u, long limit, Visitor visitor) {
        scan(u, 0, u, scan(u, u + 1, n, limit, visitor), visitor);
        book(n);
      }

      @CanIgnoreReturnValue
      private long scan(int u, int from, int to, long first, Visitor visitor) {
        long limit = first;
        for (int v = from; v < to; v++) {
          if (factor * graph.weight(u, v) + potentials[v] < limit) {
            limit = visitor.visit(v);
          }
        }
        return limit;
      }
    };
  }
}

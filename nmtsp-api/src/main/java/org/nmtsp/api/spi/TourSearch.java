package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;

/**
 * A search of one graph that can be put down and taken up again. The engine gives it turns, and
 * after each one takes its tour and its bound. Its course should depend on neither the clock nor
 * the threads.
 */
public interface TourSearch {
  /**
   * Does one piece of work, and books it with {@link org.nmtsp.api.Budget#poll}. It is called again
   * while its turn has work left, so small pieces report their tours sooner. A step that books
   * nothing counts as a millisecond's work.
   *
   * @param work what is left of the turn; any more that it does is taken from later turns
   * @return false if no further step can gain anything
   */
  boolean step(long work, Context context);

  /** The lightest tour that it knows. */
  Tour best();

  /** Tells it of the run's best tour, before each turn. */
  default void offer(Tour tour) {}

  /** Whether more work is unlikely to pay, so that the time has come to try a proof. */
  default boolean isSettled() {
    return false;
  }

  /** No tour weighs less. Only an exact oracle's search is asked. */
  default long bound() {
    return 0;
  }
}

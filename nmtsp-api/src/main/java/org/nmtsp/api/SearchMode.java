package org.nmtsp.api;

import java.util.Locale;

/**
 * Which guesses a search skips. Every mode keeps the theorem. Below, L is a lower bound on the
 * tours that agree with a partial guess.
 */
public enum SearchMode {
  /** As {@link #BOUNDED}, and also those for which the best tour so far is within ratio * L. */
  CERTIFIED,
  /**
   * Those that the proof does not need: the dominated, and those whose L exceeds a known tour's
   * weight.
   */
  BOUNDED,
  /** Only those that provably give no lighter tour, so the result is the best over all guesses. */
  EXHAUSTIVE,
  /**
   * All but a short list that is sure to hold the guess of an optimal tour. It needs no guide and
   * no bound.
   */
  REPRESENTATIVE;

  /** Whether it goes by a guide and by bounds, and so may end at its first guess. */
  public boolean isGuided() {
    return this == CERTIFIED || this == BOUNDED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.nmtsp.api;

import java.util.Locale;

/**
 * Which guesses a search skips. Every mode keeps the theorem. Below, L is a lower bound on the
 * tours that agree with a partial guess.
 */
public enum SearchMode {
  /** As {@link #BOUNDED}, and also those for which the best tour so far is within ratio * L. */
  CERTIFIED,
  /** As {@link #EXHAUSTIVE}, and also those whose L exceeds the weight of a known tour. */
  BOUNDED,
  /** Only those that are infeasible, mirror images or dominated. */
  EXHAUSTIVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

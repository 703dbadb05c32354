package org.nmtsp.api;

import java.util.Locale;
import java.util.Optional;

/**
 * What made a run's tour, before any improver. Only the first is evidence about all its oracles.
 */
public enum DecidedBy {
  /** The algorithm, with the oracles that it was given. */
  ALGORITHM,
  /** Something that stood in for the algorithm or an oracle: see {@link Audit#fallbacks}. */
  FALLBACK,
  /** A {@link SmallCase}. */
  SMALL_CASE,
  /** The algorithm and its oracles, on the one guess that was read off the guide's tour. */
  GUIDE,
  /** The same, on the guess that was read off the tour of {@link Settings#withGuessFrom}. */
  GIVEN_TOUR,
  /** The tour of {@link Settings#withInitial}, which did better. */
  INITIAL;

  /**
   * What an algorithm's own report shows, where nothing fell back and no tour was given.
   *
   * @param guided whether a guide was called
   */
  public static DecidedBy of(
      Optional<SmallCase> smallCase, Optional<SearchReport> search, boolean guided) {
    if (smallCase.isPresent()) {
      return SMALL_CASE;
    }
    return guided && search.filter(report -> report.guesses() == 1).isPresent() ? GUIDE : ALGORITHM;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

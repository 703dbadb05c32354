package org.nmtsp.algorithms.search;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;

/** All that an algorithm may guess about one graph. */
public interface GuessSpace {
  /** The guess that every tour agrees with. */
  Guess root();

  /**
   * The whole guess that a tour agrees with, or one that dominates it. It should build the same
   * tour as a guess below the root, so that no mode beats the exhaustive one.
   */
  Guess.Whole readOff(Tour tour);

  /**
   * Whether {@link Guess#lowerBound} and {@link Guess#dominated} also speak of the tours that are
   * built: none weighs less than a bound of its guess, and one from a dominated guess is no lighter
   * than another guess's. Only then does an exhaustive search skip anything.
   */
  default boolean boundsBuiltTours() {
    return false;
  }

  /** About how many whole guesses there are. */
  BigDecimal size();

  /** States the inequalities of the proof for a guess that was built. */
  default void state(Lemmas lemmas) {}

  /** A short list that holds a guess which serves the proof, if the space has one. */
  default Optional<Representatives> representatives() {
    return Optional.empty();
  }

  /**
   * A short list that is yet to be made.
   *
   * @param size about how many guesses it has
   * @param fits whether the memory holds them
   * @param root makes it, or throws a {@link org.nmtsp.api.LimitException} at once
   */
  record Representatives(double size, boolean fits, Function<Context, Guess> root) {}
}

package org.nmtsp.algorithms.search;

import java.math.BigDecimal;
import org.nmtsp.api.Tour;

/** All that an algorithm may guess about one graph. */
public interface GuessSpace {
  /** The guess that every tour agrees with. */
  Guess root();

  /** The whole guess that a tour agrees with, or one that dominates it. */
  Guess.Whole readOff(Tour tour);

  /** About how many whole guesses an exhaustive search tries. */
  BigDecimal size();
}

package org.nmtsp.lp.subtour;

import org.nmtsp.lp.separate.Cut;

/**
 * A cut as it holds in a part of the search. A branch narrows a subtour inequality: a tour crosses
 * the boundary of a set twice, or at least four times.
 */
public record CutRow(Cut cut, Sense sense) {
  /** What the left-hand side may be. */
  public enum Sense {
    VALID,
    TWICE,
    FOUR_TIMES
  }

  int least() {
    return sense == Sense.FOUR_TIMES ? 4 : cut.least();
  }
}

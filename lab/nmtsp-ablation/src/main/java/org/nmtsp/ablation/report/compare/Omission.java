package org.nmtsp.ablation.report.compare;

/** Why a pair of trials is not compared. */
public enum Omission {
  FAILED("with a failure"),
  CUT_OFF("cut short or timed out"),
  NEVER_CALLED("could not have differed (never called)"),
  SMALL_CASE("could not have differed (small case)"),
  ONE_SMALL_CASE("with a small case in place of an algorithm"),
  FALLBACK("decided by a fallback");

  private final String words;

  Omission(String words) {
    this.words = words;
  }

  /** Whether the change had nothing to act on. */
  public boolean idle() {
    return this == NEVER_CALLED || this == SMALL_CASE;
  }

  @Override
  public String toString() {
    return words;
  }
}

package org.nmtsp.api;

/** An instance that leaves an algorithm nothing to do, so that something else answers for it. */
public enum SmallCase {
  /** With at most three vertices there is only one tour. */
  ONE_TOUR("one-tour"),
  /** The graph is metric, and the metric oracle answers. */
  NO_BAD_VERTEX("no-bad-vertex"),
  /** Fewer than three vertices are good, and the exact oracle answers. */
  FEW_GOOD_VERTICES("few-good-vertices");

  private final String label;

  SmallCase(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}

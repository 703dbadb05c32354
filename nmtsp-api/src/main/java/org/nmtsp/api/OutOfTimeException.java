package org.nmtsp.api;

/**
 * The budget ended in a step that has no partial answer. The solver catches this, and returns a
 * tour with no guarantee.
 */
public final class OutOfTimeException extends NmtspException {
  private static final long serialVersionUID = 1;

  /** Takes the name of the step, such as "the triangle scan". */
  public OutOfTimeException(String step) {
    super(step + " did not fit the time given", null);
  }
}

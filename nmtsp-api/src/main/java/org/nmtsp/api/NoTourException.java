package org.nmtsp.api;

/** No tour that avoids the missing pairs was found. The message says whether none exists. */
public final class NoTourException extends NmtspException {
  private static final long serialVersionUID = 1;

  public NoTourException(String message) {
    super(message, null);
  }
}

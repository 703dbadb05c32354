package org.nmtsp.api;

/** The request is valid but past a stated limit. The message names what would work. */
public final class LimitException extends NmtspException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message, null);
  }
}

package org.nmtsp.api;

/** The input or the request is wrong, or an algorithm does not apply to it. */
public final class InputException extends NmtspException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message, null);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault at a line of a file. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}

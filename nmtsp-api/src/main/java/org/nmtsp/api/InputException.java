package org.nmtsp.api;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;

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

  /** The error for a file that the system or the unzipper refuses. */
  public static InputException unreadable(String name, IOException e) {
    return new InputException(
        name
            + ": cannot be read: "
            + (e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof EOFException ? "it is cut short" : e.getMessage()),
        e);
  }
}

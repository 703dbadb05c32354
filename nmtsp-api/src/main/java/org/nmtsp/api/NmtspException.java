package org.nmtsp.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is meant for the user: one line that names the cause. */
public abstract class NmtspException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NmtspException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

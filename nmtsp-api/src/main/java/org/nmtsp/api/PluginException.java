package org.nmtsp.api;

/** A plugin could not be loaded, failed, or broke its contract. The message names it. */
public final class PluginException extends NmtspException {
  private static final long serialVersionUID = 1;

  public PluginException(String message) {
    super(message, null);
  }

  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.nmtsp.python;

/** Where a function in another process failed, in that language's own lines. */
public final class Traceback extends RuntimeException {
  private static final long serialVersionUID = 1;

  Traceback(String lines) {
    super(lines, null, false, false);
  }
}

package org.nmtsp.api.spi;

import java.io.IOException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;

/** Reads one file format. */
public interface InstanceReader extends Extension {
  /** Whether the content looks like this format. */
  boolean recognises(Source source);

  /**
   * Whether this reader gets what no other recognises. It is then not asked whether it recognises a
   * source, and its refusal is the one that the user sees.
   */
  default boolean isLastResort() {
    return false;
  }

  /**
   * Reads an instance, and tells the monitor of anything that it had to change.
   *
   * @throws org.nmtsp.api.InputException with the file, the line and the cause
   */
  Instance read(Source source, Monitor monitor) throws IOException;
}

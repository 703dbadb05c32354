package org.nmtsp.core.io;

import java.io.IOException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;

/** Reads the file of {@code --stops}. The module of the tables provides it as a service. */
public interface StopReader {
  /** The vertices of a map that a file lists, each once and in the file's order. */
  int[] read(Source source, Instance map, Findings findings) throws IOException;
}

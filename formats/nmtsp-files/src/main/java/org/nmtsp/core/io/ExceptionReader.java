package org.nmtsp.core.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;

/** Reads the file of {@code --exceptions}. The module of the tables provides it as a service. */
public interface ExceptionReader {
  /** The weights that a file gives for pairs of an instance's places. */
  Map<Edge, BigDecimal> read(Source source, Instance instance, Findings findings)
      throws IOException;
}

package org.nmtsp.core.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;

/** Reads the file of {@code --penalties}. The module of the tables provides it as a service. */
public interface PenaltyReader {
  /** The penalty of each vertex that may be skipped. */
  Map<Integer, BigDecimal> read(Source source, Instance instance, Findings findings)
      throws IOException;
}

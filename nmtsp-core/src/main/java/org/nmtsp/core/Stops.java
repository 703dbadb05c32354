package org.nmtsp.core;

import java.io.IOException;
import java.util.ServiceLoader;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.StopReader;
import org.nmtsp.core.network.ShortestPaths;

/** The places of a network that are to be visited. */
final class Stops {
  private Stops() {}

  static Instance read(Source source, Instance map, Context context) {
    StopReader reader =
        ServiceLoader.load(StopReader.class, Stops.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new InputException("--stops needs nmtsp-io on the class path"));
    Findings findings = new Findings(source);
    try {
      int[] stops = reader.read(source, map, findings);
      findings.report(context.monitor());
      return ShortestPaths.between(map, stops, context);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }
}

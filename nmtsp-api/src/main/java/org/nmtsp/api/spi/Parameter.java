package org.nmtsp.api.spi;

import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;

/** A measure of how far a graph is from metric. */
public interface Parameter extends Extension {
  /**
   * Measures a graph. Out of time, it returns bounds or throws {@link
   * org.nmtsp.api.OutOfTimeException}.
   */
  Measurement measure(Graph graph, Context context);
}

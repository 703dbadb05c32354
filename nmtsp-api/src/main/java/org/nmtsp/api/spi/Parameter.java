package org.nmtsp.api.spi;

import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Traits;

/** A measure of how far a graph is from metric. */
public interface Parameter extends Extension {
  /**
   * Measures a graph. Out of time, it returns bounds or throws {@link
   * org.nmtsp.api.OutOfTimeException}.
   */
  Measurement measure(Graph graph, Context context);

  default Traits traits() {
    return Traits.COUNT;
  }

  /** Why no graph of n vertices has this value, if none has. */
  default Optional<String> whyNever(int n, BigDecimal value) {
    return Optional.empty();
  }

  /**
   * Whether a value that a result states is right, for {@code verify}. By default it is measured
   * again. Override this to check a {@link Measurement#witness} instead, which may be forged.
   *
   * @throws OutOfTimeException if that stays open
   */
  default boolean confirms(Graph graph, Measurement claimed, Context context) {
    Measurement found = measure(graph, context);
    boolean within =
        found.lower().compareTo(claimed.lower()) <= 0
            && found.upper().filter(upper -> upper.compareTo(claimed.lower()) < 0).isEmpty();
    if (within && found.value().isEmpty()) {
      throw new OutOfTimeException("the measurement");
    }
    return within;
  }
}

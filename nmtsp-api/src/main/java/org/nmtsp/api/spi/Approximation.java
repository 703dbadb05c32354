package org.nmtsp.api.spi;

import java.util.Optional;
import org.nmtsp.api.Ratio;

/** An oracle whose ratio enters the guarantee of a run. */
public interface Approximation extends Extension {
  /**
   * The proven worst-case ratio, or empty if there is none. An oracle may return any valid answer
   * once its context has expired; the ratio is not claimed for such a call.
   */
  default Optional<Ratio> ratio() {
    return Optional.empty();
  }
}

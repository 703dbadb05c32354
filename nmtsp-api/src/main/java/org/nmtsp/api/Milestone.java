package org.nmtsp.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A moment at which a run's tour or bound got better. Weights are in the user's units.
 *
 * @param seconds since the solve began
 * @param bound as {@link Result#bound}
 * @param source the id of the extension that did it, or {@code nearest-neighbor}, {@code one-tree}
 *     or {@code initial}
 */
public record Milestone(double seconds, BigDecimal weight, BigDecimal bound, String source) {
  /** As {@link Result#gap}. */
  public Optional<BigDecimal> gap() {
    return gap(weight, bound);
  }

  static Optional<BigDecimal> gap(BigDecimal weight, BigDecimal bound) {
    if (weight.compareTo(bound) == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    return bound.signum() == 0 || bound.signum() == -weight.signum()
        ? Optional.empty()
        : Optional.of(weight.subtract(bound).abs().divide(bound.abs(), 6, RoundingMode.CEILING));
  }
}

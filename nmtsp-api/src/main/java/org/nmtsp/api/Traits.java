package org.nmtsp.api;

import java.math.BigDecimal;

/**
 * What kind of number a parameter is.
 *
 * @param count whether it counts something, so that costs are fitted as exponential in it; a real
 *     number gets a power law, unless it is 0 on an instance
 * @param onAMetric its value on a metric graph
 * @param directed whether it also takes an asymmetric table, as it is
 * @param beforeTheLift whether {@code analyze} measures it on the user's weights whatever the
 *     tolerance; it then depends on their size
 * @param risesWithSize whether it grows with n by itself, so that a fit against n must not hold it
 *     fixed
 */
public record Traits(
    boolean count,
    BigDecimal onAMetric,
    boolean directed,
    boolean beforeTheLift,
    boolean risesWithSize) {
  /** A whole number that is 0 on a metric, and is measured after the lift. */
  public static final Traits COUNT = new Traits(true, BigDecimal.ZERO, false, false, false);

  /** A real number. */
  public static Traits real(double onAMetric) {
    return new Traits(false, Decimals.plain(BigDecimal.valueOf(onAMetric)), false, false, false);
  }

  public Traits alsoDirected() {
    return new Traits(count, onAMetric, true, beforeTheLift, risesWithSize);
  }

  public Traits measuredBeforeTheLift() {
    return new Traits(count, onAMetric, directed, true, risesWithSize);
  }

  public Traits risingWithSize() {
    return new Traits(count, onAMetric, directed, beforeTheLift, true);
  }
}

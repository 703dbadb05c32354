package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An approximation ratio, held exactly. */
public record Ratio(BigDecimal value) {
  /** The ratio of an exact method. */
  public static final Ratio EXACT = of(1);

  public Ratio {
    checkArgument(value.compareTo(BigDecimal.ONE) >= 0, "a ratio is at least 1, not %s", value);
    value = Decimals.plain(value);
  }

  /** The ratio that {@code value} prints as. Round up one with no finite decimal form. */
  public static Ratio of(double value) {
    return new Ratio(BigDecimal.valueOf(value));
  }

  public Ratio plus(BigDecimal term) {
    return new Ratio(value.add(term));
  }

  /** Half of this ratio: what a matching of this ratio adds to a tour. */
  public BigDecimal half() {
    return value.multiply(new BigDecimal("0.5"));
  }

  /** The least lower bound that proves this ratio for a tour of the given weight. */
  public long boundThatProves(long weight) {
    return BigDecimal.valueOf(weight).divide(value, 0, RoundingMode.CEILING).longValueExact();
  }

  @Override
  public String toString() {
    return value.toPlainString();
  }
}

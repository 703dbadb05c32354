package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;

/** The proven claim {@code weight <= ratio * OPT + additive}, in the user's units. */
public record Guarantee(Ratio ratio, BigDecimal additive) {
  /** The tour is optimal. */
  public static final Guarantee OPTIMAL = of(Ratio.EXACT);

  public Guarantee {
    checkArgument(additive.signum() >= 0, "the additive term is negative: %s", additive);
    additive = Decimals.plain(additive);
  }

  public static Guarantee of(Ratio ratio) {
    return new Guarantee(ratio, BigDecimal.ZERO);
  }

  /** The most that the tour can weigh if the optimum is as given. */
  public BigDecimal limit(BigDecimal optimum) {
    return ratio.value().multiply(optimum).add(additive);
  }

  /** What remains of this guarantee once {@code shift} is taken off the weight of every tour. */
  public Guarantee withoutShift(BigDecimal shift) {
    return new Guarantee(ratio, limit(shift).subtract(shift));
  }

  @Override
  public String toString() {
    return "weight <= "
        + ratio
        + " * OPT"
        + (additive.signum() == 0 ? "" : " + " + additive.toPlainString());
  }
}

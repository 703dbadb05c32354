package org.nmtsp.api;

import java.math.BigDecimal;

/** One spelling for each number, so that equal values are equal objects and print alike. */
final class Decimals {
  private Decimals() {}

  static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}

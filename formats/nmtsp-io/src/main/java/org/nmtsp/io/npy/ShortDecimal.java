package org.nmtsp.io.npy;

import java.util.stream.DoubleStream;

/**
 * The shortest decimal that stands for a float, without the text that would take ten times as long.
 * The number is scaled exactly to the digits that always suffice, and then digits are dropped while
 * the result stays within half a unit in the last place. A close call is left to the text.
 */
final class ShortDecimal {
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final double CLOSE = 1e-6;

  long digits;
  int scale;

  boolean take(long whole) {
    digits = whole;
    scale = 0;
    return whole >= 0 && whole < 1_000_000_000_000_000_000L;
  }

  /**
   * Whether {@code digits / 10^scale} now is that decimal, without zeros at the end of its
   * decimals.
   */
  boolean take(double value, boolean single) {
    if (!(value >= 1e-4 && value < 1e15)) {
      digits = 0;
      scale = 0;
      return value == 0;
    }
    double ulp = single ? Math.ulp((float) value) : Math.ulp(value);
    if (ulp <= 1 && value == (double) (long) value) {
      digits = (long) value;
      scale = 0;
      return true;
    }
    // 1233 / 4096 is just below log10(2), so this gives the digits that suffice, or one more.
    scale = (single ? 8 : 16) - ((Math.getExponent(value) * 1233) >> 12);
    boolean powerOfTwo = (Double.doubleToRawLongBits(value) << 12) == 0;
    if (scale < 0 || !shorten(value, ulp / (powerOfTwo ? 4 : 2) * POWERS[scale])) {
      return false;
    }
    while (scale >= 4 && digits % 10_000 == 0) {
      digits /= 10_000;
      scale -= 4;
    }
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return digits < 1_000_000_000_000_000_000L && (!powerOfTwo || digits < 1_000_000);
  }

  private boolean shorten(double value, double reach) {
    double high = value * POWERS[scale];
    double rest = high - Math.floor(high) + Math.fma(value, POWERS[scale], -high);
    long whole = (long) high + (long) Math.floor(rest);
    double fraction = rest - Math.floor(rest);
    for (long unit = 1000, kept = whole / 1000;
        ;
        unit /= 10, kept = unit == 100 ? whole / 100 : unit == 10 ? whole / 10 : whole) {
      double above = (double) (whole - kept * unit) + fraction;
      double distance = Math.min(above, (double) unit - above);
      if (Math.abs(distance - reach) < CLOSE) {
        return false;
      }
      if (distance < reach) {
        digits = (above == distance ? kept : kept + 1) * unit;
        return Math.abs(2 * above - (double) unit) > CLOSE;
      }
      if (unit == 1) {
        return false;
      }
    }
  }
}

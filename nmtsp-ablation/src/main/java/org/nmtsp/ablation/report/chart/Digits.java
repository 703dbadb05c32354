package org.nmtsp.ablation.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader wants them: few digits, in any locale the same. */
public final class Digits {
  public static final String NONE = "n/a";

  private Digits() {}

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NONE : "inf";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6);
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** How far a ratio lies above 1, in percent. */
  public static String percentOver(double ratio) {
    double percent = 100 * (ratio - 1);
    return Math.abs(percent) < 1e4
        ? String.format(Locale.ROOT, "%.2f", percent)
        : significant(percent, 3);
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}

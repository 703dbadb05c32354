package org.nmtsp.render.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Numbers and lists as a reader wants them: short, and in any locale the same. */
public final class Digits {
  public static final String NONE = "n/a";

  private static final int MOST_NAMED = 20;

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

  /** A bound with its sign, rounded so that it still holds. */
  public static String bound(double value, boolean atLeast) {
    // Twelve digits first, or the rounding error in exp(log 2000) would give 1990.
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(12))
            .round(new MathContext(3, atLeast ? RoundingMode.FLOOR : RoundingMode.CEILING));
    return (atLeast ? "≥ " : "≤ ") + significant(rounded.doubleValue(), 3);
  }

  /** The ends of an interval, which are NaN if there is none. */
  public static String range(double low, double high, DoubleFunction<String> format) {
    return Double.isNaN(low) ? NONE : format.apply(low) + " to " + format.apply(high);
  }

  public static String probability(double p) {
    return p < 0.001 ? "< 0.001" : significant(p, 3);
  }

  /** The first items, and then how many more there are. */
  public static List<String> first(List<String> items, int most) {
    return items.size() <= most
        ? items
        : Stream.concat(
                items.stream().limit(most), Stream.of("and " + (items.size() - most) + " more"))
            .toList();
  }

  /** Names for a sentence. */
  public static String some(List<String> names) {
    return String.join(", ", first(names, MOST_NAMED));
  }

  /** A few items that may have commas in them. */
  public static String some(List<String> items, String separator) {
    return String.join(separator, first(items, MOST_NAMED / 3));
  }

  /** The first few items, as in "a, b and c". */
  public static String list(List<String> items) {
    int named = Math.min(items.size() - 1, MOST_NAMED / 3);
    String last = named == items.size() - 1 ? items.get(named) : items.size() - named + " more";
    return named == 0 ? last : String.join(", ", items.subList(0, named)) + " and " + last;
  }

  /** A share in percent, to a tenth unless that would show a difference as none. */
  public static String percent(double share) {
    double size = Math.abs(100 * share);
    return size < 0.1 || size >= 1e4
        ? significant(100 * share, 2)
        : String.format(Locale.ROOT, "%.1f", 100 * share);
  }

  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}

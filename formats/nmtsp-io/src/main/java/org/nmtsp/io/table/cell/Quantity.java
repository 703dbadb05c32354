package org.nmtsp.io.table.cell;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number that is written with its unit, such as 12 km, $4.50 or 1:20.
 *
 * @param number the number alone; a time on the clock counts in its last part, so 1:20 is 80
 * @param unit one spelling for each unit, and empty for a bare number
 */
public record Quantity(String number, String unit) {
  private static final int LONGEST = 40;

  // A single letter needs a space before it, as 5m or 2s may be a name.
  private static final String WORDS =
      "km|miles?|mi|nmi|ft|hours?|hrs?|minutes?|mins?|seconds?|secs?";
  private static final Pattern UNIT = Pattern.compile("(?i)" + WORDS + "|[mhs]|\\p{Sc}");
  private static final Pattern AFTER =
      Pattern.compile("(?i)(.*\\d)( ?(?:" + WORDS + "|\\p{Sc})| [mhs])");
  private static final Pattern BEFORE = Pattern.compile("(-?)(\\p{Sc}) ?(.+)");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}(?::[0-5]\\d){1,2})((?<=:\\d\\d:\\d\\d)\\.\\d{1,9})?");

  /** The quantity in a cell, unless that holds a bare number or none. */
  public static Optional<Quantity> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      long value =
          Splitter.on(':')
              .splitToStream(clock.group(1))
              .mapToLong(Long::parseLong)
              .reduce(0, (high, low) -> 60 * high + low);
      return Optional.of(
          new Quantity(
              value + Strings.nullToEmpty(clock.group(2)),
              CharMatcher.is(':').countIn(text) == 1 ? "h:mm" : "h:mm:ss"));
    }
    Matcher after = AFTER.matcher(text);
    Matcher before = BEFORE.matcher(text);
    Optional<Quantity> found =
        after.matches()
            ? Optional.of(new Quantity(after.group(1), spelling(after.group(2).strip())))
            : before.matches()
                ? Optional.of(new Quantity(before.group(1) + before.group(3), before.group(2)))
                : Optional.empty();
    return found.filter(quantity -> Numerals.isNumber(quantity.number()));
  }

  /** A cell without its unit. */
  static String bare(String text) {
    return of(text).map(Quantity::number).orElse(text);
  }

  public static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }

  /** The same for mins, min and Minutes. */
  public static String spelling(String unit) {
    String lower = Ascii.toLowerCase(unit);
    return switch (lower) {
      case "mile", "miles" -> "mi";
      case "hour", "hours", "hr", "hrs" -> "h";
      case "minute", "minutes", "mins" -> "min";
      case "second", "seconds", "sec", "secs" -> "s";
      default -> lower;
    };
  }
}

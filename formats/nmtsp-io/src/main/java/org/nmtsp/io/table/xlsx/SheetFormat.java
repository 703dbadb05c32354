package org.nmtsp.io.table.xlsx;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmtsp.io.table.cell.Quantity;

/**
 * What a cell's number format says that its number means.
 *
 * @param unit the word or currency sign that it shows beside the number, or empty
 * @param decimals those of the seconds that it shows
 */
record SheetFormat(Kind kind, String unit, int decimals) {
  /** A time counts in the last part that its format shows. */
  enum Kind {
    NUMBER,
    DATE,
    MINUTES,
    SECONDS
  }

  // Built-in formats, which a workbook gives by number alone. Those from 27 on are East Asian or
  // Thai, and where one is a date in some of these languages, it counts as a date.
  private static final ImmutableSet<Integer> DATES =
      ImmutableSet.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58,
          71, 72, 73, 74, 77, 81);
  private static final ImmutableSet<Integer> IN_MINUTES = ImmutableSet.of(18, 20, 32, 75);
  private static final ImmutableSet<Integer> IN_SECONDS =
      ImmutableSet.of(19, 21, 33, 45, 46, 47, 76, 78, 79, 80);

  private static final int TENTHS = 47;
  private static final Pattern FRACTION = Pattern.compile("s]?[.,](0{1,3})");
  private static final int LONGEST = 255;
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\p{Sc})|(;.*)"
              + "|(?i:\\[(?![hms]+])[^]]*]|[_*].|general|standard|e[-+]|am/pm)");
  private static final Pattern NO_UNIT = Pattern.compile("[^\\p{L}\\p{Sc}]");

  static SheetFormat of(int id, String code) {
    StringBuilder shown = new StringBuilder();
    String fields =
        LITERAL
            .matcher(Ascii.truncate(code, LONGEST, ""))
            .replaceAll(
                literal -> {
                  IntStream.rangeClosed(1, 4)
                      .forEach(group -> shown.append(Strings.nullToEmpty(literal.group(group))));
                  return "";
                })
            .toLowerCase(Locale.ROOT);
    Kind kind = kind(id, fields);
    String unit = kind == Kind.NUMBER ? NO_UNIT.matcher(shown).replaceAll("") : "";
    Matcher fraction = FRACTION.matcher(fields);
    return new SheetFormat(
        kind,
        shown.indexOf("°") >= 0 ? "" : Quantity.spelling(unit),
        fraction.find() ? fraction.group(1).length() : id == TENTHS ? 1 : 0);
  }

  private static Kind kind(int id, String fields) {
    if (DATES.contains(id) || CharMatcher.anyOf("dy").matchesAnyOf(fields)) {
      return Kind.DATE;
    }
    if (IN_SECONDS.contains(id) || fields.contains("s")) {
      return Kind.SECONDS;
    }
    if (IN_MINUTES.contains(id) || fields.contains("h") || fields.contains("[m")) {
      return Kind.MINUTES;
    }
    // Without hours or seconds, m is a month, unless it follows digits as a unit.
    return fields.contains("m") && CharMatcher.anyOf("0#").matchesNoneOf(fields)
        ? Kind.DATE
        : Kind.NUMBER;
  }

  boolean isTime() {
    return kind == Kind.MINUTES || kind == Kind.SECONDS;
  }

  /** A time as a CSV file would have it, but with its whole days among the hours. */
  String clock(double seconds, boolean withSeconds) {
    BigDecimal shown =
        BigDecimal.valueOf(Math.abs(seconds)).setScale(decimals, RoundingMode.HALF_UP);
    long whole = shown.longValue();
    // A fourth decimal keeps 1.234 from looking like thousands.
    String fraction =
        shown.remainder(BigDecimal.ONE).toPlainString().substring(1) + (decimals == 3 ? "0" : "");
    return String.format(
            Locale.ROOT, "%s%d:%02d", seconds < 0 ? "-" : "", whole / 3600, whole / 60 % 60)
        + (kind == Kind.SECONDS || withSeconds
            ? String.format(Locale.ROOT, ":%02d", whole % 60) + fraction
            : "");
  }
}

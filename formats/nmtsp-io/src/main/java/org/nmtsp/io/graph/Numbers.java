package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;

/** Exact numbers from the words of a file. */
public final class Numbers {
  private static final int MAX_LENGTH = 1000;

  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(inity)?");

  private static final Pattern HEXADECIMAL = Pattern.compile("(?i)[-+]?0x[\\da-f.]++p[-+]?\\d++");

  private Numbers() {}

  /** Words a fault at the place that is being read. */
  @FunctionalInterface
  public interface Position {
    InputException fault(String cause);

    /** The same words for a stated limit. */
    default LimitException pastLimit(String cause) {
      return new LimitException(String.valueOf(fault(cause).getMessage()));
    }
  }

  /** A decimal, whose exponent may follow a D as in Fortran, or a float in C's hexadecimal. */
  public static BigDecimal decimal(String text, Position at) {
    if (text.length() > MAX_LENGTH) {
      throw at.pastLimit("a number is past the limit of " + MAX_LENGTH + " characters");
    }
    BigDecimal value;
    try {
      value =
          new BigDecimal(
              HEXADECIMAL.matcher(text.strip()).matches()
                  ? NumberOutput.toString(Double.parseDouble(text), true)
                  : text.strip().replace('D', 'E').replace('d', 'e'));
    } catch (NumberFormatException e) {
      throw at.fault(
          quote(text)
              + " is not a number"
              + (text.contains(",") ? "; this format has a decimal point, and no commas" : ""));
    }
    if (Math.abs((long) value.scale()) > MAX_LENGTH) {
      throw at.fault(quote(text) + " is out of range");
    }
    return value;
  }

  /** A weight, or nothing for infinity, which stands for a missing pair. */
  public static Optional<BigDecimal> weight(String text, Position at) {
    return INFINITY.matcher(text.strip()).matches()
        ? Optional.empty()
        : Optional.of(decimal(text, at));
  }

  /** A whole number that is not negative. */
  public static long count(String text, Position at) {
    Long count = Longs.tryParse(text);
    if (count == null || count < 0) {
      throw at.fault(quote(text) + " is not a count");
    }
    return count;
  }

  /** The index of one of n vertices, which the file numbers from {@code first}. */
  public static int vertex(String text, int first, int n, Position at) {
    Long number = Longs.tryParse(text);
    if (number == null || number < first || number - first >= n) {
      throw at.fault(
          quote(text) + " is not a vertex: they are numbered " + first + " to " + (first + n - 1));
    }
    return (int) (number - first);
  }
}

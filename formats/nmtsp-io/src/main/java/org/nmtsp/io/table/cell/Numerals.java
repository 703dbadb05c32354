package org.nmtsp.io.table.cell;

import static org.nmtsp.core.io.Findings.quote;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;

/** The ways of writing a number, and a tally of the evidence for a file's decimal mark. */
public final class Numerals {
  /** The decimal mark. The other sign, a space or an apostrophe may set off thousands. */
  public enum Mark {
    POINT,
    COMMA
  }

  private enum Form {
    NONE,
    WHOLE,
    POINT,
    COMMA,
    POINT_OR_THOUSANDS,
    COMMA_OR_THOUSANDS
  }

  private static final int LONGEST = 100;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private long points;
  private long commas;
  private boolean hundreds;
  private @Nullable Row doubtfulRow;
  private int doubtfulColumn;

  private static Pattern pattern(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}(?:([ '’" + group + "])\\d{3})(?:\\1\\d{3})*";
    String lakhs = "[1-9]\\d?(?:" + group + "\\d\\d)+" + group + "\\d{3}";
    return Pattern.compile(
        "[-+]?(?:(?:\\d+|"
            + grouped
            + (group.equals(",") ? "|" + lakhs : "")
            + ")(?:"
            + mark
            + "\\d+|\\.(?<="
            + mark
            + "))?|"
            + mark
            + "\\d+)(?:[eE][-+]?\\d{1,3})?");
  }

  public static boolean isNumber(String text) {
    return form(text) != Form.NONE;
  }

  /** The value of a small whole number such as an index, also if written as 3.0; or else -1. */
  public static long whole(String text) {
    Form form = form(text);
    if (form != Form.WHOLE && form != Form.POINT) {
      return -1;
    }
    double value = parse(text, Mark.POINT).orElseThrow().doubleValue();
    return value >= 0 && value < 1e15 && value == Math.rint(value) ? (long) value : -1;
  }

  /** With ASCII for the digits and signs of other scripts. */
  static String inAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int sign = "−–－．，＋".indexOf(chars[i]);
      if (sign >= 0) {
        chars[i] = "---.,+".charAt(sign);
      } else if (Character.isDigit(chars[i])) {
        chars[i] = Character.forDigit(Character.digit(chars[i], 10), 10);
      }
    }
    return new String(chars);
  }

  private static Form form(String text) {
    int length = text.length();
    if (length == 0 || length > LONGEST) {
      return Form.NONE;
    }
    int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    int at = -1;
    int others = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        if (".,eE+- '’".indexOf(c) < 0) {
          return Form.NONE;
        }
        at = i;
        others++;
      }
    }
    if (others == 0) {
      return start < length ? Form.WHOLE : Form.NONE;
    }
    char sign = text.charAt(at);
    if (others == 1 && at > start && at < length - 1 && (sign == '.' || sign == ',')) {
      if (length - at == 4 && at - start <= 3 && text.charAt(start) != '0') {
        return sign == '.' ? Form.POINT_OR_THOUSANDS : Form.COMMA_OR_THOUSANDS;
      }
      return sign == '.' ? Form.POINT : Form.COMMA;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    if (point && comma) {
      // Before an exponent, a sign is a decimal mark.
      return text.contains(".") ? Form.POINT : text.contains(",") ? Form.COMMA : Form.WHOLE;
    }
    return point ? Form.POINT : comma ? Form.COMMA : Form.NONE;
  }

  /** The value, unless the text is no number or has the other decimal mark. */
  public static Optional<BigDecimal> parse(String text, Mark mark) {
    Form form = form(text);
    if (form == Form.NONE || form == (mark == Mark.POINT ? Form.COMMA : Form.POINT)) {
      return Optional.empty();
    }
    char decimal = mark == Mark.POINT ? '.' : ',';
    char[] plain = new char[text.length()];
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == decimal) {
        plain[length++] = '.';
      } else if ((c >= '0' && c <= '9') || "eE+-".indexOf(c) >= 0) {
        plain[length++] = c;
      }
    }
    return Optional.of(new BigDecimal(plain, 0, length));
  }

  public static boolean isZero(String text) {
    String number = isNumber(text) ? text : Quantity.bare(text);
    return parse(number, Mark.POINT)
        .or(() -> parse(number, Mark.COMMA))
        .filter(value -> value.signum() == 0)
        .isPresent();
  }

  /** Takes a row's numbers as evidence. */
  public void tally(Row row) {
    for (int column = 0; column < row.width(); column++) {
      String text = row.text(column);
      Form form = form(text);
      if (form == Form.NONE && column > 0) {
        text = Quantity.bare(text);
        form = form(text);
      }
      switch (form) {
        case POINT -> points++;
        case COMMA -> commas++;
        case WHOLE -> hundreds |= column > 0 && text.length() == 3;
        case POINT_OR_THOUSANDS, COMMA_OR_THOUSANDS -> {
          if (doubtfulRow == null || row.line() < doubtfulRow.line()) {
            doubtfulRow = row;
            doubtfulColumn = column;
          }
        }
        case NONE -> {}
      }
    }
  }

  /**
   * The mark that the evidence shows.
   *
   * @param pointIsUsual whether files with this delimiter are written with decimal points
   * @param remedy what the user can do if the evidence leaves a doubt
   */
  public Mark mark(
      BiFunction<Row, String, InputException> fault, boolean pointIsUsual, String remedy) {
    if (points > 0 || commas > 0 || doubtfulRow == null) {
      return commas > points ? Mark.COMMA : Mark.POINT;
    }
    String text = Quantity.bare(doubtfulRow.text(doubtfulColumn));
    if (text.contains(".") && pointIsUsual && !hundreds) {
      return Mark.POINT;
    }
    throw fault.apply(
        doubtfulRow,
        quote(text)
            + (doubtfulRow.cells().size() > 1 ? " in column " + (doubtfulColumn + 1) : "")
            + " may be "
            + text.replace(',', '.')
            + " or "
            + text.replaceAll("[.,]", "")
            + ", and no other number shows which; "
            + remedy);
  }
}

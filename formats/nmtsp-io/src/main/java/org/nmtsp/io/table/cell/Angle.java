package org.nmtsp.io.table.cell;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A latitude or longitude as an atlas writes it, such as 33.87° S or 74°00′22″W.
 *
 * @param degrees negative to the south and west
 * @param hemisphere N, S, E, W, or empty
 */
public record Angle(BigDecimal degrees, String hemisphere) {
  private static final int LONGEST = 60;
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final String PART = "\\d{1,3}(?:[.,]\\d+)?";
  private static final Pattern FORM =
      Pattern.compile(
          ("(?i)(?<before>[NSEW]?) ?(?<sign>[-+−]?)(?<d>%1$s)"
                  + "(?: ?[°º˚]|(?: ?[°º˚] ?|[ :])(?<m>%1$s)"
                  + "(?: ?['′’]|(?: ?['′’] ?|[ :])(?<s>%1$s) ?(?:[\"″”]|''|′′|’’)?)?)?"
                  + " ?(?<after>[NSEW]?)")
              .formatted(PART));

  /** Names such as N1, 12E and 3° have the form of an angle too. */
  private static final Pattern LIKE_A_NAME = Pattern.compile("\\D?\\s?\\d+([.,]\\d)?\\s?\\D?");

  /** The angle in a cell, unless that holds a bare number or none. */
  public static Optional<Angle> of(String text) {
    Matcher form = FORM.matcher(text);
    if (text.length() > LONGEST || !form.matches() || text.matches("[-+\\d.,: ]*")) {
      return Optional.empty();
    }
    String hemisphere = Ascii.toUpperCase(form.group("before") + form.group("after"));
    List<BigDecimal> parts =
        Stream.of(form.group("d"), form.group("m"), form.group("s"))
            .filter(Objects::nonNull)
            .map(part -> new BigDecimal(part.replace(',', '.')))
            .toList();
    BigDecimal degrees = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      if (degrees.compareTo(SIXTY) > 0 || parts.get(i).scale() > 0) {
        return Optional.empty();
      }
      degrees = parts.get(i).add(degrees.divide(SIXTY, MathContext.DECIMAL64));
    }
    boolean minus = form.group("sign").matches("[-−]");
    if (hemisphere.length() > 1 || (minus && hemisphere.matches("[NE]"))) {
      return Optional.empty();
    }
    return Optional.of(
        new Angle(minus || hemisphere.matches("[SW]") ? degrees.negate() : degrees, hemisphere));
  }

  /** Whether a cell holds an angle, even where no header says so. */
  public static boolean isEvident(String text) {
    return of(text).isPresent() && !LIKE_A_NAME.matcher(text).matches();
  }
}

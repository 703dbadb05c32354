package org.nmtsp.io.table.cell;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell holds, as far as can be told before the file's decimal mark is known. */
public enum Cell {
  BLANK,
  NUMBER,
  /** A sign for "no weight", such as a dash, NA or inf. */
  ABSENT,
  /** What a failed computation leaves: NaN, or a spreadsheet's error such as #N/A. */
  FAILED,
  TEXT;

  private static final Pattern ABSENCE =
      Pattern.compile(
          "(?i)[-‐‑‒–—―−]+|[x×*.?/\\\\_∞]|n/?a|n\\.a\\.|<na>|null|none|nil|\\+?inf(inity)?");
  private static final Pattern FAILURE =
      Pattern.compile("(?i)[-+]?nan|-inf(inity)?|#n/a|#[\\p{L}/0]+[!?]");
  private static final CharMatcher PADDING =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\0\u001a\u200b\ufeff"));
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  public static Cell of(String text) {
    if (text.isEmpty()) {
      return BLANK;
    }
    if (Numerals.isNumber(text)) {
      return NUMBER;
    }
    if (ABSENCE.matcher(text).matches()) {
      return ABSENT;
    }
    return FAILURE.matcher(text).matches() ? FAILED : TEXT;
  }

  /** The same, but a number may have a unit, or be an angle. */
  public static Cell orQuantity(String text) {
    Cell kind = of(text);
    return kind == TEXT && (Quantity.of(text).isPresent() || Angle.isEvident(text)) ? NUMBER : kind;
  }

  /** Whether it stands where a weight would. */
  public boolean isValue() {
    return this != BLANK && this != TEXT;
  }

  /** Without padding, on one line, and with one spelling for each accent and digit. */
  public static String clean(String raw) {
    boolean plain = true;
    for (int i = 0; i < raw.length() && plain; i++) {
      plain = raw.charAt(i) > ' ' && raw.charAt(i) < 0x7f;
    }
    if (plain) {
      return raw;
    }
    String text = PADDING.trimAndCollapseFrom(raw, ' ');
    String number = Numerals.inAscii(text);
    return Numerals.isNumber(number) ? number : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** A name without its case, accents and punctuation, which differ between a header and a row. */
  public static String key(String name) {
    String key =
        NO_LETTER
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return key.isEmpty() ? name : key;
  }
}

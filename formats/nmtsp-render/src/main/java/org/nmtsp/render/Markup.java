package org.nmtsp.render;

import com.google.common.html.HtmlEscapers;
import java.util.regex.Pattern;

/** Escapes a label from a file or a plugin, so that no format takes any of it for markup. */
public final class Markup {
  /** Controls, line breaks, overrides of direction, and what XML forbids. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  /** A spreadsheet that splits at semicolons starts a cell after each of them too. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\p{Z}\"]*+[-+=@\\uFF0B\\uFF0D\\uFF1D\\uFF20])");

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private Markup() {}

  /** One line, with nothing in it that a terminal would act on or an XML parser refuse. */
  public static String plain(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** For the content or a quoted attribute of an HTML or SVG element. */
  public static String html(String text) {
    return HtmlEscapers.htmlEscaper().escape(plain(text));
  }

  /**
   * Puts an apostrophe before what a spreadsheet would evaluate. The CSV writer does the quoting.
   */
  public static String csvCell(String text) {
    return NEGATIVE_NUMBER.matcher(text).matches()
        ? text
        : FORMULA.matcher(plain(text)).replaceAll("$1'");
  }
}

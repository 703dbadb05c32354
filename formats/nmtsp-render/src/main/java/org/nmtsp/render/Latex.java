package org.nmtsp.render;

import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.stream.Collectors;

/** Escapes text for LaTeX's text mode, so that any engine sets it and none takes it for markup. */
public final class Latex {
  private static final ImmutableMap<Character, String> SYMBOLS =
      ImmutableMap.<Character, String>builder()
          .put('\\', "\\textbackslash{}")
          .put('^', "\\textasciicircum{}")
          .put('~', "\\textasciitilde{}")
          .put('<', "\\textless{}")
          .put('>', "\\textgreater{}")
          .put('|', "\\textbar{}")
          .put('"', "\\texttt{\\char34}")
          .put('`', "\\textasciigrave{}")
          .put('≥', "$\\geq$")
          .put('≤', "$\\leq$")
          .put('×', "$\\times$")
          .put('÷', "$\\div$")
          .put('χ', "$\\chi$")
          .put('ε', "$\\varepsilon$")
          .put('²', "$^2$")
          .put('⚠', "(!)")
          .put('…', "\\dots{}")
          .put('–', "--")
          .put('ß', "\\ss{}")
          .put('ø', "\\o{}")
          .put('Ø', "\\O{}")
          .put('ł', "\\l{}")
          .put('Ł', "\\L{}")
          .put('æ', "\\ae{}")
          .put('Æ', "\\AE{}")
          .buildOrThrow();

  /** The combining accents that every font encoding has, and the names of their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String COMMANDS = "`'^~u.\"rHvc";

  private Latex() {}

  /** It is safe in a cell of a table, and in braces among the options of pgfplots. */
  public static String text(String text) {
    return Markup.plain(text).codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  private static String escape(int c) {
    String plain = Character.toString(c);
    String symbol = plain.length() == 1 ? SYMBOLS.get((char) c) : null;
    if (symbol != null) {
      return symbol;
    }
    if ("{}$&#_%".indexOf(c) >= 0) {
      return "\\" + plain;
    }
    // The command that ends the row above would read these as its options.
    if ("[]*".indexOf(c) >= 0) {
      return "{" + plain + "}";
    }
    return c < 0x80 ? plain : beyondAscii(c, plain);
  }

  /**
   * A character that pdfLaTeX has no glyph for stays for the other engines, and is named for it.
   */
  private static String beyondAscii(int c, String plain) {
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    return parts.matches("[A-Za-z][" + ACCENTS + "]")
        ? "\\%c{%c}".formatted(COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))), parts.charAt(0))
        : "{\\ifdefined\\Umathchar %s\\else(U+%04X)\\fi}".formatted(plain, c);
  }
}

package org.nmtsp.render;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/**
 * The room to leave for text in a picture. It is an estimate, as the viewer picks the face, and the
 * viewer also does the aligning.
 */
public final class Lettering {
  /** The size of the font, in pixels. */
  public static final int SIZE = 12;

  /** How far below a line's middle its baseline lies. */
  public static final int DROP = 4;

  private Lettering() {}

  /** On the wide side for the usual sans-serif faces, so that labels do not collide. */
  public static double width(String text) {
    return Math.ceil(SIZE * text.codePoints().mapToDouble(Lettering::ems).sum());
  }

  private static double ems(int c) {
    if (c >= 0x2E80 || "mwMW%@#+<=>…".indexOf(c) >= 0) {
      return 1;
    }
    if (" fijlrt.,:;'()-".indexOf(c) >= 0) {
      return 0.36;
    }
    return Character.isUpperCase(c) ? 0.74 : 0.64;
  }

  /** The text, less its middle if it is too wide: labels that share a start differ at the end. */
  public static String fit(String text, int room) {
    if (width(text) <= room) {
      return text;
    }
    int half = Math.min(room, text.codePointCount(0, text.length()) / 2);
    String cut;
    do {
      cut =
          text.substring(0, text.offsetByCodePoints(0, half))
              + "…"
              + text.substring(text.offsetByCodePoints(text.length(), -half));
    } while (half-- > 0 && width(cut) > room);
    return cut;
  }

  /** The lines of a paragraph, broken at spaces. */
  static List<String> wrap(String text, int room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
      if (!line.isEmpty() && width(line + " " + word) > room) {
        lines.add(line);
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + fit(word, room);
    }
    lines.add(line);
    return lines;
  }
}

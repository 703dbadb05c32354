package org.nmtsp.io.table.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies the XML of a workbook's part, and respells what fastexcel does not take: the namespaces of
 * strict OOXML, a row without its number, an ISO date, which becomes text, and a formula's empty
 * text, which becomes a space so that it differs from a formula that was never computed.
 */
final class SheetMarkup {
  private static final int LONGEST_TAG = 1 << 16;
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final Pattern TEXT_CELL =
      Pattern.compile("<(?:\\w++:)?c\\s(?:[^>]*?\\s)?t=[\"'](d|str)[\"']");
  private static final Pattern VALUE = Pattern.compile("<(/?)((?:\\w++:)?v)(?:\\s[^>/]*+)?(/?)>");

  private static final Pattern ROW = Pattern.compile("<(?:\\w++:)?row(?=[\\s/>])");
  private static final Pattern NUMBER = Pattern.compile("\\sr\\s*+=\\s*+[\"'](\\d{1,9})");

  private final OutputStream out;
  private final StringBuilder tag = new StringBuilder();
  private boolean inTextCell;
  private boolean hasContent;
  private boolean changed;
  private long row;

  private SheetMarkup(OutputStream out) {
    this.out = out;
  }

  /** Copies a part, and tells whether anything was respelled. */
  static boolean copy(InputStream in, OutputStream out) throws IOException {
    SheetMarkup markup = new SheetMarkup(new BufferedOutputStream(out));
    byte[] buffer = new byte[1 << 13];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        markup.accept((char) (buffer[i] & 0xff));
      }
    }
    markup.write(markup.tag.toString());
    markup.out.flush();
    return markup.changed;
  }

  private void accept(char c) throws IOException {
    if (tag.isEmpty() && c != '<') {
      hasContent = true;
      out.write(c);
      return;
    }
    tag.append(c);
    if (c == '>' || tag.length() == LONGEST_TAG) {
      String given = tag.toString();
      String usual = respell(given);
      changed |= !usual.equals(given);
      write(usual);
      hasContent = false;
      tag.setLength(0);
    }
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(ISO_8859_1));
  }

  private String respell(String given) {
    Matcher opening = given.contains("row") ? ROW.matcher(given) : null;
    if (opening != null && opening.lookingAt()) {
      Matcher number = NUMBER.matcher(given);
      boolean numbered = number.find();
      row = numbered ? Long.parseLong(number.group(1)) : row + 1;
      return numbered
          ? given
          : opening.group() + " r=\"" + row + "\"" + given.substring(opening.end());
    }
    if (given.contains("t=")) {
      Matcher cell = TEXT_CELL.matcher(given);
      inTextCell = cell.lookingAt() ? !given.endsWith("/>") : inTextCell;
      if (cell.lookingAt()) {
        return given.substring(0, cell.start(1)) + "str" + given.substring(cell.end(1));
      }
    }
    if (inTextCell) {
      inTextCell = !given.equals("</c>") && !given.endsWith(":c>");
      Matcher value = VALUE.matcher(given);
      if (value.matches() && !value.group(3).isEmpty()) {
        return "<" + value.group(2) + "> </" + value.group(2) + ">";
      }
      return value.matches() && !value.group(1).isEmpty() && !hasContent ? " " + given : given;
    }
    return given.replace(STRICT, USUAL);
  }
}

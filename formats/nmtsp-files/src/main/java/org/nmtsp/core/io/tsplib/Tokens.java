package org.nmtsp.core.io.tsplib;

import com.google.common.primitives.Ints;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Sources;

/** The words and numbers of a TSPLIB file. A plain number is read without allocating. */
final class Tokens implements Closeable {
  private static final int LONGEST = 400;

  private final String name;
  private final CellRules rules;
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final char[] token = new char[LONGEST];
  private int position;
  private int limit;
  private int length;
  private long line = 1;
  private long tokenLine = 1;
  private boolean afterReturn;

  /** Whether the next word is the present one once more. */
  private boolean again;

  private boolean numbered;
  private int firstVertex = 1;

  Tokens(Source source) throws IOException {
    name = source.name();
    rules = new CellRules(source);
    in = Sources.text(source);
  }

  /** Moves to the next token, and tells whether there is one. A colon counts as space. */
  boolean next() throws IOException {
    if (again) {
      again = false;
      return length > 0;
    }
    int c = peek();
    for (; c >= 0 && isSpace(c); c = peek()) {
      line += c == '\r' || (c == '\n' && !afterReturn) ? 1 : 0;
      afterReturn = c == '\r';
      position++;
    }
    afterReturn = false;
    tokenLine = c < 0 ? tokenLine : line;
    for (length = 0; c >= 0 && !isSpace(c); c = peek()) {
      if (length == LONGEST) {
        throw error("a word of more than " + LONGEST + " characters; this is no TSPLIB file");
      }
      token[length++] = (char) c;
      position++;
    }
    return length > 0;
  }

  /** Moves on to the next word if that is a number. */
  boolean nextNumber() throws IOException {
    again = !(next() && isNumber());
    return !again;
  }

  /** Moves on to the next word if the line has one. */
  boolean nextOnLine() throws IOException {
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      if (!isSpace(c)) {
        return next();
      }
      position++;
    }
    return false;
  }

  void skipNumbers() throws IOException {
    boolean more = true;
    while (more) {
      more = nextNumber();
    }
  }

  long line() {
    return tokenLine;
  }

  private static boolean isSpace(int c) {
    return c <= ' ' || c == ':' || c == '\u00A0';
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  String text() {
    return new String(token, 0, length);
  }

  String keyword() {
    return text().toUpperCase(Locale.ROOT);
  }

  boolean isNumber() {
    return length > 0 && (Character.isDigit(token[0]) || "+-.".indexOf(token[0]) >= 0);
  }

  /** What follows a keyword on its line. A very long value is cut. */
  String value() throws IOException {
    StringBuilder value = new StringBuilder();
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      if (value.length() < LONGEST && !(value.isEmpty() && isSpace(c))) {
        value.append(c == '\u00A0' ? ' ' : (char) c);
      }
      position++;
    }
    return value.toString().strip();
  }

  BigDecimal decimal() {
    try {
      return new BigDecimal(token, 0, length);
    } catch (NumberFormatException e) {
      throw error("'" + text() + "' is not a number");
    }
  }

  /** The token as a vertex, numbered from 0. */
  int vertex(int n) {
    return vertex(text(), n)
        .orElseThrow(
            () ->
                error(
                    "'%s' is not a vertex from %s to %s"
                        .formatted(text(), firstVertex, firstVertex + n - 1)));
  }

  OptionalInt vertex(String text, int n) {
    numbered = true;
    Integer number = Ints.tryParse(text);
    return number == null || number < firstVertex || number - firstVertex >= n
        ? OptionalInt.empty()
        : OptionalInt.of(number - firstVertex);
  }

  /** Against the standard, a file whose very first vertex is 0 numbers them all from there. */
  void allowZero() {
    if (!numbered && text().equals("0")) {
      firstVertex = 0;
    }
  }

  int firstVertex() {
    return firstVertex;
  }

  /** Stores the token as a weight. */
  void store(WeightTable table, int u, int v) {
    if (table.setPlain(u, v, token, 0, length)) {
      return;
    }
    BigDecimal weight = decimal();
    if (u != v) {
      if (rules.refuses(weight)) {
        throw error(
            "the weight %s in row %s, column %s %s"
                .formatted(text(), u + 1, v + 1, CellRules.REFUSAL));
      }
      if (Math.abs((long) weight.scale()) > LONGEST) {
        throw error("the weight " + text() + " is out of range");
      }
      table.set(u, v, weight);
    }
  }

  /** The file and the line of the token. */
  String place() {
    return name + ":" + tokenLine;
  }

  InputException error(String cause) {
    return InputException.at(name, tokenLine, cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

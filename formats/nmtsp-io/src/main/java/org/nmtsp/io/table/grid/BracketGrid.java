package org.nmtsp.io.table.grid;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** An array of arrays as NumPy or Python prints it, or as SQL, C and Java write it. */
public record BracketGrid(Source source) implements Grid {
  private static final int HEAD = 8192;
  private static final int LONGEST_CELL = 1000;
  private static final CharMatcher OPENING = CharMatcher.anyOf("[{(");
  private static final CharMatcher CLOSING = CharMatcher.anyOf("]})");
  private static final String GAP = "(?:\\s|(?://|#).*+|/\\*[^*]*+\\*/)*+";
  private static final Pattern ARRAY = Pattern.compile("[\\[{(]" + GAP + "[\\[{(]\\s*+[^\\[{(\\s]");

  /** A title or a declaration, up to the outer bracket. It holds no row of numbers. */
  private static final Pattern START =
      Pattern.compile(
          GAP
              + "(?![-\\d])[^,;|\\t]{0,200}?(?=[\\[{(]"
              + GAP
              + "[\\[{(]\\s*+(?:[-+.\\d'\"]|\\w++[,\\s.(]))");

  private static final Pattern SUFFIX = Pattern.compile("(?<=[\\d.])[fFdDlL]$");

  public static boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt();
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    try (BufferedReader in = new BufferedReader(Sources.text(source))) {
      new Pass(in).rows(visitor);
    }
  }

  @Override
  public Delimiter delimiter() {
    return Delimiter.COMMA;
  }

  @Override
  public String description() {
    return "rows in brackets";
  }

  /** One pass over the characters. */
  private final class Pass {
    private final BufferedReader in;
    private final char[] buffer = new char[HEAD];
    private int position;
    private int filled;
    private long line = 1;

    Pass(BufferedReader in) {
      this.in = in;
    }

    void rows(Predicate<Row> visitor) throws IOException {
      peek();
      Matcher start = START.matcher(new String(buffer, 0, filled));
      for (int i = start.lookingAt() ? start.end() : 0; i >= 0; i--) {
        next();
      }
      long number = 0;
      for (char c = afterGap(); !CLOSING.matches(c); c = afterGap()) {
        if (!OPENING.matches(c)) {
          throw fault(Cell.quote(word(c)) + " stands between the rows of the array");
        }
        // Rows are told apart by their lines, so those that share one count on from it.
        number = Math.max(number + 1, line);
        if (!visitor.test(new Row(number, cells()))) {
          return;
        }
      }
      StringBuilder rest = new StringBuilder();
      while (rest.length() < HEAD && peek() >= 0) {
        rest.append(buffer[position++]);
      }
      if (ARRAY.matcher(rest).find()) {
        throw fault("a second array follows the one that ends here; keep one to a file");
      }
    }

    private List<String> cells() throws IOException {
      List<String> cells = new ArrayList<>();
      for (char c = afterGap(); !CLOSING.matches(c); c = afterGap()) {
        if (OPENING.matches(c)) {
          throw fault("a bracket opens inside a row; an array must have two dimensions");
        }
        cells.add(cell(c));
        if (cells.size() > 2 * WeightTable.MAX_VERTICES) {
          WeightTable.checkSize(source.name(), cells.size());
        }
      }
      return cells;
    }

    private String cell(char first) throws IOException {
      if (first == '"' || first == '\'') {
        return until(first);
      }
      String word = word(first);
      if (peek() == '(') {
        // A call such as np.float64(1.5) or float('inf').
        next();
        return CharMatcher.anyOf("'\"").trimFrom(until(')'));
      }
      return Character.isLetter(word.charAt(word.length() - 1))
          ? SUFFIX.matcher(word).replaceFirst("")
          : word;
    }

    private String word(char first) throws IOException {
      StringBuilder word = new StringBuilder().append(first);
      while (peek() > ' ' && ",[]{}()/#".indexOf(peek()) < 0) {
        append(word, next());
      }
      if ("...".contentEquals(word)) {
        throw fault(
            "'...' stands for weights that were not printed; write them all, as numpy.savetxt"
                + " does");
      }
      return word.toString();
    }

    private String until(char end) throws IOException {
      StringBuilder text = new StringBuilder();
      for (char c = next(); c != end; c = next()) {
        append(text, c);
      }
      return Cell.clean(text.toString());
    }

    private void append(StringBuilder text, char c) {
      if (text.append(c).length() > LONGEST_CELL) {
        throw new LimitException(
            source.name()
                + ":"
                + line
                + ": a cell is past the limit of "
                + LONGEST_CELL
                + " characters");
      }
    }

    /** The next character that is no blank, comma or comment. */
    private char afterGap() throws IOException {
      while (true) {
        char c = next();
        if (c == '#' || (c == '/' && peek() == '/')) {
          while (c != '\n' && c != '\r') {
            c = next();
          }
        } else if (c == '/' && peek() == '*') {
          next();
          do {
            c = next();
          } while (c != '*' || peek() != '/');
          next();
        } else if (c != ',' && c > ' ' && !Character.isSpaceChar(c)) {
          return c;
        }
      }
    }

    private int peek() throws IOException {
      if (position == filled) {
        position = 0;
        filled = Math.max(0, in.read(buffer));
      }
      return position < filled ? buffer[position] : -1;
    }

    private char next() throws IOException {
      if (peek() < 0) {
        throw fault("the text ends before the array's brackets are closed");
      }
      char c = buffer[position++];
      line += c == '\n' ? 1 : 0;
      return c;
    }

    private InputException fault(String cause) {
      return InputException.at(source.name(), line, cause);
    }
  }
}

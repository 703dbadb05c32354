package org.nmtsp.io.table.grid;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.MeteredReader;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** An array of arrays as NumPy or Python prints it, or as SQL, C and Java write it. */
public record BracketGrid(Source source) implements Grid {
  private static final int HEAD = 8192;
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
    try (MeteredReader text =
        new MeteredReader(Sources.text(source), source.name(), "a row", TextGrid.LONGEST_ROW)) {
      new Pass(text).rows(visitor);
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

  /** One pass over the words and brackets. */
  private final class Pass {
    private final MeteredReader text;
    private final Reader in;
    private final StreamTokenizer tokens;
    private final long linesBefore;

    Pass(MeteredReader text) throws IOException {
      this.text = text;
      in = new BufferedReader(text);
      Matcher start = START.matcher(source.head());
      String title = start.lookingAt() ? start.group() : "";
      linesBefore = CharMatcher.is('\n').countIn(title);
      CharStreams.skipFully(in, title.length() + 1L);
      tokens = new StreamTokenizer(in);
      tokens.resetSyntax();
      tokens.wordChars('!', 0xff);
      tokens.whitespaceChars(0, ' ');
      ",\u00a0".chars().forEach(c -> tokens.whitespaceChars(c, c));
      "[]{}()/".chars().forEach(tokens::ordinaryChar);
      "'\"".chars().forEach(tokens::quoteChar);
      tokens.commentChar('#');
      tokens.slashSlashComments(true);
      tokens.slashStarComments(true);
    }

    void rows(Predicate<Row> visitor) throws IOException {
      long number = 0;
      while (!CLOSING.matches(next())) {
        if (!OPENING.matches((char) tokens.ttype)) {
          throw fault(quote(word()) + " stands between the rows of the array");
        }
        // Rows are told apart by their lines, so those that share one count on from it.
        number = Math.max(number + 1, line());
        text.restart(number);
        if (!visitor.test(new Row(number, cells()))) {
          return;
        }
      }
      char[] rest = new char[HEAD];
      if (ARRAY.matcher(new String(rest, 0, Math.max(0, in.read(rest)))).find()) {
        throw fault("a second array follows the one that ends here; keep one to a file");
      }
    }

    private List<String> cells() throws IOException {
      List<String> cells = new ArrayList<>();
      boolean afterName = false;
      for (char c = next(); !CLOSING.matches(c); c = next()) {
        if (c == '(' && afterName) {
          // A call such as np.float64(1.5) or float('inf').
          cells.set(cells.size() - 1, String.join(" ", arguments()));
        } else if (OPENING.matches(c)) {
          throw fault("a bracket opens inside a row; an array must have two dimensions");
        } else {
          cells.add(word());
        }
        afterName =
            tokens.ttype == StreamTokenizer.TT_WORD && Character.isLetter(tokens.sval.charAt(0));
      }
      return cells;
    }

    private List<String> arguments() throws IOException {
      List<String> words = new ArrayList<>();
      while (next() != ')') {
        words.add(word());
      }
      return words;
    }

    private String word() {
      String word =
          tokens.sval == null ? Character.toString(tokens.ttype) : Cell.clean(tokens.sval);
      if (tokens.ttype == StreamTokenizer.TT_WORD && word.equals("...")) {
        throw fault(
            "'...' stands for weights that were not printed; write them all, as numpy.savetxt"
                + " does");
      }
      return tokens.ttype == StreamTokenizer.TT_WORD ? SUFFIX.matcher(word).replaceFirst("") : word;
    }

    private char next() throws IOException {
      if (tokens.nextToken() == StreamTokenizer.TT_EOF) {
        throw fault("the text ends before the array's brackets are closed");
      }
      return (char) tokens.ttype;
    }

    private long line() {
      return linesBefore + tokens.lineno();
    }

    private InputException fault(String cause) {
      return InputException.at(source.name(), line(), cause);
    }
  }
}

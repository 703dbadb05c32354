package org.nmtsp.io.graph;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/** The words of a text, line by line. */
final class Lines implements Closeable, Numbers.Position {
  private static final int MAX_LINE = 1_000_000;
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final String name;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int end;
  private boolean afterReturn;
  private long number;
  private List<String> words = List.of();

  Lines(Source source) throws IOException {
    name = source.name();
    in = Sources.text(source);
  }

  /** Moves to the next line that has words and does not start with a comment's mark. */
  boolean next(String commentMarks) throws IOException {
    while (readLine()) {
      words = WORDS.splitToList(line);
      if (!words.isEmpty() && commentMarks.indexOf(words.get(0).charAt(0)) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean readLine() throws IOException {
    line.setLength(0);
    while (fill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (!secondHalf) {
        number++;
        return true;
      }
      if (line.length() > MAX_LINE) {
        throw new LimitException(
            name
                + ":"
                + (number + 1)
                + ": the line is past the limit of "
                + MAX_LINE
                + " characters");
      }
    }
    number += line.isEmpty() ? 0 : 1;
    return !line.isEmpty();
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
    }
    return position < end;
  }

  long number() {
    return number;
  }

  int size() {
    return words.size();
  }

  /** A word of this line, or "" past its end. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  String keyword(int index) {
    return word(index).toLowerCase(Locale.ROOT);
  }

  /** Refuses this line unless it has as many words as a form, such as "a FROM TO WEIGHT". */
  void require(List<String> form) {
    if (words.size() != form.size()) {
      throw unlike(form);
    }
  }

  InputException unlike(List<String> form) {
    return fault(
        "expected '"
            + String.join(" ", form)
            + "', but found "
            + Numbers.quote(String.join(" ", words)));
  }

  @Override
  public InputException fault(String cause) {
    return InputException.at(name, Math.max(1, number), cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/** The words of a text, line by line. */
final class Lines implements Closeable, Numbers.Position {
  private static final int MAX_LINE = 1_000_000;
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final String name;
  private final MeteredReader text;
  private final BufferedReader in;
  private long number;
  private List<String> words = List.of();

  Lines(Source source) throws IOException {
    name = source.name();
    text = new MeteredReader(Sources.text(source), name, "the line", MAX_LINE);
    in = new BufferedReader(text);
  }

  /** Moves to the next line that has words and does not start with a comment's mark. */
  boolean next(String commentMarks) throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      text.restart(++number + 1);
      words = WORDS.splitToList(line);
      if (!words.isEmpty() && commentMarks.indexOf(words.get(0).charAt(0)) < 0) {
        return true;
      }
    }
    return false;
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
        "expected '" + String.join(" ", form) + "', but found " + quote(String.join(" ", words)));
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

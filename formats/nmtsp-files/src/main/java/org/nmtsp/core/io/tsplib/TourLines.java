package org.nmtsp.core.io.tsplib;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/**
 * The lines of integers in which a text lists tours: those of every TOUR_SECTION, or else the last
 * run of lines that hold nothing else.
 */
final class TourLines {
  private static final Pattern SECTION =
      Pattern.compile("(?i)[\\h\"]*+(\\w++)(?<=_SECTION)\\h*+:?");
  private static final Pattern NUMERIC = Pattern.compile("[-+.]?\\d");

  /** The type that NumPy prints with a number, as in np.int64(4), or with an array. */
  private static final Pattern NUMPY =
      Pattern.compile(
          "\\b(?:np|numpy)\\.u?int\\w{0,2}(?=\\()|\\b(?:array|tensor)(?=\\(\\[)|\\bdtype=[\\w.]{1,16}");

  private static final Splitter WORDS =
      Splitter.on(
              CharMatcher.whitespace()
                  .or(CharMatcher.javaIsoControl())
                  .or(CharMatcher.anyOf(",;[]()\"")))
          .omitEmptyStrings();

  private final String name;
  private final boolean amidLog;
  private final List<List<Integer>> rows = new ArrayList<>();
  private boolean hasSection;

  /** Whether text has followed the last row. */
  private boolean ended;

  private long line;

  private TourLines(String name, boolean amidLog) {
    this.name = name;
    this.amidLog = amidLog;
  }

  /** Amid a log, what does not fit is skipped. Otherwise it is refused. */
  static TourLines read(Source source, boolean amidLog) {
    TourLines lines = new TourLines(source.name(), amidLog);
    try (BufferedReader in = new BufferedReader(Sources.text(source))) {
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        lines.take(text);
      }
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
    return lines;
  }

  List<List<Integer>> rows() {
    return rows;
  }

  boolean hasSection() {
    return hasSection;
  }

  private void take(String text) {
    line++;
    Matcher section = SECTION.matcher(text);
    if (!section.lookingAt()) {
      takeWords(WORDS.splitToList(NUMPY.matcher(text).replaceAll(" ")));
    } else if (Ascii.equalsIgnoreCase(section.group(1), "TOUR_SECTION")) {
      if (!hasSection) {
        rows.clear();
      }
      hasSection = true;
      ended = false;
      rows.add(List.of(-1));
      takeWords(WORDS.splitToList(text.substring(section.end())));
    } else {
      refuse("this is an instance, not a tour");
      ended = true;
    }
  }

  private void takeWords(List<String> words) {
    List<Integer> numbers = words.stream().map(Ints::tryParse).takeWhile(Objects::nonNull).toList();
    boolean pure = numbers.size() == words.size();
    if (!numbers.isEmpty() && (pure || hasSection || !amidLog)) {
      takeRow(numbers);
    }
    if (!pure) {
      String word = words.get(numbers.size());
      boolean inList = !ended && !rows.isEmpty() && !endsList(rows.get(rows.size() - 1));
      if ((inList || NUMERIC.matcher(word).lookingAt()) && !Ascii.equalsIgnoreCase(word, "EOF")) {
        refuse("'" + Ascii.truncate(word, 40, "...") + "' is not a vertex");
      }
      ended = true;
    }
  }

  private static boolean endsList(List<Integer> row) {
    return row.get(row.size() - 1) == -1;
  }

  private void takeRow(List<Integer> numbers) {
    if (ended && !rows.isEmpty() && !numbers.equals(List.of(-1))) {
      refuse("'" + numbers.get(0) + "' follows the end of the tour");
      if (hasSection) {
        return;
      }
      rows.clear();
    }
    ended = false;
    rows.add(numbers);
  }

  private void refuse(String cause) {
    if (!amidLog) {
      throw InputException.at(name, line, cause);
    }
  }
}

package org.nmtsp.algorithms.metric.external;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a tour in what a solver wrote: a TSPLIB tour, Concorde's .sol, or a plain list, among lines
 * of other text.
 */
final class TourText {
  private static final String SECTION = "TOUR_SECTION";
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf(",[]()"))).omitEmptyStrings();

  private TourText() {}

  /** The vertices that the text lists, numbered from 0, whether or not they form a tour. */
  static int[] vertices(String text, int n) {
    int section = text.lastIndexOf(SECTION);
    if (section >= 0) {
      return WORDS
          .splitToStream(text.substring(section + SECTION.length()))
          .map(Ints::tryParse)
          .takeWhile(number -> number != null && number != -1)
          .mapToInt(number -> number - 1)
          .toArray();
    }
    List<Integer> numbers = lastNumbers(text);
    if (!numbers.isEmpty() && numbers.get(numbers.size() - 1) == -1) {
      numbers = numbers.subList(0, numbers.size() - 1);
    }
    // The extra number is either a return to the start or Concorde's count.
    if (numbers.size() == n + 1 && (numbers.get(0).equals(numbers.get(n)) || numbers.get(0) == n)) {
      numbers = numbers.subList(1, n + 1);
    }
    int first = numbers.contains(0) ? 0 : 1;
    return numbers.stream().mapToInt(number -> number - first).toArray();
  }

  /** The last run of lines that hold only integers. */
  private static List<Integer> lastNumbers(String text) {
    List<Integer> numbers = new ArrayList<>();
    boolean ended = false;
    for (String line : text.lines().toList()) {
      List<String> words = WORDS.splitToList(line);
      if (words.stream().anyMatch(word -> Ints.tryParse(word) == null)) {
        ended = true;
      } else if (!words.isEmpty()) {
        if (ended) {
          numbers.clear();
          ended = false;
        }
        words.forEach(word -> numbers.add(Integer.valueOf(word)));
      }
    }
    return numbers;
  }
}

package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.MeteredReader;

/** An edge list as NetworkX writes it: two ends, and a Python dictionary of attributes. */
final class AttributeLines {
  private static final int MOST_CHARACTERS = 32_000_000;
  private static final Pattern EDGE =
      Pattern.compile("([^\\s,;{]++)[\\s,;]++([^\\s,;{]++)[\\s,;]*+\\{('.*)?\\}");
  private static final Pattern NUMBER =
      Pattern.compile(
          "'([^']{1,100})': ?(?:np\\.\\w{1,20}\\()?([-+]?(?:\\d[-+\\d.eE]*+|inf|nan))\\)?(?:,|$)");

  private AttributeLines() {}

  /** Whether the first line is such an edge, and some edge has attributes. */
  static boolean recognises(Source source) {
    return source
        .head()
        .lines()
        .map(String::strip)
        .filter(AttributeLines::isData)
        .map(EDGE::matcher)
        .takeWhile(Matcher::matches)
        .anyMatch(edge -> edge.group(3) != null);
  }

  private static boolean isData(String line) {
    return !line.isEmpty() && !line.startsWith("#");
  }

  static Records records(Source source) throws IOException {
    List<List<String>> records = new ArrayList<>();
    List<String> keys = List.of();
    long line = 0;
    for (String text : lines(source)) {
      line++;
      if (!isData(text)) {
        continue;
      }
      Matcher edge = EDGE.matcher(text);
      if (!edge.matches()) {
        throw InputException.at(
            source.name(), line, quote(text) + " is not two places and their attributes");
      }
      Map<String, String> numbers = numbers(edge);
      keys = records.isEmpty() ? List.copyOf(numbers.keySet()) : keys;
      if (numbers.size() != keys.size() || !numbers.keySet().containsAll(keys)) {
        throw InputException.at(
            source.name(),
            line,
            "the edge has the numbers %s, but the first has %s; give each edge the same"
                .formatted(numbers.keySet(), keys));
      }
      records.add(record(edge.group(1), edge.group(2), keys.stream().map(numbers::get).toList()));
    }
    return new Records(record("from", "to", keys), records);
  }

  private static List<String> lines(Source source) throws IOException {
    String part = "a list with attributes, unlike one of NetworkX's write_weighted_edgelist,";
    try (Reader in =
        new MeteredReader(Sources.text(source), source.name(), part, MOST_CHARACTERS)) {
      return Lists.transform(CharStreams.readLines(in), String::strip);
    }
  }

  private static Map<String, String> numbers(Matcher edge) {
    Map<String, String> numbers = new LinkedHashMap<>();
    if (edge.group(3) != null) {
      NUMBER.matcher(edge.group(3)).results().forEach(n -> numbers.put(n.group(1), n.group(2)));
    }
    return numbers;
  }

  private static List<String> record(String from, String to, List<String> rest) {
    return ImmutableList.<String>builder().add(from, to).addAll(rest).build();
  }
}

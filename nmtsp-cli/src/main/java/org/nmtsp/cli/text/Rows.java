package org.nmtsp.cli.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nmtsp.render.Markup;

/**
 * Headings with what belongs to them: wrapped in two columns for a terminal, or as an HTML table.
 */
public final class Rows {
  private static final int INDENT = 13;
  private static final int WIDTH = 100;

  private final List<Map.Entry<String, String>> rows = new ArrayList<>();

  public void add(String heading, String value) {
    rows.add(Map.entry(heading, value));
  }

  /** A line for each value, under one heading. */
  public void addAll(String heading, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      add(i == 0 ? heading : "", values.get(i));
    }
  }

  public String html() {
    return rows.stream()
        .map(
            row ->
                "<tr><td><b>"
                    + Markup.html(row.getKey())
                    + "</b></td><td style=\"max-width:100ch\">"
                    + Markup.html(row.getValue())
                    + "</td></tr>\n")
        .collect(joining("", "<div class=\"scroll\"><table>\n", "</table></div>\n"));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> row : rows) {
      StringBuilder line =
          new StringBuilder(Strings.padEnd(Markup.plain(row.getKey()), INDENT - 1, ' '));
      for (String word : Splitter.on(' ').split(Markup.plain(row.getValue()))) {
        if (line.length() > INDENT && line.length() + word.length() >= WIDTH) {
          text.append(line).append('\n');
          line = new StringBuilder(" ".repeat(INDENT - 1));
        }
        line.append(' ').append(word);
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }
}

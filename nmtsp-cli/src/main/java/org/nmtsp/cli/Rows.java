package org.nmtsp.cli;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;

/** Text in two columns: a heading, and what belongs to it, wrapped for a terminal. */
final class Rows {
  private static final int INDENT = 13;
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

  void add(String heading, String value) {
    StringBuilder line =
        new StringBuilder(Strings.padEnd(Terminal.printable(heading), INDENT - 1, ' '));
    for (String word : Splitter.on(' ').split(Terminal.printable(value))) {
      if (line.length() > INDENT && line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(INDENT - 1));
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }

  /** A line for each value, under one heading. */
  void addAll(String heading, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      add(i == 0 ? heading : "", values.get(i));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package org.nmtsp.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.TextGrid;

/** A header between spaces that has more words than its list has columns, as in "CUST NO. X Y". */
final class SpacedHeader {
  private static final Pattern SECOND_WORD =
      Pattern.compile(
          "(?i)(no|nr|number|id|name|code|time|date|node|vertex|city|coord|coordinate|pos|position)\\.?|#|[(\\[].*");

  private SpacedHeader() {}

  /** The header with one name for each column, if wide gaps or the words themselves show how. */
  static Optional<Row> regroup(Table table, Row header, int columns) throws IOException {
    List<String> aligned = new ArrayList<>();
    new TextGrid(table.source(), Delimiter.ALIGNED)
        .scan(
            row -> {
              if (row.line() == header.line()) {
                aligned.addAll(row.cells());
              }
              return row.line() < header.line();
            });
    return Stream.of(aligned, joined(aligned), joined(header.cells()))
        .filter(names -> names.size() == columns)
        .findFirst()
        .map(names -> new Row(header.line(), names));
  }

  private static List<String> joined(List<String> words) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      int last = names.size() - 1;
      // After an axis, "time" or "id" is a column of its own.
      boolean afterAxis =
          last >= 0
              && Stream.of(Role.X, Role.Y, Role.LATITUDE, Role.LONGITUDE)
                  .anyMatch(role -> role.isIn(names.get(last)))
              && !word.matches("(?i)coord.*|pos.*|\\W.*");
      if (last >= 0 && !afterAxis && SECOND_WORD.matcher(word).matches()) {
        names.set(last, names.get(last) + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }
}

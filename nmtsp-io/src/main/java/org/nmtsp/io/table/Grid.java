package org.nmtsp.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells that can be gone through any number of times, and are never all held. */
interface Grid {
  /** Shows each row in turn, until the visitor answers false. */
  void scan(Predicate<Row> visitor) throws IOException;

  /** The first rows that hold something, in outline. */
  default List<Row> sample() throws IOException {
    List<Row> rows = new ArrayList<>();
    scan(
        row -> {
          if (!row.isDecoration() && !row.isComment()) {
            rows.add(row.outline(Survey.LEADING_CELLS));
          }
          return rows.size() < Survey.WHOLE_ROWS;
        });
    return rows;
  }

  /** How the cells are set apart. */
  Delimiter delimiter();

  /** Whether a column is half of a position that was written in one cell. */
  default boolean isHalf(int column) {
    return false;
  }

  /** How the cells are set apart, in words. */
  default String description() {
    return delimiter().description();
  }
}

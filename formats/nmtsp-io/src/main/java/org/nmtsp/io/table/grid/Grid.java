package org.nmtsp.io.table.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.table.cell.Row;

/** Rows of cells that can be gone through any number of times, and are never all held. */
public interface Grid {
  /** So many rows at either end are kept whole. Titles and footers lie among them. */
  int WHOLE_ROWS = 64;

  /** So many cells are kept of other rows. Labels lie among them. */
  int LEADING_CELLS = 12;

  /** Shows each row in turn, until the visitor answers false. */
  void scan(Predicate<Row> visitor) throws IOException;

  /** The first rows that hold something, in outline. */
  default List<Row> sample() throws IOException {
    List<Row> rows = new ArrayList<>();
    scan(
        row -> {
          if (counts(row)) {
            rows.add(row.outline(LEADING_CELLS));
          }
          return rows.size() < WHOLE_ROWS;
        });
    return rows;
  }

  /** What the numbers of its rows count. */
  default Numbering numbering() {
    return Numbering.LINES;
  }

  /** Whether they are records, among which is nothing but data. */
  default boolean hasRecords() {
    return numbering() != Numbering.LINES;
  }

  /** Whether a row is more than a gap, a ruled line or a comment. */
  default boolean counts(Row row) {
    return hasRecords() || !(row.isDecoration() || row.isComment());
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

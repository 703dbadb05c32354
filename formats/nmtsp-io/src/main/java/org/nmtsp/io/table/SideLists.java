package org.nmtsp.io.table;

import java.io.IOException;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.TextGrid;
import org.nmtsp.io.table.xlsx.SheetGrid;

/** What the lists that go with an instance share. Their shape is known, and is not inferred. */
final class SideLists {
  private static final List<Delimiter> SIGNS =
      List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA);

  private SideLists() {}

  /** The first sign that gives a row so many cells, or else spaces. */
  static Grid grid(Source source, int cells) throws IOException {
    if (source.head().startsWith("PK\3\4")) {
      return new SheetGrid(source);
    }
    for (Delimiter sign : SIGNS) {
      Grid grid = new TextGrid(source, sign);
      if (source.head().indexOf(sign.sign()) >= 0 && splits(grid, cells)) {
        return grid;
      }
    }
    return new TextGrid(source, Delimiter.SPACE);
  }

  private static boolean splits(Grid grid, int cells) throws IOException {
    try {
      return grid.sample().stream().anyMatch(row -> row.width() >= cells);
    } catch (InputException e) {
      // Quotes may be unbalanced only under this sign.
      return false;
    }
  }

  /** Whether a row holds nothing to read. */
  static boolean isEmpty(Row row, KnownPlaces places) {
    return row.isDecoration()
        || row.text(0).startsWith("sep=")
        || (row.isComment() && !places.has(row.text(0)));
  }

  /** The decimal mark that a list's numbers show. */
  static Numerals.Mark mark(Numerals numerals, Delimiter delimiter, String file) {
    return numerals.mark(
        (row, cause) -> InputException.at(file, row.line(), cause),
        delimiter != Delimiter.SEMICOLON && delimiter != Delimiter.TAB,
        "add a 0 to its decimals, or take the sign out");
  }
}

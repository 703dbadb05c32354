package org.nmtsp.io.table.notation;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/**
 * Where each {@link Quantity} and {@link Angle} counts as a number. That is only so where most rows
 * have one, since elsewhere they are names or parts of a note.
 */
final class Quantities {
  private Quantities() {}

  /** The grid itself, unless its first rows show that it holds quantities. */
  static Grid ifNeeded(Grid grid, List<Row> sample) {
    return areUsual(sample) ? new Rewritten(grid, Row::withQuantities, "") : grid;
  }

  /** The same for some rows. */
  static List<Row> ifNeeded(List<Row> rows) {
    return areUsual(rows) ? rows.stream().map(Row::withQuantities).toList() : rows;
  }

  private static boolean areUsual(List<Row> rows) {
    long with = rows.stream().filter(Quantities::hasQuantity).count();
    long without =
        rows.stream().filter(row -> row.count(Cell.NUMBER) > 0 && !hasQuantity(row)).count();
    return with > without;
  }

  /** Before numbers, the first column may hold names such as 8:00. */
  private static boolean hasQuantity(Row row) {
    return IntStream.range(row.values() == 0 ? 0 : 1, Grid.LEADING_CELLS)
        .anyMatch(c -> row.kind(c) == Cell.TEXT && Cell.orQuantity(row.text(c)) == Cell.NUMBER);
  }
}

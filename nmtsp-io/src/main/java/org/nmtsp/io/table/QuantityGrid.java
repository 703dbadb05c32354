package org.nmtsp.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A grid in which each {@link Quantity} and {@link Angle} counts as a number. That is only so where
 * most rows have one, since elsewhere they are names or parts of a note.
 */
record QuantityGrid(Grid plain) implements Grid {
  /** The grid itself, unless its first rows show that it holds quantities. */
  static Grid ifNeeded(Grid grid) throws IOException {
    List<Row> rows = new ArrayList<>();
    grid.scan(
        row -> {
          if (!row.isDecoration() && !row.isComment()) {
            rows.add(row.outline(Survey.LEADING_CELLS));
          }
          return rows.size() < Survey.WHOLE_ROWS;
        });
    return areUsual(rows) ? new QuantityGrid(grid) : grid;
  }

  /** The same for some rows. */
  static List<Row> ifNeeded(List<Row> rows) {
    return areUsual(rows) ? rows.stream().map(Row::withQuantities).toList() : rows;
  }

  private static boolean areUsual(List<Row> rows) {
    long with = rows.stream().filter(QuantityGrid::hasQuantity).count();
    long without =
        rows.stream().filter(row -> row.count(Cell.NUMBER) > 0 && !hasQuantity(row)).count();
    return with > without;
  }

  /** The first column may hold names such as 8:00. */
  private static boolean hasQuantity(Row row) {
    return IntStream.range(1, Survey.LEADING_CELLS)
        .anyMatch(c -> row.kind(c) == Cell.TEXT && Cell.orQuantity(row.text(c)) == Cell.NUMBER);
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    plain.scan(row -> visitor.test(row.withQuantities()));
  }

  @Override
  public Delimiter delimiter() {
    return plain.delimiter();
  }

  @Override
  public String description() {
    return plain.description();
  }
}

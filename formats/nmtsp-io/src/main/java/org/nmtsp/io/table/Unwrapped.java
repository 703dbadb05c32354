package org.nmtsp.io.table;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/**
 * A table whose rows were wrapped over several lines, with each row whole again.
 *
 * @param length the cells of a row, or 0 if each row starts with a name
 * @param hollow whether the diagonal is left out
 */
record Unwrapped(Table table, int length, boolean hollow) implements Grid {
  /** The way in which a table may have been wrapped, if there is one. */
  static Optional<Unwrapped> of(Table table) throws IOException {
    if (table.grid().hasRecords()) {
      return Optional.empty();
    }
    List<Row> head = table.head();
    OptionalInt places = hollowSize(table);
    if (places.isPresent() && MatrixRules.isCertain(table)) {
      return Optional.of(new Unwrapped(table, places.getAsInt(), true));
    }
    if (head.stream().anyMatch(row -> row.kind(0) == Cell.TEXT)) {
      return head.get(0).kind(0) == Cell.TEXT
              && head.stream().anyMatch(row -> row.kind(0) == Cell.NUMBER)
              && table.grid().delimiter().isSpace()
          ? Optional.of(new Unwrapped(table, 0, false))
          : Optional.empty();
    }
    if (head.stream().anyMatch(row -> row.values() < row.width())
        || !(Numerals.isZero(head.get(0).text(0)) || Shape.barsTheDiagonal(head.get(0).text(0)))) {
      return Optional.empty();
    }
    long[] cells = {0};
    table.scan(row -> cells[0] += row.width());
    long n = LongMath.sqrt(cells[0], RoundingMode.FLOOR);
    return n * n == cells[0] && n > 2 && n != table.size() && n <= WeightTable.MAX_VERTICES
        ? Optional.of(new Unwrapped(table, (int) n, false))
        : Optional.empty();
  }

  /**
   * The n of a stream of n(n - 1) numbers, unless they would also make a triangle, with or without
   * its size above it.
   */
  static OptionalInt hollowSize(Table table) {
    long count = table.size();
    long n = LongMath.sqrt(count, RoundingMode.CEILING);
    long side = LongMath.sqrt(2 * count, RoundingMode.FLOOR);
    long stated = Numerals.whole(table.body().get(0).text(0));
    boolean counted = Math.abs(2 * (count - 1) - stated * stated) == stated;
    return n * (n - 1) == count
            && !counted
            && side * (side + 1) != 2 * count
            && n > 2
            && n <= WeightTable.MAX_VERTICES
            && table.body().stream().allMatch(row -> row.width() == 1)
        ? OptionalInt.of((int) n)
        : OptionalInt.empty();
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    long first = table.body().get(0).line();
    long last = table.body().get(table.body().size() - 1).line();
    long start =
        Stream.concat(table.above().stream(), table.header().stream())
            .mapToLong(Row::line)
            .min()
            .orElse(first);
    Joiner joiner = new Joiner(visitor);
    table.scan(
        start,
        Long.MAX_VALUE,
        row -> {
          if (row.line() >= first && row.line() <= last) {
            joiner.add(row);
          } else if (row.values() == 0) {
            joiner.flush();
            joiner.show(row);
          } else if (table.above().contains(row)) {
            joiner.show(new Row(row.line(), List.of(String.join(" ", row.cells()))));
          }
        });
    joiner.flush();
  }

  private final class Joiner {
    private final Predicate<Row> visitor;
    private final List<String> cells = new ArrayList<>();
    private long line;
    private int rows;
    private boolean wanted = true;

    Joiner(Predicate<Row> visitor) {
      this.visitor = visitor;
    }

    void add(Row row) {
      if (length == 0 && row.kind(0) == Cell.TEXT) {
        flush();
      }
      for (String cell : row.cells()) {
        line = cells.isEmpty() ? row.line() : line;
        if (hollow && cells.size() == rows) {
          cells.add("0");
        }
        cells.add(cell);
        if (hollow && cells.size() == rows && rows == length - 1) {
          cells.add("0");
        }
        if (cells.size() == length || cells.size() > 2 * WeightTable.MAX_VERTICES) {
          flush();
        }
      }
    }

    void flush() {
      if (!cells.isEmpty()) {
        show(new Row(line, cells));
        cells.clear();
        rows++;
      }
    }

    void show(Row row) {
      wanted = wanted && visitor.test(row);
    }
  }

  @Override
  public Delimiter delimiter() {
    return table.grid().delimiter();
  }

  @Override
  public String description() {
    return table.grid().description()
        + ", rows wrapped over lines"
        + (hollow ? " without their diagonal" : "");
  }
}

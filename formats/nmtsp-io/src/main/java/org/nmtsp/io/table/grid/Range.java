package org.nmtsp.io.table.grid;

import static org.nmtsp.core.io.Findings.quote;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.nmtsp.api.InputException;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** A rectangle of a grid's cells, between two corners. Its rows keep their numbers. */
public record Range(Grid whole, CellAddress first, CellAddress last) implements Grid {
  private static final Pattern CORNERS =
      Pattern.compile("([A-Z]{1,3}[1-9]\\d{0,8}):([A-Z]{1,3}[1-9]\\d{0,8})");

  /** The cells that a spreadsheet calls by a name such as A1:G7. */
  public static Range of(Grid whole, String name) {
    Matcher corners = CORNERS.matcher(name.replace("$", "").toUpperCase(Locale.ROOT));
    if (corners.matches()) {
      CellAddress first = new CellAddress(corners.group(1));
      CellAddress last = new CellAddress(corners.group(2));
      if (first.getRow() <= last.getRow() && first.getColumn() <= last.getColumn()) {
        return new Range(whole, first, last);
      }
    }
    throw new InputException(
        "--range takes the top left and bottom right cells, such as A1:G7, not " + quote(name));
  }

  /** The first run of rows in which several have numbers, if more follows after an empty row. */
  public static Optional<Range> firstBlock(Grid grid) throws IOException {
    Block block = new Block();
    grid.scan(block::take);
    return block.followed
        ? Optional.of(
            new Range(
                grid,
                new CellAddress(block.top - 1, 0),
                new CellAddress(block.bottom - 1, block.width - 1)))
        : Optional.empty();
  }

  private static final class Block {
    int top = 1;
    int bottom;
    int width;
    int numeric;
    boolean followed;

    boolean take(Row row) {
      if (row.width() > 0) {
        if (row.line() > bottom + 1) {
          followed = numeric > 1;
          if (followed) {
            return false;
          }
          top = (int) row.line();
          width = 0;
          numeric = 0;
        }
        bottom = (int) row.line();
        width = Math.max(width, row.width());
        numeric += Math.min(1, row.count(Cell.NUMBER));
      }
      return true;
    }
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    whole.scan(
        row ->
            row.line() <= first.getRow()
                || (row.line() <= last.getRow() + 1 && visitor.test(cut(row))));
  }

  private Row cut(Row row) {
    int end = Math.min(row.written(), last.getColumn() + 1);
    return new Row(
        row.line(), IntStream.range(first.getColumn(), end).mapToObj(row::text).toList());
  }

  @Override
  public Delimiter delimiter() {
    return whole.delimiter();
  }

  public String name() {
    return first + ":" + last;
  }

  @Override
  public String description() {
    return whole.description() + ", cells " + name();
  }
}

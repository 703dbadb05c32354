package org.nmtsp.core.io.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a table's cells as weights. */
final class WeightCells {
  private final Table table;
  private final Numerals.Mark mark;
  private String remark = "";

  WeightCells(Table table) {
    this.table = table;
    mark = table.mark();
  }

  /**
   * The weight in a cell, or nothing if it has none. The place is put into words only if needed.
   */
  Optional<BigDecimal> read(Row row, int column, Supplier<String> place) {
    Cell kind = row.kind(column);
    // A look-up that found no route leaves a spreadsheet error.
    if (kind == Cell.FAILED && row.text(column).startsWith("#")) {
      if (remark.isEmpty()) {
        remark =
            " (line "
                + row.line()
                + ", "
                + place.get()
                + " holds "
                + Cell.quote(row.text(column))
                + ")";
      }
      return Optional.empty();
    }
    if (kind == Cell.BLANK || kind == Cell.ABSENT) {
      return Optional.empty();
    }
    BigDecimal weight = table.number(row, column, mark, place);
    if (weight.signum() < 0) {
      throw table.fault(
          row,
          place.get()
              + ": the weight "
              + row.text(column)
              + " is negative; leave the cell empty if there is no way");
    }
    return Optional.of(weight);
  }

  /** The first spreadsheet error that was taken for a missing weight, as a clause. */
  String remark() {
    return remark;
  }
}

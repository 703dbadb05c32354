package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Quantity;
import org.nmtsp.io.table.cell.Row;

/** Reads a table's cells as weights, which must all have one unit. */
final class WeightCells {
  private final Table table;
  private final Numerals.Mark mark;
  private final Optional<Integer> unitColumn;
  private String remark = "";
  private @Nullable Sample first;

  /** A weight above 0, as it was written. */
  private record Sample(Quantity quantity, String text, String position) {}

  WeightCells(Table table, Optional<Integer> unitColumn) {
    this.table = table;
    this.unitColumn = unitColumn;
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
            " (%s, %s holds %s)"
                .formatted(table.position(row), place.get(), quote(row.text(column)));
      }
      return Optional.empty();
    }
    if (kind == Cell.BLANK || kind == Cell.ABSENT) {
      return Optional.empty();
    }
    String text = row.text(column);
    Quantity quantity =
        (Numerals.isNumber(text) ? Optional.<Quantity>empty() : Quantity.of(text))
            .orElseGet(() -> new Quantity(text, unitBeside(row)));
    BigDecimal weight = table.number(row, column, quantity.number(), mark, place);
    if (weight.signum() < 0 && new CellRules(table.source()).refuses(weight)) {
      throw table.fault(row, place.get() + ": the weight " + text + " " + CellRules.REFUSAL);
    }
    if (weight.signum() > 0) {
      checkUnit(quantity, row, text, place);
    }
    return Optional.of(weight);
  }

  private String unitBeside(Row row) {
    return unitColumn.map(row::text).map(Quantity::spelling).orElse("");
  }

  private void checkUnit(Quantity quantity, Row row, String text, Supplier<String> place) {
    if (first != null && first.quantity().unit().equals(quantity.unit())) {
      return;
    }
    String written = (text + " " + unitColumn.map(row::text).orElse("")).strip();
    if (first != null) {
      throw table.fault(
          row,
          "%s: %s is not in the unit of %s in %s; give all weights in one unit"
              .formatted(place.get(), quote(written), quote(first.text()), first.position()));
    }
    first = new Sample(quantity, written, table.position(row));
  }

  /** The first spreadsheet error that was taken for a missing weight, and the unit, as clauses. */
  String remark() {
    return first == null || first.quantity().unit().isEmpty()
        ? remark
        : remark + ", " + quote(first.text()) + " counting as " + first.quantity().number();
  }
}

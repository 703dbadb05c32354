package org.nmtsp.io.table.xlsx;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** Turns the cells of a workbook into the text that a CSV file would have. */
final class SheetCells {
  /** What a spreadsheet shows. The digits after these are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int SECONDS_A_DAY = 86_400;

  /** A time of more days than this is a moment in the calendar. */
  private static final int LONGEST_DAYS = 10_000;

  private static final Pattern ISO_TIME =
      Pattern.compile(
          "(?:1899-12-3[01]T|T|PT)?(\\d{1,6})[:H](\\d\\d?)[:M](\\d\\d?(?:\\.\\d+)?)[SZ]?");

  private final Map<Integer, SheetFormat> formats = new HashMap<>();
  private final Set<String> units = new HashSet<>();
  private final Map<Integer, SheetFormat.Kind> clocks = new HashMap<>();
  private final boolean computed;
  private final boolean withUnits;
  private final boolean inSeconds;
  private boolean mixesClocks;

  /** Cells whose numbers are bare, for a first look. */
  SheetCells(boolean computed) {
    this(computed, false, false);
  }

  private SheetCells(boolean computed, boolean withUnits, boolean inSeconds) {
    this.computed = computed;
    this.withUnits = withUnits;
    this.inSeconds = inSeconds;
  }

  /**
   * After a look at all cells. One unit is a matter of looks, but several are spelled out, so that
   * no weights mix them. If a column has times in minutes and in seconds, all count in seconds.
   */
  SheetCells settled() {
    return new SheetCells(computed, units.size() > 1, mixesClocks);
  }

  Row convert(org.dhatim.fastexcel.reader.Row row) {
    return new Row(row.getRowNum(), row.stream().map(this::text).toList());
  }

  private String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    SheetFormat format =
        formats.computeIfAbsent(
            Objects.requireNonNullElse(cell.getDataFormatId(), 0),
            id -> SheetFormat.of(id, Strings.nullToEmpty(cell.getDataFormatString())));
    if (cell.getType() == CellType.FORMULA
        && (cell.getValue() == null
            || (!computed && cell.getValue() instanceof BigDecimal held && held.signum() == 0))) {
      return "=" + cell.getFormula();
    }
    if (format.isTime() && cell.getValue() != null) {
      mixesClocks |=
          clocks.computeIfAbsent(cell.getColumnIndex(), column -> format.kind()) != format.kind();
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // A spreadsheet may turn a typed 1.5 into the first of May, which is no weight.
      if (format.kind() == SheetFormat.Kind.DATE
          || (format.isTime() && number.doubleValue() > LONGEST_DAYS)) {
        return "date " + cell.asDate().toLocalDate();
      }
      return format.isTime()
          ? format.clock(number.doubleValue() * SECONDS_A_DAY, inSeconds)
          : digits(number) + unit(format);
    }

    String text =
        Cell.clean(
            cell.getType() == CellType.ERROR
                ? Strings.nullToEmpty(cell.getRawValue())
                : cell.getText());
    return format.isTime() ? isoTime(text, format) : text;
  }

  private String isoTime(String text, SheetFormat format) {
    Matcher time = ISO_TIME.matcher(text);
    return time.matches()
        ? format.clock(
            3600 * Double.parseDouble(time.group(1))
                + 60 * Double.parseDouble(time.group(2))
                + Double.parseDouble(time.group(3)),
            inSeconds)
        : text;
  }

  private static String digits(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    // A fourth decimal keeps 1.234 from looking like thousands.
    return Math.abs(shown.scale()) > 30
        ? shown.toString()
        : shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
  }

  private String unit(SheetFormat format) {
    if (format.unit().isEmpty()) {
      return "";
    }
    units.add(format.unit());
    return withUnits ? " " + format.unit() : "";
  }
}

package org.nmtsp.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/** Tells a last row or column of sums or means from a place. */
final class Totals {
  private static final Pattern CERTAIN =
      Pattern.compile("(?iu)(grand )?(totals?|totale|sum|summe|gesamt|итого|合计|合計):?");

  /** A place may be called so, too. */
  private static final Pattern LIKELY = Pattern.compile("(?i)(all|average|avg|mean):?");

  private static final int FEWEST_ROWS = 3;

  private Totals() {}

  /** Whether a name alone shows it. */
  static boolean isName(String name) {
    return CERTAIN.matcher(name).matches();
  }

  /** Whether the last of these rows, which start with any titles and header, sums up the others. */
  static boolean end(List<Row> rows) {
    Row last = rows.get(rows.size() - 1);
    String name = last.text(last.next(0));
    List<Row> before = rows.subList(0, rows.size() - 1);
    return isName(name)
        || ((LIKELY.matcher(name).matches() || isMargin(last, name, before))
            && summarises(last, before));
  }

  /** Whether a column of a matrix is that of the totals, or of a row that was taken for them. */
  static boolean isColumn(Table table, String name) {
    return isName(name)
        || table.below().stream()
            .anyMatch(row -> row.values() > 1 && !name.isEmpty() && row.text(0).equals(name));
  }

  /** Whether a row that the survey left below a list is no entry of it. */
  static boolean isFooter(Row row) {
    String name = row.text(row.next(0));
    return isName(name) || (row.values() > 0 && LIKELY.matcher(name).matches());
  }

  /** A pivot table ends its header with the row's name, and has a grand total on its diagonal. */
  private static boolean isMargin(Row row, String name, List<Row> before) {
    int corner = row.width() - 1;
    return row.kind(0) == Cell.TEXT
        && row.kind(corner) == Cell.NUMBER
        && !Numerals.isZero(row.text(corner))
        && before.stream().limit(Grid.WHOLE_ROWS).anyMatch(top -> top.text(corner).equals(name));
  }

  private static boolean summarises(Row last, List<Row> before) {
    List<Row> body =
        before.stream()
            .filter(row -> row.kind(last.next(0)) == Cell.TEXT || row.kind(0) == Cell.NUMBER)
            .filter(row -> !isName(row.text(row.next(0))))
            .toList();
    List<Integer> columns =
        IntStream.range(0, Grid.LEADING_CELLS)
            .filter(c -> last.kind(c) == Cell.NUMBER)
            .boxed()
            .toList();
    return body.size() >= FEWEST_ROWS
        && !columns.isEmpty()
        && Stream.of(Numerals.Mark.values())
            .anyMatch(mark -> columns.stream().allMatch(c -> isSumOrMean(last, body, c, mark)));
  }

  /** Each number may be rounded or cut to the decimals that the last row shows. */
  private static boolean isSumOrMean(Row last, List<Row> body, int column, Numerals.Mark mark) {
    double[] values =
        body.stream()
            .flatMap(row -> Numerals.parse(row.text(column), mark).stream())
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    double sum = Arrays.stream(values).sum();
    return Numerals.parse(last.text(column), mark)
        .filter(
            shown -> {
              double value = shown.doubleValue();
              double slack = shown.ulp().doubleValue() / 2 + 1e-9 * Math.abs(value);
              return Math.abs(value - sum) <= slack * values.length
                  || Math.abs(value - sum / values.length) < 2 * slack;
            })
        .isPresent();
  }
}

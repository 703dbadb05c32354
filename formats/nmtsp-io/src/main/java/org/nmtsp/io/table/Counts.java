package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;

/**
 * The numbers that a table states about itself, above its body.
 *
 * @param rest the table without them
 */
record Counts(List<Row> rows, Table rest) {
  static Counts of(Table table) {
    if (Unwrapped.hollowSize(table).isPresent()) {
      return new Counts(List.of(), table);
    }
    if (startsWithTwoLines(table)) {
      return new Counts(table.body().subList(0, 2), table.withoutFirstRow().withoutFirstRow());
    }
    return startsWithCount(table) || startsWithSizeOfPairs(table)
        ? new Counts(table.body().subList(0, 1), table.withoutFirstRow())
        : new Counts(List.of(), table);
  }

  /** Whether two lines of one number each stand above even rows, or above a whole triangle. */
  private static boolean startsWithTwoLines(Table table) {
    List<Row> body = table.body();
    return body.size() > 4
        && body.stream().limit(2).allMatch(row -> row.width() == 1 && row.kind(0) == Cell.NUMBER)
        && body.stream().limit(2).noneMatch(row -> Numerals.isZero(row.text(0)))
        && IntStream.range(2, body.size())
            .allMatch(
                i ->
                    body.get(i).width() == (body.get(2).width() > 1 ? body.get(2).width() : i - 1));
  }

  /** Whether the first of some pairs gives the number of vertices and of edges in the others. */
  private static boolean startsWithSizeOfPairs(Table table) {
    Row first = table.body().get(0);
    if (first.width() != 2
        || table.size() < 4
        || Numerals.whole(first.text(1)) != table.size() - 1) {
      return false;
    }
    Table rest = table.withoutFirstRow();
    return Ends.formAGraph(rest, List.of(0, 1))
        && rest.body().stream().flatMap(row -> row.cells().stream()).distinct().count()
            == Numerals.whole(first.text(0));
  }

  /** Whether the first row is just a count or two, and not the tip of a triangle. */
  private static boolean startsWithCount(Table table) {
    List<Row> body = table.body();
    Row first = body.get(0);
    if (table.size() < 2
        || first.width() > 2
        || Numerals.whole(first.text(0)) < 1
        || first.count(Cell.NUMBER) < first.width()
        || Numerals.isZero(first.text(1))) {
      return false;
    }
    if (first.width() == 2) {
      return body.get(1).width() > 2
          && body.get(1).width() == body.get(body.size() - 1).width()
          && table.size() > 3
          && !Table.isSequence(first.cells());
    }
    long growing =
        IntStream.range(0, body.size()).filter(i -> body.get(i).width() == i + 1).count();
    return 3 * growing <= 2 * table.size() || body.get(1).kind(0) == Cell.TEXT;
  }

  /**
   * Each number must count the places or the rows. Beside the count of points, or above a matrix on
   * a line of its own, one may be something else, such as a dimension or the length of a known
   * tour.
   */
  void check(Instance instance, long size, Monitor monitor) {
    int n = instance.graph().size();
    List<String> stated = rows.stream().flatMap(row -> row.cells().stream()).toList();
    List<String> others =
        stated.stream()
            .filter(text -> Numerals.whole(text) != n && Numerals.whole(text) != size)
            .toList();
    boolean oneIsFree =
        stated.size() == 2 && (!instance.points().isEmpty() || (rows.size() == 2 && size == n));
    if (others.size() == 1 && oneIsFree) {
      if (!others.get(0).equals("2")) {
        monitor.note(
            "%s: ignoring %s beside the number of places"
                .formatted(rest.source().name(), quote(others.get(0))));
      }
    } else if (!others.isEmpty()) {
      Row row = rows.get(rows.get(0).cells().contains(others.get(0)) ? 0 : 1);
      throw rest.fault(
          row,
          "%s is not the number of places, %s, or of rows, %s; give --skip %s if it is no count"
              .formatted(row, n, size, rows.get(rows.size() - 1).line()));
    }
  }
}

package org.nmtsp.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;

/**
 * The numbers that a table states about itself, above its body.
 *
 * @param rest the table without them
 */
record Counts(List<Row> rows, Table rest) {
  static Counts of(Table table) {
    return startsWithCount(table)
        ? new Counts(table.body().subList(0, 1), table.withoutFirstRow())
        : new Counts(List.of(), table);
  }

  /** Whether the first row is just a count or two, and not the tip of a triangle. */
  private static boolean startsWithCount(Table table) {
    List<Row> body = table.body();
    Row first = body.get(0);
    if (table.size() < 2
        || first.width() > 2
        || first.cells().stream().anyMatch(cell -> Numerals.whole(cell) < 1)) {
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

  /** Each number must count the places or the rows, or be the dimension of points. */
  void check(Instance instance, long size) {
    int n = instance.graph().size();
    List<Long> stated =
        rows.stream().flatMap(row -> row.cells().stream()).map(Numerals::whole).toList();
    boolean planar = stated.equals(List.of((long) n, 2L));
    if (!planar && stated.stream().anyMatch(count -> count != n && count != size)) {
      Row row = rows.get(0);
      throw rest.fault(
          row,
          "%s is not the number of places, %s, or of rows, %s; give --skip %s if it is no count"
              .formatted(row, n, size, rows.get(rows.size() - 1).line()));
    }
  }
}

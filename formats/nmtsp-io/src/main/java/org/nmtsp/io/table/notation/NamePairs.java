package org.nmtsp.io.table.notation;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.Layout;

/** A list of edges that has only the names of their ends, and so no number at all. */
public final class NamePairs {
  private static final int FEWEST = 3;
  private static final Pattern LINE = Pattern.compile("[^,;|\\t]+[,;|\\t][^,;|\\t]+|\\S+ +\\S+ *");

  private NamePairs() {}

  public static boolean recognises(Source source) {
    return source.head().lines().filter(line -> LINE.matcher(line).matches()).count() >= FEWEST;
  }

  static boolean areUsual(List<Row> rows) {
    long pairs = rows.stream().filter(NamePairs::isPair).count();
    return pairs >= FEWEST
        && 2 * pairs > rows.size()
        && rows.stream().allMatch(row -> row.count(Cell.NUMBER) == 0);
  }

  /** The grid with a weight of 1 in each row, if its first rows are such a list. */
  static Grid weighted(Source source, Grid grid, List<Row> sample) throws IOException {
    boolean weightsAreLost =
        sample.stream()
            .anyMatch(
                row -> row.width() > 2 && row.cellsFrom(2).stream().anyMatch(Role.WEIGHT::isIn));
    if (!areUsual(sample) || weightsAreLost) {
      return grid;
    }
    List<Row> pairs = sample.stream().filter(NamePairs::isPair).toList();
    Row first = pairs.get(0);
    boolean named = Role.FROM.isIn(first.text(0)) && Role.TO.isIn(first.text(1));
    if (!named
        && !Hint.LAYOUT.of(source, Layout.class).equals(Optional.of(Layout.EDGES))
        && Sets.intersection(names(pairs, 0), names(pairs, 1)).isEmpty()) {
      return grid;
    }
    boolean headed = Hint.HEADER.answer(source).orElse(named || isIsolated(grid, first));
    return new Rewritten(
        grid,
        row ->
            isPair(row)
                ? new Row(
                    row.line(),
                    List.of(
                        row.text(0),
                        row.text(1),
                        headed && row.line() == first.line() ? "weight" : "1"))
                : row,
        ", with a third column added in which each edge weighs 1");
  }

  /** An edge that meets no other can be in no tour, so it is a header. */
  private static boolean isIsolated(Grid grid, Row edge) throws IOException {
    boolean[] met = {false};
    grid.scan(
        row -> {
          met[0] |=
              row.line() != edge.line() && row.cells().stream().anyMatch(edge.cells()::contains);
          return !met[0];
        });
    return !met[0];
  }

  private static Set<String> names(List<Row> rows, int column) {
    return rows.stream().map(row -> row.text(column)).collect(Collectors.toSet());
  }

  private static boolean isPair(Row row) {
    return row.width() == 2 && row.filled() == 2;
  }
}

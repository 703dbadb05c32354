package org.nmtsp.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Layout;

/** Finds the columns that hold the coordinates of places. */
final class CoordinateColumns {
  private CoordinateColumns() {}

  /** The columns for a layout that is known. */
  static Optional<List<Integer>> of(Columns columns, Layout layout) {
    // The order of a record's keys means nothing, and in maps x is the longitude.
    boolean byAxes =
        layout == Layout.XY || (layout == Layout.LON_LAT && columns.table().grid().hasRecords());
    return ofPlane(columns)
        .filter(axes -> byAxes)
        .or(
            () ->
                layout == Layout.LAT_LON
                    ? named(columns, Role.LATITUDE, Role.LONGITUDE)
                    : named(columns, Role.LONGITUDE, Role.LATITUDE))
        .or(() -> unnamed(columns));
  }

  static Optional<List<Integer>> named(Columns columns, Role first, Role second) {
    List<Integer> among = new ArrayList<>(columns.all());
    for (DegreeColumn.Axis axis : DegreeColumn.Axis.values()) {
      among.removeAll(axis.compassesIn(columns));
    }
    return columns.pair(first, second, among);
  }

  /** The columns named x, y and perhaps z. */
  static Optional<List<Integer>> ofPlane(Columns columns) {
    List<Integer> z = columns.with(Role.Z, columns.numbers());
    return named(columns, Role.X, Role.Y)
        .filter(columns.numbers()::containsAll)
        .map(pair -> Stream.concat(pair.stream(), z.stream().limit(1)).toList());
  }

  static Optional<List<Integer>> ofAngles(Columns columns) {
    return Columns.pair(
        DegreeColumn.Axis.LATITUDE.evidentIn(columns),
        DegreeColumn.Axis.LONGITUDE.evidentIn(columns));
  }

  private static Optional<List<Integer>> unnamed(Columns columns) {
    List<Integer> numbers = columns.numbers();
    boolean indexed =
        numbers.size() == 3
            && (columns.isIndex(numbers.get(0))
                || Table.isSequence(columns.table().column(numbers.get(0))));
    return numbers.size() == 2 || indexed
        ? Optional.of(numbers.subList(numbers.size() - 2, numbers.size()))
        : Optional.empty();
  }

  /** The only two columns of numbers beside an index, unless they may be an edge's weights. */
  static Optional<List<Integer>> evident(Columns columns) {
    Table table = columns.table();
    List<Integer> words = columns.words();
    boolean twoNames =
        words.size() == 1
            ? table.grid().delimiter() == Delimiter.SPACE_AFTER_NAME
                && table.column(words.get(0)).stream().allMatch(name -> name.contains(" "))
            : words.size() > 1 && Ends.evident(columns).isPresent();
    return unnamed(columns).filter(pair -> !twoNames && columns.with(Role.WEIGHT, pair).isEmpty());
  }

  /** Whether the numbers have two decimals and the range of degrees, beyond the unit square. */
  static boolean mayBeDegrees(Columns columns, List<Integer> axes) {
    double[] reach = reach(columns, axes);
    return reach[0] <= 90
        && reach[1] <= 180
        && reach[1] > 1
        && axes.stream()
            .flatMap(c -> values(columns, c))
            .anyMatch(v -> v.stripTrailingZeros().scale() >= 2);
  }

  /** The largest magnitude on each axis, in ascending order. */
  static double[] reach(Columns columns, List<Integer> axes) {
    return axes.stream()
        .mapToDouble(
            c -> values(columns, c).mapToDouble(v -> v.abs().doubleValue()).max().orElse(0))
        .sorted()
        .toArray();
  }

  private static Stream<BigDecimal> values(Columns columns, int column) {
    Numerals.Mark mark = columns.table().mark();
    return columns.table().column(column).stream()
        .flatMap(text -> Numerals.parse(text, mark).stream());
  }
}

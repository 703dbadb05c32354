package org.nmtsp.io.table;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.core.io.Hint;

/** Tells an edge list from coordinates, by the header or else by what the columns hold. */
final class ListLayouts {
  private static final int MOST_UNNAMED_COLUMNS = 6;
  private static final Pattern FINE = Pattern.compile(".*[.,]\\d\\d.*");

  private ListLayouts() {}

  /** A layout, and the columns of an edge's two ends or of a place's coordinates. */
  record Choice(Layout layout, List<Integer> columns) {}

  /** What the header says, if it is clear. */
  static Optional<Choice> byHeader(Columns columns) {
    return ends(columns)
        .map(ends -> new Choice(Layout.EDGES, ends))
        .or(
            () ->
                pair(columns, Role.LATITUDE, Role.LONGITUDE)
                    .map(pair -> new Choice(Layout.LAT_LON, pair)))
        .or(() -> axes(columns).map(axes -> new Choice(Layout.XY, axes)));
  }

  private static Optional<List<Integer>> ends(Columns columns) {
    List<Integer> plain =
        columns.all().stream()
            .filter(
                c ->
                    Stream.of(Role.LATITUDE, Role.LONGITUDE, Role.X, Role.Y, Role.WEIGHT)
                            .noneMatch(role -> role.isIn(columns.name(c)))
                        || columns.words().contains(c))
            .toList();
    boolean placed =
        pair(columns, Role.LATITUDE, Role.LONGITUDE).or(() -> axes(columns)).isPresent();
    // Places may have a time window from a start to an end.
    for (List<Integer> among :
        placed ? List.<List<Integer>>of() : List.of(columns.words(), plain)) {
      List<Integer> from = columns.with(Role.FROM, among);
      List<Integer> to = columns.with(Role.TO, among);
      if (from.size() == 1 && to.size() == 1 && !from.equals(to)) {
        return Optional.of(List.of(from.get(0), to.get(0)));
      }
    }
    return Optional.empty();
  }

  private static Optional<List<Integer>> pair(Columns columns, Role first, Role second) {
    List<Integer> among = new ArrayList<>(columns.all());
    for (DegreeColumn.Axis axis : DegreeColumn.Axis.values()) {
      among.removeAll(axis.compassesIn(columns));
    }
    return pair(columns.with(first, among), columns.with(second, among));
  }

  private static Optional<List<Integer>> pair(List<Integer> one, List<Integer> other) {
    return one.size() == 1 && other.size() == 1 && !one.equals(other)
        ? Optional.of(List.of(one.get(0), other.get(0)))
        : Optional.empty();
  }

  private static Optional<List<Integer>> axes(Columns columns) {
    return pair(columns, Role.X, Role.Y)
        .filter(columns.numbers()::containsAll)
        .map(
            pair ->
                Stream.concat(
                        pair.stream(), columns.with(Role.Z, columns.numbers()).stream().limit(1))
                    .toList());
  }

  /** The columns for a layout that the user gave. */
  static Choice declared(Columns columns, Layout layout) {
    Optional<List<Integer>> named =
        switch (layout) {
          case EDGES -> ends(columns).or(() -> unnamedEnds(columns));
          case XY ->
              axes(columns)
                  .or(() -> pair(columns, Role.LONGITUDE, Role.LATITUDE))
                  .or(() -> unnamedAxes(columns));
          case LAT_LON ->
              pair(columns, Role.LATITUDE, Role.LONGITUDE).or(() -> unnamedAxes(columns));
          default -> pair(columns, Role.LONGITUDE, Role.LATITUDE).or(() -> unnamedAxes(columns));
        };
    return new Choice(
        layout,
        !columns.chosen().isEmpty()
            ? columns.chosen()
            : named.orElseThrow(
                () ->
                    columns
                        .table()
                        .fault(
                            "name the columns of the "
                                + (layout == Layout.EDGES ? "edges' ends" : "coordinates")
                                + " with --columns A,B, from "
                                + columns.titles(columns.all()))));
  }

  private static Optional<List<Integer>> unnamedEnds(Columns columns) {
    if (columns.words().size() >= 2) {
      return Optional.of(columns.words().subList(0, 2));
    }
    List<Integer> plain =
        columns.numbers().stream()
            .filter(
                c ->
                    !columns.isIndex(c)
                        || Set.copyOf(columns.table().column(c)).size()
                            < columns.table().body().size())
            .toList();
    return columns.words().isEmpty() && plain.size() >= 3
        ? Optional.of(plain.subList(0, 2))
        : Optional.empty();
  }

  private static Optional<List<Integer>> unnamedAxes(Columns columns) {
    List<Integer> numbers = columns.numbers();
    boolean indexed =
        numbers.size() == 3
            && (columns.isIndex(numbers.get(0))
                || Table.isSequence(columns.table().column(numbers.get(0))));
    return numbers.size() == 2 || indexed
        ? Optional.of(numbers.subList(numbers.size() - 2, numbers.size()))
        : Optional.empty();
  }

  /** What the cells show, or nothing if the table is no list at all. */
  static Optional<Choice> byContent(Columns columns) {
    Table table = columns.table();
    if (Hint.WEIGHT.of(table.source()).isPresent()) {
      return Optional.of(declared(columns, Layout.EDGES));
    }
    if (!columns.chosen().isEmpty()) {
      throw table.fault("--columns needs --layout edges, xy, lat-lon or lon-lat");
    }
    Optional<List<Integer>> angles =
        pair(
            DegreeColumn.Axis.LATITUDE.evidentIn(columns),
            DegreeColumn.Axis.LONGITUDE.evidentIn(columns));
    if (angles.isPresent()) {
      return Optional.of(new Choice(Layout.LAT_LON, angles.get()));
    }
    Optional<List<Integer>> ends = unnamedEnds(columns).filter(pair -> areEnds(columns, pair));
    Optional<List<Integer>> axes =
        unnamedAxes(columns).filter(pair -> columns.with(Role.WEIGHT, pair).isEmpty());
    if (ends.isPresent() && (axes.isEmpty() || !columns.words().isEmpty())) {
      return Optional.of(new Choice(Layout.EDGES, ends.get()));
    }
    boolean twoNames =
        table.grid().delimiter() == Delimiter.SPACE_AFTER_NAME
            && columns.words().size() == 1
            && table.column(columns.words().get(0)).stream().allMatch(name -> name.contains(" "));
    if (axes.isPresent() && ends.isEmpty() && !twoNames) {
      checkNotDegrees(columns, axes.get());
      return Optional.of(new Choice(Layout.XY, axes.get()));
    }
    if (columns.numbers().size() == 1 && table.grid().delimiter() == Delimiter.SPACE_AFTER_NAME) {
      throw table.fault(
          "the names hold spaces, so the two ends of an edge cannot be told apart; put them in"
              + " quotes, or use tabs");
    }
    if (columns.all().size() > MOST_UNNAMED_COLUMNS || columns.numbers().size() < 2) {
      return Optional.empty();
    }
    throw table.fault(
        "nothing shows what these "
            + table.size()
            + " rows of "
            + columns.all().size()
            + " columns are; give --layout "
            + (table.size() == columns.numbers().size() ? "matrix, " : "")
            + "edges, xy, lat-lon or lon-lat");
  }

  /** Whether two columns name the same places: by words, or by numbers without a gap. */
  private static boolean areEnds(Columns columns, List<Integer> pair) {
    List<String> from = columns.table().column(pair.get(0));
    List<String> to = columns.table().column(pair.get(1));
    boolean weighed =
        !columns.with(Role.WEIGHT, columns.numbers()).isEmpty()
            && columns.with(Role.WEIGHT, pair).isEmpty();
    if (columns.words().containsAll(pair)) {
      Set<String> shared = Sets.intersection(Set.copyOf(from), Set.copyOf(to));
      boolean repeatsItself =
          2L * IntStream.range(0, from.size()).filter(i -> from.get(i).equals(to.get(i))).count()
                  >= shared.size()
              && Set.copyOf(from).size() == from.size();
      return columns.numbers().size() == 1 || weighed || (!shared.isEmpty() && !repeatsItself);
    }
    LongSummaryStatistics ids =
        Stream.concat(from.stream(), to.stream())
            .mapToLong(Numerals::whole)
            .distinct()
            .summaryStatistics();
    boolean gapless =
        ids.getMin() <= 1
            && (ids.getMax() - ids.getMin() + 1 == ids.getCount()
                || columns.table().size() > columns.table().body().size());
    boolean repeats = Set.copyOf(from).size() < from.size();
    return ids.getMin() >= 0
        && (weighed || (gapless && (repeats || ids.getCount() <= from.size() + 1)));
  }

  /** Unnamed numbers that could be degrees are not taken for a plane, unless in the unit square. */
  private static void checkNotDegrees(Columns columns, List<Integer> axes) {
    Table table = columns.table();
    Numerals.Mark mark = table.mark();
    double[] reach =
        axes.stream()
            .mapToDouble(
                c ->
                    table.column(c).stream()
                        .flatMap(text -> Numerals.parse(text, mark).stream())
                        .mapToDouble(value -> Math.abs(value.doubleValue()))
                        .max()
                        .orElse(0))
            .sorted()
            .toArray();
    boolean fine =
        axes.stream()
            .anyMatch(
                c ->
                    table.column(c).stream()
                        .flatMap(text -> Numerals.parse(text, mark).stream())
                        .anyMatch(value -> value.stripTrailingZeros().scale() >= 2));
    if (fine && reach[0] <= 90 && reach[1] <= 180 && reach[1] > 1) {
      throw table.fault(
          "columns "
              + columns.titles(axes)
              + " may be points of a plane or degrees; give --layout xy, lat-lon or lon-lat");
    }
    Row first = table.body().get(0);
    if (table.header().isEmpty()
        && Table.saysHeader(table.source()).isEmpty()
        && first.cells().equals(List.of("0", "1"))
        && reach[0] > 1
        && table.column(0).stream().skip(1).allMatch(text -> FINE.matcher(text).matches())) {
      throw table.fault(
          first, "0 and 1 may number the columns (--header yes) or be a point (--header no)");
    }
  }
}

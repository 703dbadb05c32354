package org.nmtsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Layout;

/** The rules that read a table as a list of edges or of places. */
final class ListRules {
  private static final int MOST_UNNAMED_COLUMNS = 6;

  private ListRules() {}

  /** The layout that the user gave. */
  static List<Reading> declared(Columns columns) {
    return Hint.LAYOUT.of(columns.table().source(), Layout.class).stream()
        .filter(layout -> layout != Layout.MATRIX)
        .map(layout -> demanded(columns, layout))
        .toList();
  }

  /** The header has a from and a to. Beside coordinates, those are the ends of a time window. */
  static List<Reading> namedEnds(Columns columns) {
    return named(columns, Layout.EDGES, Ends.named(columns));
  }

  /** The header has a latitude and a longitude. */
  static List<Reading> namedDegrees(Columns columns) {
    return named(
        columns, Layout.LAT_LON, CoordinateColumns.named(columns, Role.LATITUDE, Role.LONGITUDE));
  }

  /** The header has an x and a y. Beside degrees, those are only a map's. */
  static List<Reading> namedAxes(Columns columns) {
    return named(
        columns,
        Layout.XY,
        CoordinateColumns.ofPlane(columns).filter(axes -> namedDegrees(columns).isEmpty()));
  }

  /** A header that names axes, but not column by column, forbids a guess among several columns. */
  static List<Reading> unmatchedHeader(Columns columns) {
    Optional<Row> header =
        columns
            .surveyed()
            .header()
            .filter(row -> columns.table().header().isEmpty() && row.width() > columns.all().size())
            .filter(
                row ->
                    row.cells().stream()
                        .anyMatch(name -> Role.Y.isIn(name) || Role.LATITUDE.isIn(name)));
    if (header.isPresent() && columns.numbers().size() > 2) {
      throw columns
          .table()
          .fault(
              header.get(),
              ("the header has %s words above %s columns; put quotes around a name that holds a"
                      + " space, or give --layout and --columns by number")
                  .formatted(header.get().width(), columns.all().size()));
    }
    return List.of();
  }

  /** Only an edge list has a column for --weight to choose. */
  static List<Reading> weighted(Columns columns) {
    if (hasWeightFlag(columns)) {
      return List.of(demanded(columns, Layout.EDGES));
    }
    if (!columns.chosen().isEmpty()) {
      throw columns.table().fault("--columns needs --layout edges, xy, lat-lon or lon-lat");
    }
    return List.of();
  }

  /** One column has angles to the north or south, and one to the east or west. */
  static List<Reading> angles(Columns columns) {
    return readings(
        columns,
        Layout.LAT_LON,
        CoordinateColumns.ofAngles(columns).filter(axes -> !hasWeightFlag(columns)));
  }

  /** Two columns name the same places. */
  static List<Reading> edges(Columns columns) {
    return readings(columns, Layout.EDGES, Ends.evident(columns));
  }

  /** The only two columns hold vertex numbers that recur, so they are edges without weights. */
  static List<Reading> pairs(Columns columns) {
    return readings(
        columns,
        Layout.EDGES,
        Ends.alone(columns).filter(pair -> Ends.formAGraph(columns.table(), pair)));
  }

  /** Such vertex numbers start each row of a list without a header, and other words follow. */
  static List<Reading> annotatedPairs(Columns columns) {
    return readings(
        columns,
        Layout.EDGES,
        Optional.of(columns.numbers())
            .filter(pair -> pair.equals(List.of(0, 1)) && !columns.hasOnly(pair))
            .filter(pair -> columns.table().header().isEmpty())
            .filter(pair -> Ends.formAGraph(columns.table(), pair)));
  }

  /** Two columns of numbers follow any name or index, and no two names make an edge of the row. */
  static List<Reading> points(Columns columns) {
    return readings(columns, Layout.XY, CoordinateColumns.evident(columns));
  }

  /** The same two columns are as fine as degrees, and in their range. */
  static List<Reading> degrees(Columns columns) {
    Optional<List<Integer>> axes =
        CoordinateColumns.evident(columns)
            .filter(pair -> CoordinateColumns.mayBeDegrees(columns, pair));
    return Stream.of(Layout.LAT_LON, Layout.LON_LAT)
        .flatMap(layout -> readings(columns, layout, axes).stream())
        .toList();
  }

  /** A first row 0, 1 above decimals is how pandas names two columns. */
  static List<Reading> numberedAxes(Columns columns) {
    Table table = columns.table();
    if (table.header().isPresent()
        || Hint.HEADER.answer(table.source()).isPresent()
        || !table.body().get(0).cells().equals(List.of("0", "1"))
        || CoordinateColumns.evident(columns)
            .filter(pair -> CoordinateColumns.reach(columns, pair)[0] > 1)
            .isEmpty()
        || !table.column(0).stream().skip(1).allMatch(text -> text.matches(".*[.,]\\d\\d.*"))) {
      return List.of();
    }
    return List.of(
        new Reading(
            "points under the header '0 1' (--header yes)",
            (findings, monitor) ->
                Coordinates.read(
                    new Columns(table.withHeader()), Layout.XY, List.of(0, 1), findings, monitor)));
  }

  /** Why no rule fits a table that has the look of a list. */
  static Optional<InputException> whyNone(Columns columns) {
    Table table = columns.table();
    OptionalInt hollow = Unwrapped.hollowSize(table);
    if (hollow.isPresent()) {
      return Optional.of(
          table.fault(
              "its %s numbers would fit a matrix of %s places, row by row without its diagonal; if so, give --layout matrix"
                  .formatted(table.size(), hollow.getAsInt())));
    }
    if (columns.words().stream()
        .anyMatch(
            c ->
                columns.isMostly(c, text -> text.matches("[NS]"))
                    && columns.numbers().containsAll(List.of(c - 2, c - 1)))) {
      return Optional.of(
          table.fault(
              "degrees, minutes and seconds in cells of their own are not read; write each angle in"
                  + " one cell, as 49°26′43″N or 49.4453"));
    }
    if (columns.numbers().size() == 1 && table.grid().delimiter() == Delimiter.SPACE_AFTER_NAME) {
      return Optional.of(
          table.fault(
              "the names hold spaces, so the two ends of an edge cannot be told apart; put them in"
                  + " quotes, or use tabs"));
    }

    List<Integer> latitudes = columns.with(Role.LATITUDE, columns.numbers());
    if (latitudes.size() > 1) {
      return Optional.of(
          table.fault(
              "the columns "
                  + columns.titles(latitudes)
                  + " all hold latitudes; give --layout lat-lon and --columns A,B"));
    }
    if (columns.all().size() > MOST_UNNAMED_COLUMNS || columns.numbers().size() < 2) {
      return Optional.empty();
    }
    String matrix = table.size() == columns.numbers().size() ? "matrix, " : "";
    return Optional.of(
        table.fault(
            "nothing shows what these %s rows of %s columns are; give --layout %sedges, xy, lat-lon or lon-lat"
                .formatted(table.size(), columns.all().size(), matrix)));
  }

  private static Reading demanded(Columns columns, Layout layout) {
    Optional<List<Integer>> found =
        layout == Layout.EDGES
            ? Ends.named(columns).or(() -> Ends.unnamed(columns)).or(() -> Ends.alone(columns))
            : CoordinateColumns.of(columns, layout);
    if (found.isEmpty() && columns.chosen().isEmpty()) {
      String what = layout == Layout.EDGES ? "edges' ends" : "coordinates";
      throw columns
          .table()
          .fault(
              "name the columns of the %s with --columns A,B, from %s"
                  .formatted(what, columns.titles(columns.all())));
    }
    return Reading.of(columns, layout, found.orElse(List.of()));
  }

  private static boolean hasWeightFlag(Columns columns) {
    return Hint.WEIGHT.of(columns.table().source()).isPresent();
  }

  /** Three places called X, Y and Z are not three axes. */
  private static List<Reading> named(
      Columns columns, Layout layout, Optional<List<Integer>> found) {
    List<Row> body = columns.table().body();
    boolean zeroDiagonal =
        body.size() > 2
            && body.get(0).width() == body.size()
            && IntStream.range(0, body.size())
                .allMatch(
                    i ->
                        Numerals.isZero(body.get(i).text(i))
                            && body.get(i).text(0).equals(body.get(0).text(i)));
    return zeroDiagonal ? List.of() : readings(columns, layout, found);
  }

  private static List<Reading> readings(
      Columns columns, Layout layout, Optional<List<Integer>> found) {
    return found.stream().map(taken -> Reading.of(columns, layout, taken)).toList();
  }
}

package org.nmtsp.io.table.notation;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Angle;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.Layout;

/** A column whose cells each hold two coordinates, such as "49.02, 8.897" or "POINT (8.9 49)". */
final class Positions {
  private static final int LONGEST = 100;
  private static final Pattern BRACKETED = Pattern.compile("(?i)(?:point ?)?[(\\[] ?(.*?) ?[)\\]]");
  private static final Pattern WKT = Pattern.compile("(?i)point ?\\(");
  private static final Pattern LON_FIRST = Pattern.compile("(?i)(lon|lng).*lat");
  private static final Pattern LAT_FIRST = Pattern.compile("(?i)lat.*(lon|lng)");
  private static final List<String> LAT_LON = List.of("latitude", "longitude");
  private static final List<String> LON_LAT = List.of("longitude", "latitude");
  private static final List<Splitter> SEPARATORS =
      List.of(
          Splitter.on(';'),
          Splitter.on(", "),
          Splitter.on(','),
          Splitter.onPattern("(?<=\\d ?\\W{0,2} ?[NS]) "),
          Splitter.on(' '));

  private Positions() {}

  /** The grid itself, unless its first rows have such a column and no other coordinates. */
  static Grid split(Source source, Grid grid, List<Row> sample) {
    Optional<Integer> found = column(sample);
    if (found.isEmpty()) {
      return grid;
    }
    int column = found.get();
    List<Row> above = sample.stream().takeWhile(row -> halves(row.text(column)).isEmpty()).toList();
    List<Row> body = sample.subList(above.size(), sample.size());
    List<Row> headers =
        above.stream().filter(row -> row.values() == 0 && !row.text(column).isEmpty()).toList();
    if (headers.stream().anyMatch(row -> namesOtherColumns(row, column))) {
      return grid;
    }
    Optional<Row> header = headers.stream().reduce((earlier, later) -> later);
    List<String> names =
        names(source, header.map(row -> row.text(column)).orElse(""), body, column);
    long headerLine = header.map(Row::line).orElse(-1L);
    return new Rewritten(
        grid,
        row -> row.line() == headerLine ? replace(row, column, names) : split(row, column),
        ", column " + (column + 1) + " split in two",
        Set.of(column, column + 1));
  }

  /** The same for the rows on which a delimiter is tried. */
  static List<Row> split(List<Row> rows) {
    return column(rows)
        .filter(column -> rows.stream().anyMatch(row -> row.written() > 1))
        .map(column -> rows.stream().map(row -> split(row, column)).toList())
        .orElse(rows);
  }

  /** Positions in several columns, or before a row of weights, are the names of places. */
  private static Optional<Integer> column(List<Row> rows) {
    long least =
        Math.max(
            2,
            rows.stream()
                    .filter(
                        row ->
                            row.texts(Cell.TEXT).anyMatch(text -> text.matches(".*\\d.*"))
                                || row.values() > 0)
                    .count()
                / 2);
    List<Integer> found =
        IntStream.range(0, Grid.LEADING_CELLS)
            .filter(
                c -> rows.stream().filter(row -> halves(row.text(c)).isPresent()).count() >= least)
            .boxed()
            .toList();
    int values = rows.stream().mapToInt(Row::values).max().orElse(0);
    return found.size() == 1 && (values <= 2 || values < rows.size() - 1)
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  private static boolean namesOtherColumns(Row header, int column) {
    List<String> others =
        IntStream.range(0, header.width()).filter(c -> c != column).mapToObj(header::text).toList();
    return List.of(
            List.of(Role.LATITUDE, Role.LONGITUDE),
            List.of(Role.X, Role.Y),
            List.of(Role.FROM, Role.TO))
        .stream()
        .anyMatch(roles -> roles.stream().allMatch(role -> others.stream().anyMatch(role::isIn)));
  }

  /** The order of the halves: by the flag, the header, the notation, or else as maps give it. */
  private static List<String> names(Source source, String name, List<Row> body, int column) {
    Optional<Layout> layout = Hint.LAYOUT.of(source, Layout.class);
    if (layout.isPresent()) {
      return layout.get() == Layout.LAT_LON ? LAT_LON : LON_LAT;
    }
    if (LON_FIRST.matcher(name).find() || LAT_FIRST.matcher(name).find()) {
      return LON_FIRST.matcher(name).find() ? LON_LAT : LAT_LON;
    }
    if (Cell.key(name).contains("xy")) {
      return List.of("x", "y");
    }
    List<List<String>> pairs =
        body.stream().flatMap(row -> halves(row.text(column)).stream()).toList();
    boolean wkt = WKT.matcher(body.get(0).text(column)).lookingAt();
    boolean geoJson = body.get(0).text(column).startsWith("[");
    return geoJson || !areDegrees(pairs, wkt ? 1 : 0)
        ? List.of("first", "second")
        : wkt ? LON_LAT : LAT_LON;
  }

  private static boolean areDegrees(List<List<String>> pairs, int latitude) {
    List<BigDecimal> all = pairs.stream().flatMap(List::stream).map(Positions::magnitude).toList();
    return all.stream().anyMatch(value -> value.scale() >= 2)
        && all.stream().anyMatch(value -> value.doubleValue() > 1)
        && all.stream().allMatch(value -> value.doubleValue() <= 180)
        && pairs.stream().allMatch(pair -> magnitude(pair.get(latitude)).doubleValue() <= 90);
  }

  private static BigDecimal magnitude(String text) {
    return Numerals.parse(text, Numerals.Mark.POINT)
        .or(() -> Numerals.parse(text, Numerals.Mark.COMMA))
        .orElse(BigDecimal.ZERO)
        .abs();
  }

  private static Row split(Row row, int column) {
    String text = row.text(column);
    return row.written() <= column
        ? row
        : replace(row, column, halves(text).orElse(List.of(text, "")));
  }

  private static Row replace(Row row, int column, List<String> two) {
    List<String> cells =
        new ArrayList<>(IntStream.range(0, row.written()).mapToObj(row::text).toList());
    cells.set(column, two.get(0));
    cells.add(column + 1, two.get(1));
    return new Row(row.line(), cells);
  }

  private static Optional<List<String>> halves(String text) {
    if (text.length() > LONGEST || Cell.of(text) != Cell.TEXT || Angle.of(text).isPresent()) {
      return Optional.empty();
    }
    Matcher bracketed = BRACKETED.matcher(text);
    String inner = bracketed.matches() ? bracketed.group(1) : text;
    // Two whole numbers with a space between them may be a postcode or a telephone's.
    if (text.matches("[+\\d ]*")) {
      return Optional.empty();
    }
    return SEPARATORS.stream()
        .map(separator -> separator.trimResults().splitToList(inner))
        .filter(
            two ->
                two.size() == 2
                    && two.stream()
                        .allMatch(half -> Numerals.isNumber(half) || Angle.isEvident(half)))
        .findFirst();
  }
}

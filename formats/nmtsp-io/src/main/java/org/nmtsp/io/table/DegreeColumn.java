package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.io.table.cell.Angle;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;

/** A column of latitudes or of longitudes, whose hemispheres may stand in a column of their own. */
final class DegreeColumn {
  enum Axis {
    LATITUDE(90, "n|north", "s|south"),
    LONGITUDE(360, "e|east", "w|west");

    private final int most;
    private final Pattern negative;
    private final Pattern either;

    Axis(int most, String positive, String negative) {
      this.most = most;
      this.negative = Pattern.compile("(?i)" + negative);
      either = Pattern.compile("(?i)" + positive + "|" + negative);
    }

    private boolean has(String hemisphere) {
      return either.matcher(hemisphere).matches();
    }

    /** The columns whose angles name this axis's hemispheres. */
    List<Integer> evidentIn(Columns columns) {
      Row first = columns.table().body().get(0);
      return columns.numbers().stream()
          .filter(c -> Angle.of(first.text(c)).filter(a -> has(a.hemisphere())).isPresent())
          .toList();
    }

    /** The columns that hold little but this axis's hemispheres. */
    List<Integer> compassesIn(Columns columns) {
      return columns.words().stream().filter(c -> columns.isMostly(c, this::has)).toList();
    }

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }
  }

  private final Columns columns;
  private final Table table;
  private final Axis axis;
  private final int column;
  private final Numerals.Mark mark;
  private final Optional<Integer> compass;

  DegreeColumn(Columns columns, Axis axis, int column) {
    this.columns = columns;
    this.axis = axis;
    this.column = column;
    table = columns.table();
    mark = table.mark();
    compass = findCompass();
    boolean split =
        columns.numbers().contains(column + 1)
            && Role.MINUTES.isIn(columns.name(column + 1))
            && table.head().stream().allMatch(row -> row.text(column).matches("-?\\d+"));
    if (split && columns.chosen().isEmpty()) {
      throw doubt(column + 1, "minutes", "join them in one cell, as 40°42'N");
    }
  }

  /** One column of N and S may as well name regions, so it counts only with more evidence. */
  private Optional<Integer> findCompass() {
    List<Integer> found = axis.compassesIn(columns);
    if (found.isEmpty()
        || table.grid().isHalf(column)
        || table.column(column).stream().anyMatch(this::showsItsSide)) {
      return Optional.empty();
    }
    Axis other = axis == Axis.LATITUDE ? Axis.LONGITUDE : Axis.LATITUDE;
    List<Integer> named = columns.with(Role.HEMISPHERE, found);
    List<Integer> sure = named.isEmpty() && !other.compassesIn(columns).isEmpty() ? found : named;
    if (sure.size() == 1) {
      return Optional.of(sure.get(0));
    }
    if (columns.chosen().isEmpty()) {
      throw doubt(found.get(0), "hemispheres", "call it 'hemisphere'");
    }
    return Optional.empty();
  }

  private boolean showsItsSide(String text) {
    return (text.startsWith("-") && Cell.orQuantity(text) == Cell.NUMBER)
        || Angle.of(text).filter(angle -> !angle.hemisphere().isEmpty()).isPresent();
  }

  private InputException doubt(int other, String what, String remedy) {
    return table.fault(
        ("column %s may hold the %s of %s; if so, %s, and if not, give the coordinates' "
                + "columns with --columns A,B")
            .formatted(columns.title(other), what, columns.title(column), remedy));
  }

  /** The column of hemispheres, if there is one. */
  Optional<Integer> compass() {
    return compass;
  }

  /** The degrees in a row, negative to the south and west. */
  BigDecimal read(Row row, Supplier<String> place) {
    String text = row.text(column);
    Optional<Angle> angle = Angle.of(text);
    BigDecimal value =
        angle.map(Angle::degrees).orElseGet(() -> table.number(row, column, text, mark, place));
    if (Math.abs(value.doubleValue()) > axis.most
        || angle.map(Angle::hemisphere).filter(h -> !h.isEmpty() && !axis.has(h)).isPresent()) {
      throw table.fault(
          row,
          ("%s: %s is no %s; if the columns are swapped or not degrees, give --layout and "
                  + "--columns")
              .formatted(place.get(), text, axis));
    }
    if (compass.isEmpty() || value.signum() == 0) {
      return value;
    }
    String side = row.text(compass.get());
    if (!axis.has(side)) {
      throw table.fault(
          row,
          "%s: %s in column %s is no hemisphere of a %s"
              .formatted(place.get(), quote(side), columns.title(compass.get()), axis));
    }
    return axis.negative.matcher(side).matches() ? value.negate() : value;
  }

  /** For the line that says how the file was read. */
  String title() {
    return columns.title(column)
        + compass.map(c -> " (sign in " + columns.title(c) + ")").orElse("");
  }
}

package org.nmtsp.io.table.notation;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/** Times such as 1 h 20 min, which all count in the smallest unit that their table has. */
final class Durations {
  private enum Unit {
    S(1, "seconds"),
    MIN(60, "minutes"),
    H(3600, "hours"),
    D(86_400, "days");

    private final long seconds;
    private final String plural;

    Unit(long seconds, String plural) {
      this.seconds = seconds;
      this.plural = plural;
    }
  }

  private static final int LONGEST = 50;
  private static final String PART =
      "(?:(?<%s>\\d{1,9}(?:[.,]\\d\\d?)?) ?(?:%s)\\.?(?:,? (?:and )?)?)?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:PT)?"
              + PART.formatted("D", "days?|d")
              + PART.formatted("H", "hours?|hrs?|h|std")
              + PART.formatted("MIN", "minutes?|mins?|mn|(?<m>m)")
              + PART.formatted("S", "seconds?|secs?|s"));

  /** A time as pandas writes it. */
  private static final Pattern DAYS_AND_CLOCK =
      Pattern.compile("(\\d{1,9}) days?,? (\\d\\d?):(\\d\\d):(\\d\\d(?:\\.\\d{1,9})?)");

  /** A time, with its units from the smallest up. An m for minutes may as well be metres. */
  private record Time(BigDecimal seconds, List<Unit> units, boolean withM) {
    boolean isCompound() {
      return units.size() > 1;
    }

    boolean mayBeMetres() {
      return withM && !isCompound();
    }
  }

  private final Set<Unit> units = EnumSet.noneOf(Unit.class);
  private boolean compound;
  private boolean minutesAsM;

  private Durations() {}

  /** The rows on which a delimiter is tried, with their times in one unit. */
  static List<Row> inOneUnit(List<Row> rows) {
    Durations found = new Durations();
    rows.forEach(found::tally);
    return found.compound ? rows.stream().map(row -> found.convert(row, Unit.S)).toList() : rows;
  }

  /** The grid itself, unless it has a time in two units, or a column of times in different ones. */
  static Grid inOneUnit(Grid grid, List<Row> sample) throws IOException {
    if (sample.stream()
        .noneMatch(
            row ->
                IntStream.range(row.values() == 0 ? 0 : 1, Grid.LEADING_CELLS)
                    .anyMatch(
                        c ->
                            row.kind(c) == Cell.TEXT
                                && time(row.text(c))
                                    .filter(time -> !time.mayBeMetres())
                                    .isPresent()))) {
      return grid;
    }
    Durations found = new Durations();
    grid.scan(
        row -> {
          found.tally(row);
          return true;
        });
    if (!found.compound
        && IntStream.range(1, Grid.LEADING_CELLS).noneMatch(c -> mixesUnits(sample, c))) {
      return grid;
    }
    Unit unit = found.units.iterator().next();
    return new Rewritten(grid, row -> found.convert(row, unit), ", times in " + unit.plural);
  }

  private static boolean mixesUnits(List<Row> rows, int column) {
    return rows.stream()
            .flatMap(row -> time(row.text(column)).stream())
            .filter(time -> !time.mayBeMetres())
            .map(Time::units)
            .distinct()
            .count()
        > 1;
  }

  private void tally(Row row) {
    if (!row.isComment()) {
      row.texts(Cell.TEXT).forEach(text -> time(text).ifPresent(this::tally));
    }
  }

  private void tally(Time time) {
    if (!time.mayBeMetres()) {
      units.addAll(time.units());
      compound |= time.isCompound();
      minutesAsM |= time.withM();
    }
  }

  private Row convert(Row row, Unit unit) {
    List<String> cells = new ArrayList<>();
    for (int c = 0; c < row.written(); c++) {
      String text = row.text(c);
      cells.add(
          time(text)
              .filter(time -> minutesAsM || !time.mayBeMetres())
              .map(time -> time.seconds().divide(BigDecimal.valueOf(unit.seconds)))
              .map(value -> value.stripTrailingZeros().toPlainString() + " " + unit.plural)
              .map(value -> text.contains(",") ? value.replace('.', ',') : value)
              .orElse(text));
    }
    return new Row(row.line(), cells);
  }

  private static Optional<Time> time(String text) {
    Matcher clock = DAYS_AND_CLOCK.matcher(text);
    return clock.matches() ? Optional.of(daysAndClock(clock)) : spelledOut(text);
  }

  private static Time daysAndClock(Matcher clock) {
    List<Unit> units = List.of(Unit.values());
    BigDecimal seconds =
        units.stream()
            .map(
                unit ->
                    new BigDecimal(clock.group(units.size() - units.indexOf(unit)))
                        .multiply(BigDecimal.valueOf(unit.seconds)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Time(seconds, units, false);
  }

  private static Optional<Time> spelledOut(String text) {
    Matcher form = FORM.matcher(text);
    if (text.length() > LONGEST || !form.matches()) {
      return Optional.empty();
    }
    BigDecimal seconds = BigDecimal.ZERO;
    List<Unit> units = new ArrayList<>();
    for (Unit unit : Unit.values()) {
      String part = form.group(unit.name());
      if (part != null) {
        units.add(unit);
        seconds =
            seconds.add(
                new BigDecimal(part.replace(',', '.')).multiply(BigDecimal.valueOf(unit.seconds)));
      }
    }
    return units.isEmpty()
        ? Optional.empty()
        : Optional.of(new Time(seconds, units, form.group("m") != null));
  }
}

package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Quantity;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/** The columns of a list, which has an edge or a place in each row. */
final class Columns {
  private final Table surveyed;
  private final Table table;
  private final int width;
  private final List<String> names;
  private final List<Integer> words = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();

  Columns(Table surveyed) throws IOException {
    this.surveyed = surveyed;
    Multiset<Integer> widths =
        surveyed.body().stream().map(Row::written).collect(ImmutableMultiset.toImmutableMultiset());
    int usual =
        surveyed.grid().delimiter() == Delimiter.NONE
            ? Collections.max(widths)
            : Multisets.copyHighestCountFirst(widths).iterator().next();
    int filled =
        surveyed.body().stream().mapToInt(row -> Math.min(row.width(), usual)).max().orElseThrow();
    Optional<Row> written = surveyed.header();
    if (surveyed.grid().delimiter().isSpace()
        && written.isPresent()
        && written.get().width() > usual) {
      written = SpacedHeader.regroup(surveyed, written.get(), usual);
    }
    // R leaves the column of row names out of the header.
    Optional<Row> header =
        written.filter(
            row ->
                (row.written() >= filled || (row.written() == filled - 1 && !surveyed.repeats(0)))
                    && (row.width() <= usual
                        || row.cells().stream().filter(Role::anyIn).count() >= 2));
    int shift =
        header
                .filter(
                    row -> row.written() < filled && surveyed.grid().delimiter() != Delimiter.NONE)
                .isPresent()
            ? 1
            : 0;
    table = header.isPresent() ? surveyed : surveyed.withoutHeader();
    width = Math.max(filled, header.map(Row::width).orElse(0));
    names =
        IntStream.range(0, width)
            .mapToObj(c -> header.map(row -> row.text(c - shift)).orElse(""))
            .toList();
    for (int c = 0; c < width; c++) {
      int column = c;
      if (table.isText(c)) {
        words.add(c);
      } else if (table.body().stream().anyMatch(row -> row.kind(column) == Cell.NUMBER)) {
        numbers.add(c);
      }
    }
  }

  /** The table with its header, even if that does not name these columns. */
  Table surveyed() {
    return surveyed;
  }

  Table table() {
    return table;
  }

  List<Integer> words() {
    return words;
  }

  List<Integer> numbers() {
    return numbers;
  }

  String name(int column) {
    return names.get(column);
  }

  /** A column for a message. */
  String title(int column) {
    return name(column).isEmpty() ? String.valueOf(column + 1) : quote(name(column));
  }

  String titles(List<Integer> columns) {
    return columns.stream()
        .limit(Grid.LEADING_CELLS)
        .map(this::title)
        .collect(Collectors.joining(", "));
  }

  List<Integer> all() {
    return IntStream.range(0, width).boxed().toList();
  }

  List<Integer> with(Role role, List<Integer> among) {
    return among.stream().filter(c -> role.isIn(name(c))).toList();
  }

  /** The one column in each of two roles. */
  Optional<List<Integer>> pair(Role first, Role second, List<Integer> among) {
    return pair(with(first, among), with(second, among));
  }

  static Optional<List<Integer>> pair(List<Integer> one, List<Integer> other) {
    return one.size() == 1 && other.size() == 1 && !one.equals(other)
        ? Optional.of(List.of(one.get(0), other.get(0)))
        : Optional.empty();
  }

  /** Whether every other column is an index, or has one word throughout, as NetworkX's "{}". */
  boolean hasOnly(List<Integer> taken) {
    return all().stream()
        .filter(c -> !taken.contains(c) && !isIndex(c))
        .allMatch(
            c ->
                !numbers.contains(c)
                    && !Role.WEIGHT.isIn(name(c))
                    && Set.copyOf(table.column(c)).size() == 1);
  }

  /** Whether a column only numbers the rows. */
  boolean isIndex(int column) {
    return Role.INDEX.isIn(name(column))
        || (column == 0
            && name(0).isEmpty()
            && Table.isSequence(table.column(0).subList(0, table.head().size()))
            && table.header().isPresent());
  }

  /** Whether a column's words are mostly like "1 hour 5 mins". */
  boolean startsWithDigits(int column) {
    return words.contains(column) && isMostly(column, text -> text.matches("\\W?\\d.*"));
  }

  /** The column that gives the unit of another: the next one, or else the only one of its kind. */
  Optional<Integer> unitsOf(int column, List<Integer> taken) {
    List<Integer> units =
        words.stream()
            .filter(c -> !taken.contains(c))
            .filter(c -> Role.UNIT.isIn(name(c)) || isMostly(c, Quantity::isUnit))
            .toList();
    if (units.contains(column + 1)) {
      return Optional.of(column + 1);
    }
    return units.stream()
        .filter(c -> units.size() == 1 && (!numbers.contains(c - 1) || taken.contains(c - 1)))
        .findFirst();
  }

  /** Whether most of a column's first cells pass a test. */
  boolean isMostly(int column, Predicate<String> test) {
    List<Row> rows = table.head();
    return 2 * rows.stream().map(row -> row.text(column)).filter(test).count() > rows.size();
  }

  /** The column that a flag names by its name or its number from 1. */
  int find(Hint hint, String wanted) {
    List<Integer> named =
        all().stream().filter(c -> name(c).equalsIgnoreCase(Cell.clean(wanted))).toList();
    long number = Numerals.whole(wanted);
    if (named.size() == 1) {
      return named.get(0);
    }
    if (named.isEmpty() && number >= 1 && number <= width) {
      return (int) number - 1;
    }
    throw table.fault(
        "--%s %s".formatted(hint, quote(wanted))
            + (named.isEmpty()
                ? " is none of the columns " + titles(all())
                : " names several columns; give its number"));
  }

  /** The columns that the user chose, if any. */
  List<Integer> chosen() {
    List<Integer> chosen =
        Hint.COLUMNS.of(table.source()).stream()
            .flatMap(list -> Splitter.on(',').trimResults().splitToStream(list))
            .map(name -> find(Hint.COLUMNS, name))
            .toList();
    if (chosen.size() == 1 || chosen.size() > 3 || Set.copyOf(chosen).size() < chosen.size()) {
      throw new InputException("--columns takes two different columns, or three for x, y and z");
    }
    return chosen;
  }

  /**
   * Goes through the rows of the list. Next to the body, a row without numbers is one of them,
   * unless it gives units or reads like a note.
   *
   * @return the rows outside the body that were taken
   */
  @CanIgnoreReturnValue
  List<Row> scan(Consumer<Row> visitor) throws IOException {
    long headerLine = table.header().map(Row::line).orElse(Long.MAX_VALUE);
    List<Row> before =
        table.above().stream()
            .filter(
                row ->
                    row.line() > headerLine
                        && isEntry(row)
                        && (row.values() > 0
                            || isMistyped(row)
                            || numbers.stream().allMatch(c -> row.kind(c) == Cell.BLANK)))
            .toList();
    long last = table.body().get(table.body().size() - 1).line();
    List<Row> after =
        IntStream.range(0, table.below().size())
            .takeWhile(
                i -> table.below().get(i).line() == last + i + 1 && isEntry(table.below().get(i)))
            .mapToObj(table.below()::get)
            .toList();
    Consumer<Row> checked =
        row -> {
          checkLength(row);
          visitor.accept(row);
        };
    before.forEach(checked);
    table.scan(checked);
    after.forEach(checked);
    return Stream.concat(before.stream(), after.stream()).toList();
  }

  /** Whether a row has words for numbers, but shares a name with the rows of the body. */
  private boolean isMistyped(Row row) {
    return words.stream()
        .anyMatch(
            c ->
                words.stream()
                    .anyMatch(
                        other ->
                            !row.text(c).isEmpty() && table.column(other).contains(row.text(c))));
  }

  private boolean isEntry(Row row) {
    String first = row.text(row.next(0));
    boolean note =
        first.contains(":")
            || Ascii.equalsIgnoreCase(first, "EOF")
            || Totals.isFooter(row)
            || (table.grid().delimiter().isSpace()
                ? row.width() > width || (row.values() == 0 && row.width() > 2)
                : row.filled() == 1 && CharMatcher.is(' ').countIn(first) >= 2);
    return !note && (words.isEmpty() ? row.values() > 0 : row.kind(words.get(0)) == Cell.TEXT);
  }

  private void checkLength(Row row) {
    int needed = numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1) + 1;
    boolean isShort = row.written() < needed && table.grid().delimiter() != Delimiter.NONE;
    if (isShort || (row.width() > width && table.grid().delimiter() != Delimiter.NONE)) {
      throw table.fault(
          row,
          "the row has %s cells where others have %s, so column "
                  .formatted(isShort ? row.written() : row.width(), width)
              + (isShort
                  ? title(row.written()) + " is missing"
                  : (width + 1) + " is one too many; quote a cell that holds the delimiter"));
    }
  }
}

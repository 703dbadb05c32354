package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/**
 * A grid after its survey.
 *
 * @param above the rows before the body, other than the header
 * @param body the rows from the first value to the last; of a long table only some, in outline
 * @param muted the comments that have the form of a row of the body
 * @param size the number of rows in the body
 */
record Table(
    Source source,
    Grid grid,
    Numerals numerals,
    Optional<Row> header,
    List<Row> above,
    List<Row> body,
    List<Row> below,
    List<Row> muted,
    long size) {
  /** The first rows of the body, which are whole. */
  List<Row> head() {
    long before = above.size() + 2L;
    return body.subList(0, (int) Math.min(body.size(), Math.max(1, Grid.WHOLE_ROWS - before)));
  }

  /** The same table with the first row of its body as the header. */
  Table withHeader() {
    return withoutHeader().fromSecondRow(Optional.of(body.get(0)));
  }

  /** The same table with the header as a mere title. */
  Table withoutHeader() {
    List<Row> titles = Stream.concat(above.stream(), header.stream()).toList();
    return new Table(source, grid, numerals, Optional.empty(), titles, body, below, muted, size);
  }

  /** The same table without the first row of its body. */
  Table withoutFirstRow() {
    return fromSecondRow(header);
  }

  private Table fromSecondRow(Optional<Row> names) {
    List<Row> rest = body.subList(1, body.size());
    return new Table(source, grid, numerals, names, above, rest, below, muted, size - 1);
  }

  /** Whether most of a column's filled cells are words. */
  boolean isText(int column) {
    List<Row> rows = column < Grid.LEADING_CELLS ? body : head();
    return rows.stream().filter(row -> row.kind(column) == Cell.TEXT).count()
        > rows.stream().filter(row -> row.kind(column) == Cell.NUMBER).count();
  }

  boolean isBlank(int column) {
    return column(column).stream().allMatch(String::isEmpty);
  }

  boolean repeats(int column) {
    return Set.copyOf(column(column)).size() < body.size();
  }

  /** Whether a column gives each row a whole number of its own. */
  boolean isIdentifier(int column) {
    return column(column).stream()
            .mapToLong(Numerals::whole)
            .filter(id -> id >= 0)
            .distinct()
            .count()
        == body.size();
  }

  /** The column after the last value of any row. */
  private int end() {
    return body.stream().mapToInt(Row::end).max().orElseThrow();
  }

  /** The number of leading columns up to the last one of words that values follow. */
  int textColumns() {
    return IntStream.range(0, Math.min(Grid.LEADING_CELLS, end()))
            .filter(this::isText)
            .max()
            .orElse(-1)
        + 1;
  }

  /** Whether the header names most of the rows, as only that of a matrix does. */
  boolean namesItsRows() {
    Set<String> names = PlaceNames.headerKeys(this);
    return IntStream.concat(
            IntStream.range(0, textColumns()), IntStream.of(body.get(0).width() - 1))
        .filter(this::isText)
        .mapToLong(
            c -> column(c).stream().map(Cell::key).distinct().filter(names::contains).count())
        .anyMatch(named -> named >= Math.min(2, size) && 2 * named >= size);
  }

  /** Whether a column, such as a population, comes before those that are named after the rows. */
  boolean isAttribute(int column) {
    if (!namesItsRows() || grid.delimiter().isSpace()) {
      return false;
    }
    Row names = header.orElseThrow();
    Set<String> rows =
        IntStream.range(0, textColumns())
            .boxed()
            .flatMap(c -> column(c).stream())
            .map(Cell::key)
            .collect(Collectors.toSet());
    long after = names.cellsFrom(column + 1).stream().map(Cell::key).filter(rows::contains).count();
    String name = names.text(column);
    boolean square = names.width() == end() && body.get(0).end() == end() && after == size;
    // A triangle may lack its first row or last column, so its labels need names of their own.
    boolean triangle =
        names.width() >= end()
            && after >= size - 1
            && body.get(0).end() < end()
            && names.kind(0) == Cell.TEXT;
    boolean spare = end() - column > size && (square || triangle);
    boolean known =
        triangle
            && names.width() - column > size
            && (Role.ATTRIBUTE.isIn(name) || Role.INDEX.isIn(name));
    return !rows.contains(Cell.key(name)) && (spare || known);
  }

  /** Whether a column is named like a demand, and a column for each row comes before it. */
  boolean isTrailingAttribute(int column) {
    return header.filter(names -> Role.ATTRIBUTE.isIn(names.text(column))).isPresent()
        && !grid.delimiter().isSpace()
        && namesItsRows()
        && column >= textColumns() + size
        && IntStream.range(0, textColumns())
            .noneMatch(c -> column(c).contains(header.get().text(column)));
  }

  List<String> column(int column) {
    return Lists.transform(body, row -> row.text(column));
  }

  /** Whether some texts count up from 0 or 1. */
  static boolean isSequence(List<String> texts) {
    long start = texts.isEmpty() ? -1 : Numerals.whole(texts.get(0));
    return (start == 0 || start == 1)
        && IntStream.range(0, texts.size())
            .allMatch(i -> Numerals.whole(texts.get(i)) == start + i);
  }

  /** Goes through the whole rows between two lines. */
  void scan(long firstLine, long lastLine, Consumer<Row> visitor) throws IOException {
    grid.scan(
        row -> {
          if (row.line() >= firstLine && row.line() <= lastLine && grid.counts(row)) {
            visitor.accept(row);
          }
          return row.line() <= lastLine;
        });
  }

  void scan(Consumer<Row> visitor) throws IOException {
    scan(body.get(0).line(), body.get(body.size() - 1).line(), visitor);
  }

  Numerals.Mark mark() {
    Delimiter delimiter = grid.delimiter();
    return Hint.DECIMAL
        .of(source, Numerals.Mark.class)
        .orElseGet(
            () ->
                numerals.mark(
                    this::fault,
                    delimiter == Delimiter.COMMA || delimiter.isSpace() || grid.hasRecords(),
                    "name the decimal mark with --decimal point or --decimal comma"));
  }

  /**
   * The number in a cell, whose text without any unit is given. The place is put into words only
   * for an error.
   */
  BigDecimal number(Row row, int column, String bare, Numerals.Mark mark, Supplier<String> place) {
    return Numerals.parse(bare, mark)
        .orElseThrow(
            () -> fault(row, place.get() + ": " + whyNoNumber(row.text(column), bare, mark)));
  }

  private static String whyNoNumber(String text, String bare, Numerals.Mark mark) {
    if (Cell.of(bare) == Cell.NUMBER) {
      return "%s does not go with a decimal %s; write all numbers one way, or give --decimal"
          .formatted(quote(text), Ascii.toLowerCase(mark.name()));
    }
    if (text.startsWith("=")) {
      return quote(text)
          + " is a formula that was never computed; open the file in a spreadsheet, recalculate and"
          + " save it";
    }
    return bare.isEmpty() ? "the cell is empty" : quote(text) + " is not a number";
  }

  InputException fault(Row row, String cause) {
    return grid.numbering().fault(source.name(), row.line(), cause);
  }

  /** Such as "line 3". */
  String position(Row row) {
    return grid.numbering().name(row.line());
  }

  InputException fault(String cause) {
    return new InputException(source.name() + ": " + cause);
  }

  /** Records how the table was read, and which rows were not. */
  void describe(Findings findings, String reading, Collection<Row> used) {
    List<Row> unread =
        Streams.concat(above.stream(), muted.stream(), below.stream())
            .filter(row -> !used.contains(row) && !row.text(0).startsWith("sep="))
            .toList();
    String decimals = mark() == Numerals.Mark.COMMA ? ", decimal comma" : "";
    findings.readAs(reading + "; " + grid.description() + decimals + skipped(unread));
  }

  private static String skipped(List<Row> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    String others = rows.size() == 2 ? "line " + rows.get(1).line() : (rows.size() - 1) + " more";
    return "; skipped line %s %s%s"
        .formatted(rows.get(0).line(), rows.get(0), rows.size() == 1 ? "" : " and " + others);
  }

  /** The file's name without its folder and extensions. */
  String name() {
    String file = source.name().replaceFirst("(?s).*[/\\\\]", "");
    return file.replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
  }
}

package org.nmtsp.io.table;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.core.io.Hint;

/** Decides whether a table is a matrix, and which of its numbers are labels. */
final class Shapes {
  /** A first row 0, 1, 2, ... is taken for weights only if it is shorter than this. */
  private static final int SUSPECT_SEQUENCE = 6;

  private Shapes() {}

  /** The number of leading columns up to the end of the first run of words. */
  static int textColumns(Table table) {
    int column = 0;
    while (column < Survey.LEADING_CELLS
        && !table.isText(column)
        && (isBlank(table, column) || (column < 3 && isIdentifier(table, column)))) {
      column++;
    }
    int start = column;
    while (column < Survey.LEADING_CELLS && table.isText(column)) {
      column++;
    }
    return column == start || table.body().stream().mapToInt(Row::end).max().orElseThrow() <= column
        ? 0
        : column;
  }

  private static boolean isBlank(Table table, int column) {
    return table.column(column).stream().allMatch(String::isEmpty);
  }

  private static boolean isIdentifier(Table table, int column) {
    return table.column(column).stream()
            .mapToLong(Numerals::whole)
            .filter(id -> id >= 0)
            .distinct()
            .count()
        == table.body().size();
  }

  /** Whether the header names most of the rows, as only that of a matrix does. */
  static boolean namesItsRows(Table table) {
    Set<String> names = PlaceNames.headerKeys(table);
    return IntStream.concat(
            IntStream.range(0, textColumns(table)), IntStream.of(table.body().get(0).width() - 1))
        .filter(table::isText)
        .anyMatch(
            column -> {
              long named =
                  table.column(column).stream()
                      .map(Cell::key)
                      .distinct()
                      .filter(names::contains)
                      .count();
              return named >= Math.min(2, table.size()) && 2 * named >= table.size();
            });
  }

  static Optional<Shape> find(Table table, boolean declared) {
    boolean certain = declared || namesItsRows(table);
    if (table.size() > table.body().size()) {
      return Optional.empty();
    }
    if (table.body().size() < 3
        || Table.saysHeader(table.source()).isPresent()
        || namesItsRows(table)
        || !startsWithNumberedHeader(table)) {
      return withLabels(table, certain);
    }
    Optional<Shape> bare = withLabels(table, false);
    Optional<Shape> headed =
        withLabels(table.withHeader(), false)
            .or(
                () ->
                    bare.isEmpty()
                        ? withLabels(table.withHeader(), certain || isCornerNamed(table))
                        : Optional.empty());
    if (bare.isEmpty() || headed.isEmpty()) {
      return headed.or(() -> withLabels(table, certain));
    }
    // The first row of a symmetric matrix repeats its first column, just as a header does.
    Row first = table.body().get(0);
    int corner = bare.get().labels();
    List<String> rest = first.cells().subList(Math.min(corner + 1, first.width()), first.width());
    Row second = table.body().get(1);
    boolean cornerIsDiagonal =
        bare.get().fitsFirstRow()
            && (bare.get().strict()
                || (first.kind(corner) == second.kind(corner + 1)
                    && Numerals.isZero(first.text(corner))
                        == Numerals.isZero(second.text(corner + 1))));
    if (!cornerIsDiagonal
        || (first.kind(corner) == Cell.BLANK && Table.isSequence(rest) && rest.size() > 2)) {
      return headed;
    }
    if (bare.get().strict()
        && first.filled() > 2
        && Table.isSequence(first.cells().subList(first.next(0), first.width()))) {
      if (headed.get().form() == Shape.Form.CUT_UPPER
          || headed.get().labels() > 0
          || !headed.get().strict()) {
        return headed;
      }
      throw table.fault(
          first,
          "the first row may number the columns (--header yes) or hold weights (--header no)");
    }
    boolean ascending =
        Comparators.isInStrictOrder(
            Lists.transform(rest, Numerals::whole), Comparator.naturalOrder());
    if (first.width() >= SUSPECT_SEQUENCE
        && (first.kind(corner) == Cell.NUMBER ? Table.isSequence(rest) : ascending)) {
      throw table.fault(
          first, "the first row and column may be labels (--header yes) or weights (--header no)");
    }
    return bare;
  }

  private static boolean isCornerNamed(Table table) {
    return table.body().get(0).kind(0) != Cell.NUMBER && table.body().get(1).kind(0) == Cell.NUMBER;
  }

  /** Whether the first row counts up, or holds the numbers that the rows below it start with. */
  private static boolean startsWithNumberedHeader(Table table) {
    Row first = table.body().get(0);
    List<String> numbers =
        IntStream.range(0, first.width())
            .filter(c -> first.kind(c) == Cell.NUMBER)
            .mapToObj(first::text)
            .toList();
    if (Set.copyOf(numbers).size() < Math.max(numbers.size(), first.kind(0) == Cell.NUMBER ? 3 : 2)
        || numbers.stream().anyMatch(text -> Numerals.whole(text) < 0)) {
      return false;
    }
    Table rest = table.withHeader();
    return Table.isSequence(numbers)
        || IntStream.range(0, 3)
            .anyMatch(
                column ->
                    isIdentifier(rest, column)
                        && numbers.size() == rest.size()
                        && Set.copyOf(rest.column(column)).containsAll(numbers));
  }

  private static Optional<Shape> withLabels(Table table, boolean certain) {
    Optional<Integer> given = Table.count(table.source(), Hint.LABELS);
    if (given.isPresent()) {
      return given.get() > Survey.LEADING_CELLS
          ? Optional.empty()
          : Shape.fit(table, given.get(), certain);
    }
    int words = textColumns(table);
    List<Shape> shapes = new ArrayList<>();
    // What the diagonal shows comes first: a matrix that is known to be one fits in more ways.
    for (boolean anyDiagonal : certain ? List.of(false, true) : List.of(false)) {
      for (int labels = words; labels < Survey.LEADING_CELLS; labels++) {
        Shape.fit(table, labels, anyDiagonal).ifPresent(shapes::add);
        if (!isBlank(table, labels)
            && !isIdentifier(table, labels)
            && !isAttribute(table, labels)) {
          break;
        }
      }
      if (!shapes.isEmpty()) {
        break;
      }
    }
    if (shapes.size() < 2) {
      return shapes.stream().findFirst().map(Shapes::checkLabels);
    }
    // A triangle without its first column is still a triangle.
    Shape first = shapes.get(0);
    List<String> column = table.column(first.labels());
    if (isAttribute(table, first.labels())
        || (words == 0
            && table.header().isPresent()
            && isIdentifier(table, first.labels())
            && (Table.isSequence(column) || table.header().get().cells().containsAll(column)))) {
      return Optional.of(shapes.get(1));
    }
    if (words == 0 && column.size() > 2 && Table.isSequence(column) && first.strict()) {
      throw table.fault(
          "the first column may be labels (--labels "
              + shapes.get(1).labels()
              + ") or weights (--labels "
              + first.labels()
              + ")");
    }
    return Optional.of(first);
  }

  /** A matrix that lost its first row looks like one whose first column holds labels. */
  private static Shape checkLabels(Shape shape) {
    Table table = shape.table();
    if (shape.labels() == 1
        && isIdentifier(table, 0)
        && !PlaceNames.headerKeys(table).containsAll(table.column(0))
        && !Comparators.isInOrder(
            Lists.transform(table.column(0), Numerals::whole), Comparator.naturalOrder())) {
      throw table.fault(
          "there is one column more than rows; a row is missing, or the first column holds labels"
              + " (--labels 1)");
    }
    return shape;
  }

  /** Whether a column, such as a population, comes before those that are named after the rows. */
  private static boolean isAttribute(Table table, int column) {
    if (!namesItsRows(table) || table.grid().delimiter().isSpace()) {
      return false;
    }
    Row header = table.header().orElseThrow();
    int end = table.body().stream().mapToInt(Row::end).max().orElseThrow();
    Set<String> rows =
        IntStream.range(0, textColumns(table))
            .boxed()
            .flatMap(c -> table.column(c).stream())
            .map(Cell::key)
            .collect(Collectors.toSet());
    return header.width() == end
        && end - column > table.size()
        && !rows.contains(Cell.key(header.text(column)))
        && header.cells().subList(column + 1, end).stream()
                .map(Cell::key)
                .filter(rows::contains)
                .count()
            == table.size()
        && table.body().get(0).end() == end;
  }
}

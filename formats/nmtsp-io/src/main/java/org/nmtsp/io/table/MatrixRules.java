package org.nmtsp.io.table;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.Layout;

/** The rules that read a table as a matrix. They differ in which numbers they take for labels. */
final class MatrixRules {
  /** A first row 0, 1, 2, ... is taken for weights only if it is shorter than this. */
  private static final int SUSPECT_SEQUENCE = 6;

  private MatrixRules() {}

  /** Whether a flag or the header shows a matrix, whatever is on its diagonal. */
  static boolean isCertain(Table table) {
    return Hint.LAYOUT.of(table.source(), Layout.class).equals(Optional.of(Layout.MATRIX))
        || table.namesItsRows();
  }

  /** A square or a triangle, as it stands or else with its wrapped rows joined. */
  static List<Reading> matrix(Columns columns) throws IOException {
    Table table = columns.surveyed();
    boolean certain = isCertain(table);
    List<Shape> shapes =
        Unwrapped.hollowSize(table).isPresent() ? List.of() : shapes(table, certain);
    Optional<Unwrapped> joined = shapes.isEmpty() ? Unwrapped.of(table) : Optional.empty();
    boolean listLike =
        columns.all().size() <= 3
            && table.body().get(0).width() > 1
            && table.head().stream().map(Row::width).distinct().count() == 1;
    if (joined.isPresent() && (certain || joined.get().length() == 0 || !listLike)) {
      Table whole = Survey.of(table.source(), joined.get());
      shapes = shapes(whole, whole.namesItsRows());
    }
    if (!shapes.isEmpty() && Hint.WEIGHT.of(table.source()).isPresent()) {
      throw table.fault(
          "is a single matrix, so --weight has nothing to choose; give --layout edges if it lists"
              + " edges");
    }
    return Lists.transform(shapes, Reading::of);
  }

  /** The shapes with the first row as weights, and those with it as a header of numbers. */
  private static List<Shape> shapes(Table table, boolean certain) {
    if (table.size() > table.body().size()) {
      return List.of();
    }
    if (!mayHaveNumberedHeader(table)) {
      return labelled(table, certain);
    }
    List<Shape> bare = labelled(table, false);
    boolean cornerNamed =
        table.body().get(0).kind(0) != Cell.NUMBER && table.body().get(1).kind(0) == Cell.NUMBER;
    List<Shape> headed = labelled(table.withHeader(), bare.isEmpty() && (certain || cornerNamed));
    if (headed.isEmpty()) {
      return labelled(table, certain);
    }
    List<Shape> fitting = new ArrayList<>();
    bare.stream().filter(shape -> startsWithWeights(shape, headed.get(0))).forEach(fitting::add);
    if (fitting.stream().allMatch(shape -> isCountingTip(shape) || isCountingRow(shape))) {
      fitting.addAll(headed);
    }
    return fitting;
  }

  /** Whether the first row counts up, or holds the numbers that the rows below it start with. */
  private static boolean mayHaveNumberedHeader(Table table) {
    Row first = table.body().get(0);
    List<String> numbers = first.texts(Cell.NUMBER).toList();
    if (table.body().size() < 3
        || Hint.HEADER.answer(table.source()).isPresent()
        || table.namesItsRows()
        || Set.copyOf(numbers).size()
            < Math.max(numbers.size(), first.kind(0) == Cell.NUMBER ? 3 : 2)
        || numbers.stream().anyMatch(text -> Numerals.whole(text) < 0)) {
      return false;
    }
    Table rest = table.withHeader();
    return Table.isSequence(numbers)
        || IntStream.range(0, 3)
            .filter(c -> rest.isIdentifier(c) && numbers.size() == rest.size())
            .anyMatch(c -> Set.copyOf(rest.column(c)).containsAll(numbers));
  }

  /** The first row of a symmetric matrix repeats its first column, just as a header does. */
  private static boolean startsWithWeights(Shape bare, Shape headed) {
    Row first = bare.table().body().get(0);
    Row second = bare.table().body().get(1);
    int c = bare.labels();
    boolean cornerLikeDiagonal =
        first.kind(c) == second.kind(c + 1)
            && Numerals.isZero(first.text(c)) == Numerals.isZero(second.text(c + 1));
    List<String> rest = first.cellsFrom(c + 1);
    boolean countsAfterBlank =
        first.kind(c) == Cell.BLANK && rest.size() > 2 && Table.isSequence(rest);
    boolean headedIsAsBare =
        headed.strict() && headed.labels() == 0 && headed.form() != Shape.Form.CUT_UPPER;
    return bare.fitsFirstRow()
        && (bare.strict() || cornerLikeDiagonal)
        && !countsAfterBlank
        && (headedIsAsBare || !isCountingTip(bare));
  }

  /** Whether a triangle without a diagonal starts with 1, 2, 3. */
  private static boolean isCountingTip(Shape shape) {
    Row first = shape.table().body().get(0);
    return shape.strict() && first.filled() > 2 && Table.isSequence(first.cellsFrom(first.next(0)));
  }

  /** Whether a long first row counts up, or ascends after a corner without a number. */
  private static boolean isCountingRow(Shape shape) {
    Row first = shape.table().body().get(0);
    List<String> rest = first.cellsFrom(shape.labels() + 1);
    return first.width() >= SUSPECT_SEQUENCE
        && (first.kind(shape.labels()) == Cell.NUMBER
            ? Table.isSequence(rest)
            : Comparators.isInStrictOrder(
                Lists.transform(rest, Numerals::whole), Comparator.naturalOrder()));
  }

  /** The shapes after each number of columns that may hold labels. */
  private static List<Shape> labelled(Table table, boolean certain) {
    Optional<Integer> given = Hint.LABELS.count(table.source());
    if (given.isPresent()) {
      return given.filter(labels -> labels <= Grid.LEADING_CELLS).stream()
          .flatMap(labels -> Shape.fit(table, labels, certain).stream())
          .toList();
    }
    // What the diagonal shows comes first: a matrix that is known to be one fits in more ways.
    List<Shape> quiet = fits(table, false);
    List<Shape> shapes = quiet.isEmpty() && certain ? fits(table, true) : quiet;
    if (shapes.size() < 2) {
      shapes.forEach(MatrixRules::checkNoRowIsLost);
      return shapes;
    }
    // A triangle without its first column is still a triangle.
    int first = 0;
    while (first < shapes.size() - 1 && startsWithLabels(shapes.get(first))) {
      first++;
    }
    return shapes.subList(first, first == 0 && startsWithCounting(shapes.get(0)) ? 2 : first + 1);
  }

  private static List<Shape> fits(Table table, boolean anyDiagonal) {
    List<Shape> shapes = new ArrayList<>();
    for (int c = table.textColumns(); c < Grid.LEADING_CELLS; c++) {
      Shape.fit(table, c, anyDiagonal).ifPresent(shapes::add);
      if (!table.isBlank(c) && !table.isIdentifier(c) && !table.isAttribute(c)) {
        break;
      }
    }
    return shapes;
  }

  /** Whether the header shows that a shape's first column of weights is none. */
  private static boolean startsWithLabels(Shape shape) {
    Table table = shape.table();
    List<String> column = table.column(shape.labels());
    return table.isAttribute(shape.labels())
        || (table.textColumns() == 0
            && IntStream.range(0, shape.labels()).allMatch(table::isBlank)
            && table.isIdentifier(shape.labels())
            && table.header().stream()
                .anyMatch(row -> Table.isSequence(column) || row.cells().containsAll(column)));
  }

  /** Whether the first column of a triangle without names and diagonal is 1, 2, 3. */
  private static boolean startsWithCounting(Shape shape) {
    return shape.strict()
        && shape.rows() > 2
        && shape.table().textColumns() == 0
        && Table.isSequence(shape.table().column(shape.labels()));
  }

  /** A matrix that lost its first row looks like one whose first column holds labels. */
  private static void checkNoRowIsLost(Shape shape) {
    Table table = shape.table();
    if (shape.labels() == 1
        && table.isIdentifier(0)
        && !PlaceNames.headerKeys(table).containsAll(table.column(0))
        && !Comparators.isInOrder(
            Lists.transform(table.column(0), Numerals::whole), Comparator.naturalOrder())) {
      throw table.fault(
          "there is one column more than rows; a row is missing, or the first column holds labels"
              + " (--labels 1)");
    }
  }
}

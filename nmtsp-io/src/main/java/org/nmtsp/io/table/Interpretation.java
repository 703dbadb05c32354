package org.nmtsp.io.table;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Hint;

/** Decides what a table is, and reads it as that. */
final class Interpretation {
  private Interpretation() {}

  static Instance read(Source source, Grid grid, Monitor monitor) throws IOException {
    Table table = Survey.of(source, grid);
    Optional<Layout> declared = Hint.LAYOUT.of(source, Layout.class);
    Row first = table.body().get(0);
    boolean counted = startsWithCount(table);
    if (counted) {
      table = table.withoutFirstRow();
    }
    if (Table.saysHeader(source).orElse(false) && table.header().isEmpty() && table.size() > 1) {
      table = table.withHeader();
    }
    Instance instance = read(table, declared, monitor);
    int n = instance.graph().size();
    long rows = table.size();
    // A count of points may be followed by their dimension.
    boolean planar =
        first.width() == 2
            && Numerals.whole(first.text(0)) == n
            && Numerals.whole(first.text(1)) == 2;
    if (counted
        && !planar
        && first.cells().stream()
            .mapToLong(Numerals::whole)
            .anyMatch(count -> count != n && count != rows)) {
      throw table.fault(
          first,
          first
              + " is not the number of places, "
              + n
              + ", or of rows, "
              + rows
              + "; give --skip "
              + first.line()
              + " if it is no count");
    }
    return instance;
  }

  /** Whether the first row is just a count or two, and not the tip of a triangle. */
  private static boolean startsWithCount(Table table) {
    Row first = table.body().get(0);
    if (table.size() < 2
        || first.width() > 2
        || first.cells().stream().anyMatch(cell -> Numerals.whole(cell) < 1)) {
      return false;
    }
    Row second = table.body().get(1);
    Row last = table.body().get(table.body().size() - 1);
    if (first.width() == 2) {
      return second.width() > 2
          && second.width() == last.width()
          && table.size() > 3
          && !Table.isSequence(first.cells());
    }
    boolean grows =
        IntStream.range(0, table.body().size())
                    .filter(i -> table.body().get(i).width() == i + 1)
                    .count()
                * 3
            > 2 * table.size();
    return !grows || (second.kind(0) == Cell.TEXT);
  }

  private static Instance read(Table table, Optional<Layout> declared, Monitor monitor)
      throws IOException {
    if (declared.isPresent() && declared.get() != Layout.MATRIX) {
      Columns columns = new Columns(table);
      return readList(columns, ListLayouts.declared(columns, declared.get()), monitor);
    }
    boolean matrix = declared.isPresent() || Shapes.namesItsRows(table);
    Columns columns = new Columns(table);
    Optional<ListLayouts.Choice> named = matrix ? Optional.empty() : ListLayouts.byHeader(columns);
    if (named.isPresent() && !hasZeroDiagonal(table)) {
      return readList(columns, ListLayouts.declared(columns, named.get().layout()), monitor);
    }
    Optional<Shape> shape = Shapes.find(table, declared.isPresent());
    if (shape.isEmpty()) {
      Optional<Unwrapped> unwrapped = Unwrapped.of(table);
      if (unwrapped.isPresent()
          && (matrix
              || unwrapped.get().length() == 0
              || columns.all().size() > 3
              || table.head().stream().mapToInt(Row::width).distinct().count() > 1)) {
        shape = Shapes.find(Survey.of(table.source(), unwrapped.get()), false);
      }
    }
    if (shape.isPresent()) {
      if (Hint.WEIGHT.of(table.source()).isPresent()) {
        throw table.fault(
            "is a single matrix, so --weight has nothing to choose; give --layout edges if it lists"
                + " edges");
      }
      return new Matrix(shape.get()).read(monitor);
    }
    Optional<ListLayouts.Choice> choice =
        matrix ? Optional.empty() : ListLayouts.byContent(columns);
    return readList(columns, choice.orElseThrow(() -> noMatrix(table, columns)), monitor);
  }

  /** Three places called X, Y and Z are not three axes. */
  private static boolean hasZeroDiagonal(Table table) {
    int n = table.body().size();
    return n > 2
        && table.body().get(0).width() == n
        && IntStream.range(0, n)
            .allMatch(
                i ->
                    Numerals.isZero(table.body().get(i).text(i))
                        && table.body().get(i).text(0).equals(table.body().get(0).text(i)));
  }

  private static Instance readList(Columns columns, ListLayouts.Choice choice, Monitor monitor)
      throws IOException {
    return choice.layout() == Layout.EDGES
        ? new EdgeList(columns, choice.columns()).read(monitor)
        : Coordinates.read(columns, choice, monitor);
  }

  private static InputException noMatrix(Table table, Columns columns) {
    int numbers = columns.numbers().size();
    if (numbers > Survey.LEADING_CELLS) {
      WeightTable.checkSize(table.source().name(), Math.min(table.size(), numbers));
    }
    if (numbers == table.size() && Shape.fit(table, Shapes.textColumns(table), true).isPresent()) {
      return table.fault(
          "the table is square, but its diagonal is not empty or 0; give --layout matrix to ignore"
              + " the diagonal, or --header yes and --labels 1 if it has labels");
    }
    Row first = table.body().get(0);
    return table.fault(
        first,
        "from here on are "
            + table.size()
            + " rows and "
            + numbers
            + " columns of numbers, which is no square, no triangle and no list of edges or points;"
            + " if rows or columns hold something else, give --skip, --header, --labels or"
            + " --layout");
  }
}

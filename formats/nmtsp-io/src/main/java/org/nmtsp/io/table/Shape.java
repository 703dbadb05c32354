package org.nmtsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;

/**
 * Where the cells of a matrix lie in a table.
 *
 * @param labels the number of columns before the weights
 * @param limit the first column after the weights that holds totals or notes
 * @param strict whether a triangle lacks its diagonal, and so has a row fewer than places
 */
record Shape(Table table, Form form, int labels, int limit, boolean strict) {
  enum Form {
    SQUARE,
    /** Each row leaves out its cell of the diagonal, as a blank between spaces does. */
    HOLLOW,
    LOWER,
    /** Each row starts under its own column. */
    UPPER,
    /** Each row starts at the left. */
    PACKED_UPPER,
    /** Like UPPER without the last row, but with the first place's column. */
    CUT_UPPER
  }

  private static final int SMALL = 4;
  private static final int LARGE_DIAGONAL = 999;

  int rows() {
    return table.body().size();
  }

  int size() {
    return strict ? rows() + 1 : rows();
  }

  /** The place of the body's row i. */
  int place(int i) {
    return strict && form == Form.LOWER ? i + 1 : i;
  }

  /** The place of cell j, counted after the labels, of the body's row i. */
  int column(int i, int j) {
    return switch (form) {
      case SQUARE, LOWER, CUT_UPPER -> j;
      case HOLLOW -> j < i ? j : j + 1;
      case UPPER -> strict ? j + 1 : j;
      case PACKED_UPPER -> strict ? i + j + 1 : i + j;
    };
  }

  /** The number of cells that the body's row i has after its labels. */
  int cells(int i) {
    return switch (form) {
      case SQUARE, UPPER -> rows();
      case HOLLOW -> rows() - 1;
      case LOWER -> i + 1;
      case PACKED_UPPER -> rows() - i;
      case CUT_UPPER -> rows() + 1;
    };
  }

  /**
   * The shape that most rows have after so many label columns. Reading names the rows that differ.
   *
   * @param certain whether the table is known to be a matrix, whatever is on its diagonal
   */
  static Optional<Shape> fit(Table table, int labels, boolean certain) {
    int limit = limit(table, labels);
    if (table.body().stream().allMatch(row -> Math.min(row.end(), limit) <= labels)) {
      return Optional.empty();
    }
    for (Form form :
        List.of(
            Form.LOWER, Form.UPPER, Form.PACKED_UPPER, Form.CUT_UPPER, Form.SQUARE, Form.HOLLOW)) {
      Shape shape = new Shape(table, form, labels, limit, false);
      if (shape.holds(certain)) {
        boolean strict =
            switch (form) {
              case SQUARE, HOLLOW -> false;
              case CUT_UPPER -> true;
              default -> !shape.hasQuietDiagonal() && !shape.isNamedOnDiagonal();
            };
        return Optional.of(new Shape(table, form, labels, limit, strict));
      }
    }
    return Optional.empty();
  }

  private static int limit(Table table, int labels) {
    int width = table.head().stream().mapToInt(Row::width).max().orElseThrow();
    int limit = width;
    while (limit > labels
        && (table.isText(limit - 1)
            || table.isTrailingAttribute(limit - 1)
            || Totals.isColumn(
                table, table.header().isPresent() ? table.header().get().text(limit - 1) : ""))) {
      limit--;
    }
    return limit < width ? limit : Integer.MAX_VALUE;
  }

  private int extent(int i) {
    return Math.max(0, Math.min(table.body().get(i).end(), limit) - labels);
  }

  /** Whether the first row has as many cells as the shape gives it. */
  boolean fitsFirstRow() {
    return extent(0) == cells(0);
  }

  private int start(int i) {
    return table.body().get(i).next(labels) - labels;
  }

  private boolean holds(boolean certain) {
    int m = rows();
    int head = table.head().size();
    IntPredicate exact = i -> extent(i) == cells(i);
    IntPredicate within = i -> extent(i) <= cells(i);
    boolean reaches = IntStream.range(0, m).anyMatch(i -> extent(i) == cells(i));
    return switch (form) {
      case LOWER ->
          (m > 1 || certain)
              && (most(m, exact)
                  || (certain
                      && IntStream.range(0, m).allMatch(within)
                      && extent(0) == 1
                      && !isWrittenInFull()));
      case UPPER ->
          m > 1
              && most(m, exact)
              && IntStream.range(0, head).allMatch(i -> start(i) >= i)
              && most(head, i -> start(i) == i);
      case PACKED_UPPER -> m > 1 && most(m, exact) && most(head, i -> start(i) == 0);
      case CUT_UPPER ->
          (m > 1 || certain)
              && reaches
              && most(m, within)
              && IntStream.range(0, head)
                  .allMatch(
                      i ->
                          IntStream.rangeClosed(0, i)
                              .allMatch(j -> isQuiet(table.body().get(i), labels + j)))
              && most(head, i -> start(i) >= i);
      case SQUARE ->
          (reaches
                  || (m > 1
                      && IntStream.range(0, m).allMatch(i -> extent(i) <= i)
                      && most(m, i -> extent(i) == i))
                  || (certain && isWrittenInFull()))
              && most(m, within)
              && !holdsAsHollow(certain)
              && (certain || hasQuietDiagonal() || hasEvenDiagonal());
      case HOLLOW -> holdsAsHollow(certain);
    };
  }

  private boolean isWrittenInFull() {
    return table.body().stream().allMatch(row -> row.written() >= labels + rows());
  }

  private boolean holdsAsHollow(boolean certain) {
    return certain
        && table.grid().delimiter().isSpace()
        && table.header().filter(header -> header.filled() >= rows()).isPresent()
        && IntStream.range(0, rows())
            .allMatch(
                i ->
                    extent(i) == rows() - 1
                        && !Numerals.isZero(table.body().get(i).text(labels + i)));
  }

  private static boolean most(int count, IntPredicate test) {
    return 3 * IntStream.range(0, count).filter(test).count() >= 2L * count;
  }

  private static boolean isQuiet(Row row, int column) {
    return row.kind(column) != Cell.NUMBER || Numerals.isZero(row.text(column));
  }

  private int diagonal(int i) {
    return labels + (form == Form.PACKED_UPPER ? 0 : i);
  }

  /** Whether the diagonal holds no weights. In a small table, every cell must show that. */
  private boolean hasQuietDiagonal() {
    List<Row> head = table.head();
    IntPredicate quiet = i -> isQuiet(head.get(i), diagonal(i));
    return (rows() <= SMALL
            ? IntStream.range(0, head.size()).allMatch(quiet)
            : most(head.size(), quiet))
        || (rows() > 1 && hasOneDiagonalValue() && barsTheDiagonal(head.get(0).text(labels)));
  }

  /** Whether a number is one that programs put on the diagonal to keep it out of tours. */
  static boolean barsTheDiagonal(String number) {
    return number.equals("-1") || Numerals.whole(number) >= LARGE_DIAGONAL;
  }

  private boolean hasEvenDiagonal() {
    return rows() > SMALL && hasOneDiagonalValue();
  }

  private boolean hasOneDiagonalValue() {
    return IntStream.range(0, table.head().size())
            .mapToObj(i -> table.body().get(i).text(diagonal(i)))
            .distinct()
            .count()
        == 1;
  }

  /**
   * Whether the header puts a row's own name over the cell where a triangle's diagonal would be.
   */
  private boolean isNamedOnDiagonal() {
    return table
        .header()
        .filter(
            header ->
                IntStream.range(0, labels)
                    .anyMatch(
                        c -> {
                          int i = form == Form.LOWER ? 0 : rows() - 1;
                          String name =
                              form == Form.LOWER
                                  ? header.text(header.width() - rows())
                                  : header.text(header.width() - 1);
                          boolean firstName =
                              form != Form.LOWER
                                  || (header.width() == labels + rows()
                                      && header.kind(0) == Cell.BLANK);
                          return firstName
                              && !name.isEmpty()
                              && name.equals(table.body().get(i).text(c));
                        }))
        .isPresent();
  }
}

package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;

/** Reads the weights of a table whose shape is known. */
final class Matrix {
  private final Shape shape;
  private final Table table;
  private final int n;
  private final WeightTable weights;
  private final PlaceNames names;
  private final WeightCells cells;
  private final Corner corner;
  private final BitSet[] given;
  private final Half upper = new Half();
  private final Half lower = new Half();
  private int rowsRead;
  private int diagonalWeights;

  /** What one side of the diagonal holds. */
  private static final class Half {
    long numbers;
    long positive;
  }

  Matrix(Shape shape) {
    this.shape = shape;
    table = shape.table();
    n = shape.size();
    weights = new WeightTable(table.source().name(), n);
    names = new PlaceNames(shape);
    corner = Corner.of(shape);
    cells = new WeightCells(table, Optional.empty());
    given = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
  }

  Instance read(Findings findings, Monitor monitor) throws IOException {
    table.scan(row -> readRow(rowsRead++, row));
    if (rowsRead != shape.rows()) {
      throw table.fault("changed while it was read");
    }
    // A triangle is saved with blanks or with zeros on its other side.
    boolean mirrors = n > 1 && !Hint.DIRECTED.answer(table.source()).orElse(false);
    boolean onlyUpper =
        mirrors && lower.positive == 0 && (upper.positive > 0 || lower.numbers == 0);
    boolean onlyLower =
        mirrors && !onlyUpper && upper.positive == 0 && (lower.positive > 0 || upper.numbers == 0);
    long missing = 0;
    for (int u = 0; u < n; u++) {
      for (int v = given[u].nextClearBit(0); v < n; v = given[u].nextClearBit(v + 1)) {
        if (u != v && !(onlyUpper && u > v) && !(onlyLower && u < v)) {
          missing++;
          weights.setMissing(u, v);
          if (onlyUpper || onlyLower) {
            weights.setMissing(v, u);
          }
        }
      }
    }
    Graph graph = onlyUpper || onlyLower ? weights.buildMirrored(monitor) : weights.build(monitor);
    List<String> labels = names.labels();
    accountForColumns(findings);
    table.describe(
        findings,
        (!onlyUpper && !onlyLower
                ? ""
                : onlyUpper != corner.putsOriginsInColumns()
                    ? "the upper triangle of "
                    : "the lower triangle of ")
            + "a matrix of "
            + n
            + (labels.isEmpty() ? " places" : " named places")
            + names.remark()
            + (corner.text().isEmpty() || Graphs.mostAsymmetricPair(graph).isEmpty()
                ? ""
                : corner.remark())
            + (onlyUpper || onlyLower ? ", mirrored unless --directed yes is given" : "")
            + (missing == 0
                ? ""
                : ", with " + missing + (missing == 1 ? " weight" : " weights") + " missing")
            + cells.remark()
            + (diagonalWeights == 0 ? "" : ", ignoring the diagonal"),
        names.used());
    return Instance.of(table.name(), graph).withLabels(labels);
  }

  /** The columns before and after the weights that name no place are not used. */
  private void accountForColumns(Findings findings) {
    int width = table.body().get(0).width();
    Optional<Row> header =
        table.header().filter(row -> !table.grid().delimiter().isSpace() && row.width() >= width);
    IntStream.range(0, Math.max(width, shape.labels()))
        .filter(c -> c < shape.labels() || c >= shape.limit())
        .filter(
            c -> !table.isBlank(c) && !names.usesColumn(c) && !Table.isSequence(table.column(c)))
        .forEach(
            c ->
                SpareValues.account(table, c, header.map(row -> row.text(c)).orElse(""), findings));
  }

  private void readRow(int i, Row row) {
    boolean transposed = corner.putsOriginsInColumns();
    int u = shape.place(i);
    checkLength(i, row);
    for (int j = 0; j < shape.cells(i); j++) {
      int v = names.placeOfColumn(shape.column(i, j));
      int column = shape.labels() + j;
      if (u == v) {
        diagonalWeights +=
            row.kind(column) == Cell.NUMBER && !Numerals.isZero(row.text(column)) ? 1 : 0;
        continue;
      }
      Optional<BigDecimal> weight =
          cells.read(
              row,
              column,
              () -> "row " + quote(names.name(u)) + ", column " + quote(names.name(v)));
      if (weight.isPresent()) {
        int from = transposed ? v : u;
        int to = transposed ? u : v;
        weights.set(from, to, weight.get());
        given[from].set(to);
        Half half = from < to ? upper : lower;
        half.numbers++;
        half.positive += Math.abs(weight.get().signum());
      }
    }
  }

  private void checkLength(int i, Row row) {
    int cells = shape.cells(i);
    int filled = Math.min(row.width(), shape.limit()) - shape.labels();
    int written = row.written() - shape.labels();
    // A blank diagonal may be cut off with the rest of a row's blank end.
    boolean endsAtDiagonal =
        shape.form() == Shape.Form.SQUARE
            && written == i
            && filled <= i
            && (i == n - 1 || table.body().get(0).end() <= shape.labels());
    boolean spills =
        row.end() > shape.labels() + cells
            && row.kind(shape.labels() + cells) == Cell.NUMBER
            && row.width() > table.body().get(i == 0 ? shape.rows() - 1 : 0).width();
    boolean isShort =
        written < cells && !endsAtDiagonal && table.grid().delimiter() != Delimiter.NONE;
    boolean isLong = (filled > cells && row.end() > shape.labels() + cells) || spills;
    if (isShort || isLong) {
      throw table.fault(
          row,
          "row %s has %s weights where %s belong, so column "
                  .formatted(
                      quote(names.name(shape.place(i))),
                      Math.max(0, isShort ? written : row.end() - shape.labels()),
                      cells)
              + (shape.labels() + (isShort ? written : cells) + 1)
              + (isShort ? " is missing" : " is one too many"));
    }
  }
}

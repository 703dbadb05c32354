package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/** One reading of a Matrix Market file. */
final class MatrixMarket {
  private static final String COMMENTS = "%#";
  private static final ImmutableList<String> BANNER =
      ImmutableList.of("%%MatrixMarket", "matrix", "FORMAT", "FIELD", "SYMMETRY");
  private static final ImmutableList<String> SIZES = ImmutableList.of("ROWS", "COLUMNS", "ENTRIES");
  private static final ImmutableList<String> ENTRY = ImmutableList.of("ROW", "COLUMN", "VALUE");

  private record Header(boolean sparse, boolean pattern, boolean symmetric, int n, long entries) {}

  private final Source source;

  MatrixMarket(Source source) {
    this.source = source;
  }

  Graph read(Monitor monitor) throws IOException {
    String note = source.name() + ": read as Matrix Market, ";
    try (Lines lines = new Lines(source)) {
      Header header = header(lines);
      if (!header.sparse()) {
        MatrixGraph graph = array(header, lines).build(monitor);
        monitor.note(note + "a matrix of " + header.n() + " places");
        return graph;
      }
      PairTable table = new PairTable(list(header, lines), header.n());
      monitor.note(note + table.summary() + (header.pattern() ? "; each edge weighs 1" : ""));
      return table.build(monitor);
    }
  }

  private Header header(Lines lines) throws IOException {
    if (!lines.next("#") || !lines.keyword(0).endsWith("%matrixmarket")) {
      throw lines.unlike(BANNER);
    }
    if (lines.size() != BANNER.size()) {
      throw lines.fault("this line must be the five words '" + String.join(" ", BANNER) + "'");
    }
    requireOneOf(lines, 1, "matrix");
    requireOneOf(lines, 2, "coordinate", "array");
    requireOneOf(lines, 3, "real", "double", "integer", "unsigned-integer", "pattern");
    requireOneOf(lines, 4, "general", "symmetric");
    boolean sparse = lines.keyword(2).equals("coordinate");
    boolean pattern = lines.keyword(3).equals("pattern");
    boolean symmetric = lines.keyword(4).equals("symmetric");
    if (pattern && !sparse) {
      throw lines.fault("a pattern must be in the format 'coordinate'");
    }
    if (!lines.next(COMMENTS)) {
      throw lines.fault("the file ends before the matrix's size");
    }
    lines.require(sparse ? SIZES : SIZES.subList(0, 2));
    long rows = Numbers.count(lines.word(0), lines);
    long columns = Numbers.count(lines.word(1), lines);
    if (rows != columns) {
      throw lines.fault(
          "the matrix has %s rows and %s columns, but weights must be square"
              .formatted(rows, columns));
    }
    int n = sparse ? PairTable.checkSize(source, rows) : WeightTable.checkSize(source.name(), rows);
    long cells = symmetric ? rows * (rows + 1) / 2 : rows * rows;
    return new Header(
        sparse, pattern, symmetric, n, sparse ? Numbers.count(lines.word(2), lines) : cells);
  }

  private static void requireOneOf(Lines lines, int index, String... valid) {
    if (!Arrays.asList(valid).contains(lines.keyword(index))) {
      throw lines.fault(
          "a Matrix Market file that is %s holds no weights; nmtsp reads %s"
              .formatted(quote(lines.word(index)), String.join(", ", valid)));
    }
  }

  /** An array runs down its columns, and a symmetric one starts each at the diagonal. */
  private Square array(Header header, Lines lines) throws IOException {
    Square square = new Square(source, header.n());
    long count = 0;
    for (int v = 0; v < header.n(); v++) {
      for (int u = header.symmetric() ? v : 0; u < header.n(); u++) {
        nextEntry(header, lines, count++, ENTRY.subList(2, 3));
        square.set(u, v, lines.word(0), lines);
        if (header.symmetric()) {
          square.set(v, u, lines.word(0), lines);
        }
      }
    }
    requireEnd(header, lines);
    return square;
  }

  private Pairs list(Header header, Lines lines) throws IOException {
    Pairs pairs = new Pairs(source, Numbering.LINES);
    Pairs.Way way = header.symmetric() ? Pairs.Way.TWO_WAY : Pairs.Way.ONE_WAY;
    List<String> form = header.pattern() ? ENTRY.subList(0, 2) : ENTRY;
    for (long count = 0; count < header.entries(); count++) {
      nextEntry(header, lines, count, form);
      int u = Numbers.vertex(lines.word(0), 1, header.n(), lines);
      int v = Numbers.vertex(lines.word(1), 1, header.n(), lines);
      Numbers.weight(header.pattern() ? "1" : lines.word(2), lines)
          .ifPresent(weight -> pairs.add(u, v, way, weight, lines.number()));
    }
    requireEnd(header, lines);
    return pairs;
  }

  private static void nextEntry(Header header, Lines lines, long count, List<String> form)
      throws IOException {
    if (!lines.next(COMMENTS)) {
      throw lines.fault(
          "the file ends after " + count + " of its " + header.entries() + " entries");
    }
    lines.require(form);
  }

  private static void requireEnd(Header header, Lines lines) throws IOException {
    if (lines.next(COMMENTS)) {
      throw lines.fault("more follows the " + header.entries() + " entries that the size promises");
    }
  }
}

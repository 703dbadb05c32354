package org.nmtsp.io.table;

import static org.nmtsp.io.table.grid.Grid.LEADING_CELLS;
import static org.nmtsp.io.table.grid.Grid.WHOLE_ROWS;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/** The first pass over a grid, which finds the body of the table between its titles and footers. */
final class Survey {
  private static final int KEPT_ROWS = WeightTable.MAX_VERTICES + WHOLE_ROWS;

  private final Source source;
  private final Grid grid;
  private final Numerals numerals = new Numerals();
  private final List<Row> rows = new ArrayList<>();
  private final Deque<Row> tail = new ArrayDeque<>();
  private final List<Row> comments = new ArrayList<>();
  private final List<Row> muted = new ArrayList<>();
  private long unkept;

  private Survey(Source source, Grid grid) {
    this.source = source;
    this.grid = grid;
  }

  static Table of(Source source, Grid grid) throws IOException {
    Survey survey = new Survey(source, grid);
    int skipped = Hint.SKIP.count(source).orElse(0);
    grid.scan(
        row -> {
          if (row.line() > skipped && !row.isDecoration()) {
            survey.add(row);
          }
          return true;
        });
    return survey.table();
  }

  /** Records need no search: their keys are the header, and all of them the body. */
  static Table ofRecords(Source source, Grid grid) throws IOException {
    Survey survey = new Survey(source, grid);
    List<Row> rows = survey.rows;
    grid.scan(
        row -> {
          if (rows.size() == KEPT_ROWS) {
            rows.remove(KEPT_ROWS - 1);
            survey.unkept++;
          }
          survey.numerals.tally(row);
          return rows.add(row);
        });
    Optional<Row> keys = rows.stream().limit(1).filter(row -> row.line() == 0).findFirst();
    List<Row> body = rows.subList(keys.isPresent() ? 1 : 0, rows.size());
    if (body.stream().allMatch(row -> row.count(Cell.NUMBER) == 0)) {
      throw new InputException(source.name() + ": no key holds numbers");
    }
    return new Table(
        source,
        grid,
        survey.numerals,
        keys,
        List.of(),
        body,
        List.of(),
        List.of(),
        body.size() + survey.unkept);
  }

  private void add(Row row) {
    if (row.count(Cell.NUMBER) > KEPT_ROWS) {
      WeightTable.checkSize(source.name(), row.count(Cell.NUMBER));
    }
    if (row.isComment()) {
      if (rows.isEmpty() && comments.size() < WHOLE_ROWS) {
        comments.add(row);
      }
      if (row.count(Cell.NUMBER) > 0 && muted.size() < WHOLE_ROWS) {
        muted.add(row);
      }
    } else if (rows.size() < WHOLE_ROWS) {
      rows.add(row);
    } else {
      tail.add(row);
      if (tail.size() > WHOLE_ROWS) {
        Row inner = tail.remove();
        numerals.tally(inner);
        if (rows.size() < KEPT_ROWS) {
          rows.add(inner.outline(LEADING_CELLS));
        } else {
          unkept++;
        }
      }
    }
  }

  private Table table() {
    int tallied = rows.size();
    rows.addAll(tail);
    List<Row> numeric = rows.stream().filter(row -> row.count(Cell.NUMBER) > 0).toList();
    if (numeric.isEmpty()) {
      throw new InputException(
          source.name()
              + (rows.isEmpty()
                  ? ": is empty"
                  : (": no row holds a number in a cell of its own (line %s is %s); expected a "
                          + "matrix, an edge list, coordinates, JSON or TSPLIB")
                      .formatted(rows.get(rows.size() / 2).line(), rows.get(rows.size() / 2))));
    }
    Row typical =
        numeric.stream()
            .sorted(
                Comparator.comparingInt((Row row) -> row.count(Cell.NUMBER))
                    .thenComparingInt(row -> -row.count(Cell.TEXT)))
            .toList()
            .get(numeric.size() / 2);
    int last = rows.size();
    while (last > 0 && isFooter(last - 1, typical)) {
      last--;
    }
    int first = 0;
    while (first < last && isTitle(first, typical)) {
      first++;
    }
    first = afterSentences(afterDetails(first, last, typical), last);
    if (first >= last) {
      throw new InputException(source.name() + ": has no rows of data");
    }
    for (int i = first; i < last; i++) {
      if (i < WHOLE_ROWS || i >= tallied) {
        numerals.tally(rows.get(i));
      }
    }
    List<Row> above = new ArrayList<>(rows.subList(0, first));
    List<Row> body = rows.subList(first, last);
    Optional<Row> header = header(above, body, typical);
    header.ifPresent(above::remove);
    return new Table(
        source,
        grid,
        numerals,
        header,
        above,
        body,
        rows.subList(last, rows.size()),
        muted.stream().filter(row -> isMutedRow(row, typical)).toList(),
        body.size() + unkept);
  }

  /** Whether a comment would be a row of the body without its sign. */
  private boolean isMutedRow(Row comment, Row typical) {
    Row row = comment.uncommented(grid.delimiter().isSpace());
    return row.end() == typical.end() && row.values() == typical.values();
  }

  private boolean isFooter(int i, Row typical) {
    Row row = rows.get(i);
    return row.values() == 0 || isRemark(row, typical) || Totals.end(rows.subList(0, i + 1));
  }

  private boolean isTitle(int i, Row typical) {
    Row row = rows.get(i);
    return row.values() == 0
        || isRemark(row, typical)
        || isHeading(row, typical)
        || (i > 0 && isUnits(row));
  }

  /** Narrow rows such as "Year, 2020" are details of the export if a full header follows them. */
  private int afterDetails(int first, int last, Row typical) {
    int widest = 0;
    for (int i = first; i < Math.min(WHOLE_ROWS, last - 2) && widest < typical.filled(); i++) {
      Row row = rows.get(i);
      boolean full = row.filled() >= typical.values() && row.filled() > widest;
      if (i > first && full && row.count(Cell.NUMBER) == 0 && isHeading(row, typical)) {
        int next = i + 1;
        while (rows.get(next).values() == 0 && next < last - 1) {
          next++;
        }
        return next;
      }
      widest = row.values() > 0 ? Math.max(widest, row.filled()) : widest;
    }
    return first;
  }

  /** Above a stream of one number a line, a row with a word is a title, whatever numbers it has. */
  private int afterSentences(int first, int last) {
    int start = last;
    while (start > first
        && rows.get(start - 1).width() == 1
        && rows.get(start - 1).count(Cell.NUMBER) == 1) {
      start--;
    }
    boolean titles =
        last - start > 2 * (start - first) + 2
            && rows.subList(first, start).stream().allMatch(row -> row.count(Cell.TEXT) > 0);
    return titles ? start : first;
  }

  /** Whether a row has words where the body has numbers. A single one may be a typing error. */
  private boolean isHeading(Row row, Row typical) {
    int numbers = row.count(Cell.NUMBER);
    int more = row.count(Cell.TEXT) - typical.count(Cell.TEXT);
    if (numbers > 0) {
      return more >= 2 && row.count(Cell.TEXT) > numbers;
    }
    return row.count(Cell.FAILED) == 0
        && row.count(Cell.TEXT) > 0
        && (more > 0 || row.kind(0) == Cell.BLANK || row.cells().stream().anyMatch(Role.Y::isIn));
  }

  /** Whether a row is like "Source: survey, 2020", or a sentence with a number among its words. */
  private boolean isRemark(Row row, Row typical) {
    if (row.values() == typical.values() && row.end() == typical.end()) {
      return false;
    }
    boolean sentence =
        grid.delimiter().isSpace()
            && row.end() < row.width()
            && typical.end() == typical.width()
            && row.count(Cell.TEXT) > Math.max(row.values(), typical.count(Cell.TEXT) + 1);
    return sentence || (row.text(0).contains(":") && !typical.text(0).contains(":"));
  }

  /** Whether a row is like "-, km, km". */
  private static boolean isUnits(Row row) {
    return row.kind(0) != Cell.TEXT
        && row.filled() > 1
        && row.count(Cell.NUMBER) + row.count(Cell.FAILED) == 0;
  }

  /** Of the rows above the body, the one that most resembles names for its columns. */
  private Optional<Row> header(List<Row> above, List<Row> body, Row typical) {
    if (Hint.HEADER.answer(source).equals(Optional.of(false))) {
      return Optional.empty();
    }
    Set<String> labels =
        body.stream()
            .limit(WHOLE_ROWS)
            .flatMap(row -> row.outline(LEADING_CELLS).texts(Cell.TEXT))
            .map(Cell::key)
            .collect(Collectors.toSet());
    int width = body.stream().mapToInt(Row::width).max().orElseThrow();
    // If there is said to be a header, a full row that passed for a remark is that.
    boolean stated = Hint.HEADER.answer(source).orElse(false);
    Stream<Row> commented =
        comments.stream()
            .map(row -> row.uncommented(grid.delimiter().isSpace()))
            .filter(
                row ->
                    row.width() == width
                        && row.count(Cell.NUMBER) == 0
                        && (!grid.delimiter().isSpace()
                            || row.cells().stream().filter(Role::anyIn).count() >= 2));
    return Stream.concat(
            commented,
            above.stream()
                .filter(
                    row ->
                        row.filled() >= 2
                            && (isHeading(row, typical) || (stated && row.width() == width))))
        .max(
            Comparator.comparingLong((Row row) -> likeness(row, labels, width))
                .thenComparingLong(Row::line));
  }

  /** A header repeats the rows' labels, has names with a role, and is as wide as the body. */
  private static long likeness(Row row, Set<String> labels, int width) {
    long named =
        row.cells().stream().limit(WHOLE_ROWS).map(Cell::key).filter(labels::contains).count();
    long roles = row.cells().stream().limit(LEADING_CELLS).filter(Role::anyIn).count();
    // An edge with a mistyped weight repeats two labels, and must not displace "from, to".
    boolean ends =
        row.filled() == width
            && row.cells().stream().anyMatch(Role.FROM::isIn)
            && row.cells().stream().anyMatch(Role.TO::isIn);
    return 4 * named + (ends ? 7 : 0) + Math.min(2, roles) - 2L * Math.abs(row.filled() - width);
  }
}

package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;

/** The names of a matrix's places, and the place of each of its columns. */
final class PlaceNames {
  private static final int MOST_WORDS = 8;

  private final Shape shape;
  private final Table table;
  private final String[] ofRows;
  private final String[] ofColumns;
  private final int[] places;
  private final List<Row> used = new ArrayList<>();
  private final BitSet naming = new BitSet();
  private String remark = "";

  PlaceNames(Shape shape) {
    this.shape = shape;
    table = shape.table();
    int n = shape.size();
    ofRows = new String[n];
    ofColumns = new String[n];
    Arrays.fill(ofRows, "");
    Arrays.fill(ofColumns, "");
    places = IntStream.range(0, n).toArray();
    readRows();
    table.header().filter(header -> !used.contains(header)).ifPresent(this::readHeader);
    matchColumns();
  }

  /** The keys of what may be names in the header. Between spaces, any run of words may be one. */
  static Set<String> headerKeys(Table table) {
    List<String> cells = table.header().map(Row::cells).orElse(List.of());
    int longest = table.grid().delimiter().isSpace() ? MOST_WORDS : 1;
    Set<String> keys = new HashSet<>();
    for (int from = 0; from < cells.size(); from++) {
      for (int to = from + 1; to <= Math.min(cells.size(), from + longest); to++) {
        keys.add(Cell.key(String.join(" ", cells.subList(from, to))));
      }
    }
    keys.remove("");
    return keys;
  }

  private void readRows() {
    Set<String> named = headerKeys(table);
    Optional<Integer> best =
        candidates(named)
            .boxed()
            .max(
                Comparator.comparing((Integer c) -> table.isText(c))
                    .thenComparingLong(
                        c ->
                            table.column(c).stream()
                                .map(Cell::key)
                                .distinct()
                                .filter(named::contains)
                                .count())
                    .thenComparingLong(
                        c ->
                            table.column(c).stream()
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count())
                    .thenComparingInt(c -> -c));
    if (best.isEmpty()) {
      return;
    }
    boolean repeats = Set.copyOf(table.column(best.get())).size() < shape.rows();
    naming.set(best.get());
    if (repeats) {
      naming.set(0, shape.labels());
    }
    for (int i = 0; i < shape.rows(); i++) {
      Row row = table.body().get(i);
      ofRows[shape.place(i)] =
          repeats
              ? IntStream.range(0, shape.labels())
                  .mapToObj(row::text)
                  .collect(Collectors.joining(" "))
                  .strip()
              : row.text(best.get());
    }
    if (shape.strict() && table.isText(best.get())) {
      readLoneName(best.get(), named);
    }
  }

  boolean usesColumn(int column) {
    return naming.get(column);
  }

  /** The place that has no weights in a triangle may still have a row, next to the body. */
  private void readLoneName(int column, Set<String> named) {
    boolean lower = shape.form() == Shape.Form.LOWER;
    boolean spaced = table.grid().delimiter().isSpace();
    long line =
        lower ? table.body().get(0).line() - 1 : table.body().get(shape.rows() - 1).line() + 1;
    boolean headed = table.namesItsRows();
    for (Row row : lower ? (headed ? table : table.withoutHeader()).above() : table.below()) {
      String name = spaced ? String.join(" ", row.cells()) : row.text(column);
      boolean isName =
          headed
              ? named.contains(Cell.key(name))
              : row.line() == line
                  && !name.contains(":")
                  && row.width() < Math.max(shape.rows(), shape.labels() + 1);
      if (isName && used.isEmpty() && (spaced || row.width() <= shape.labels())) {
        ofRows[lower ? 0 : shape.rows()] = name;
        used.add(row);
      }
    }
  }

  /** The columns before the weights, and one after them if the header repeats its words. */
  private IntStream candidates(Set<String> named) {
    int last = table.body().get(0).width() - 1;
    boolean atRight =
        last >= shape.limit()
            && table.isText(last)
            && table.column(last).stream().map(Cell::key).anyMatch(named::contains);
    return IntStream.concat(
        IntStream.range(0, shape.labels()), atRight ? IntStream.of(last) : IntStream.empty());
  }

  private void readHeader(Row header) {
    int n = shape.size();
    int m = shape.rows();
    boolean spaced = table.grid().delimiter().isSpace();
    Set<String> rows =
        Arrays.stream(ofRows)
            .filter(name -> !name.isEmpty())
            .map(Cell::key)
            .collect(Collectors.toSet());
    List<String> cells = header.cells().subList(0, Math.min(header.width(), shape.limit()));
    List<String> names =
        spaced
            ? regroup(cells, rows)
            : cells.subList(Math.min(header.next(0), cells.size()), cells.size());
    long known = names.stream().map(Cell::key).filter(rows::contains).count();
    int count = n;
    if (shape.strict() && (names.size() < n || (known > 0 && lacksAPlace(names)))) {
      count = m;
    }
    int surplus = names.size() - count;
    // Beyond the corner, a header may not have cells to spare, nor names of rows among them.
    boolean fits =
        surplus >= 0
            && (surplus == 0 || (spaced ? known > 0 : cells.size() <= shape.labels() + count))
            && names.subList(0, surplus).stream()
                .map(Cell::key)
                .noneMatch(
                    key ->
                        rows.contains(key)
                            && Collections.frequency(Lists.transform(names, Cell::key), key) == 1);
    // Between spaces, a title may happen to have a word for each place.
    boolean apart =
        spaced && known == 0 && header.line() + 1 + used.size() < table.body().get(0).line();
    if (fits && !apart) {
      int first = count < n && shape.form() != Shape.Form.LOWER ? 1 : 0;
      for (int i = 0; i < count; i++) {
        ofColumns[first + i] = names.get(surplus + i);
      }
    } else if (known == n
        && header.width() == table.body().get(0).width()
        && !rows.contains(Cell.key(header.text(header.width() - 1)))) {
      throw table.fault(
          header,
          "column "
              + quote(header.text(header.width() - 1))
              + " has no row of its name; add that row, or take the column out");
    } else if (known >= 2 || (!spaced && Math.abs(surplus) <= 2 && names.size() > 2)) {
      throw table.fault(
          header,
          "the header has "
              + names.size()
              + " names, but the rows below it are those of "
              + n
              + " places"
              + names.stream()
                  .filter(name -> known >= 2 && !name.isEmpty() && !rows.contains(Cell.key(name)))
                  .limit(1)
                  .map(name -> ", and no row is called " + quote(name))
                  .collect(Collectors.joining())
              + "; correct it, or give --skip "
              + header.line()
              + " to read the rows without it");
    } else {
      remark = ", taking line " + header.line() + " for a title";
    }
  }

  /** Whether the header of a triangle leaves out the place whose column would be empty. */
  private boolean lacksAPlace(List<String> names) {
    String idle = ofRows[shape.form() == Shape.Form.LOWER ? shape.rows() : 0];
    return names.stream().noneMatch(name -> Cell.key(name).equals(Cell.key(idle)))
        && (table.grid().delimiter().isSpace()
            || table.header().orElseThrow().width() < shape.labels() + shape.size());
  }

  /** Joins the words that together name a row, the longest run first. */
  private static List<String> regroup(List<String> words, Set<String> rows) {
    List<String> names = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = Math.min(words.size(), from + MOST_WORDS);
      while (to > from + 1
          && (Numerals.isNumber(words.get(from))
              || !rows.contains(Cell.key(String.join(" ", words.subList(from, to)))))) {
        to--;
      }
      names.add(String.join(" ", words.subList(from, to)));
      from = to;
    }
    return names;
  }

  /** Columns follow the rows' order, unless their names show another. */
  private void matchColumns() {
    int n = places.length;
    ListMultimap<String, Integer> rows = ArrayListMultimap.create();
    IntStream.range(0, n)
        .filter(v -> !ofRows[v].isEmpty())
        .forEach(v -> rows.put(Cell.key(ofRows[v]), v));
    List<List<Integer>> matches =
        Arrays.stream(ofColumns).map(name -> rows.get(Cell.key(name))).toList();
    List<Integer> strange =
        IntStream.range(0, n)
            .filter(
                c -> matches.get(c).isEmpty() && !ofColumns[c].isEmpty() && !ofRows[c].isEmpty())
            .boxed()
            .toList();
    boolean inOrder =
        IntStream.range(0, n).allMatch(c -> matches.get(c).isEmpty() || matches.get(c).contains(c));
    // A header 0, 1, 2 over rows 1, 2, 3 only counts differently.
    if (Table.isSequence(Arrays.asList(ofColumns)) && Table.isSequence(Arrays.asList(ofRows))) {
      return;
    }
    if (inOrder) {
      if (!strange.isEmpty() && 2 * strange.size() < n) {
        remark =
            ", taking column %s for row %s"
                    .formatted(quote(ofColumns[strange.get(0)]), quote(ofRows[strange.get(0)]))
                + (strange.size() > 1 ? " and " + (strange.size() - 1) + " more by position" : "");
      }
      return;
    }
    Row header = table.header().orElseThrow();
    if (shape.form() != Shape.Form.SQUARE) {
      throw table.fault(header, "the columns of a triangle must be in the order of its rows");
    }
    BitSet taken = new BitSet();
    for (int c = 0; c < n; c++) {
      if (matches.get(c).size() != 1 || taken.get(matches.get(c).get(0))) {
        throw table.fault(
            header,
            ("the columns are not in the order of the rows, and column %s does not name exactly one"
                 + " row of its own; spell the names alike, or give --header no to go by position")
                .formatted(quote(ofColumns[c])));
      }
      places[c] = matches.get(c).get(0);
      taken.set(places[c]);
    }
    remark = ", with columns matched to rows by name";
  }

  int placeOfColumn(int column) {
    return places[column];
  }

  /** A place's name, or else its number from 1. */
  String name(int place) {
    boolean counted =
        Numerals.isNumber(ofRows[place])
            && Cell.of(ofColumns[place]) == Cell.TEXT
            && !ofColumns[place].matches("[VX]\\d+");
    String name = ofRows[place].isEmpty() || counted ? ofColumns[place] : ofRows[place];
    return name.isEmpty() ? String.valueOf(place + 1) : name;
  }

  List<String> labels() {
    boolean any =
        Stream.concat(Arrays.stream(ofRows), Arrays.stream(ofColumns))
            .anyMatch(name -> !name.isEmpty());
    return any ? IntStream.range(0, places.length).mapToObj(this::name).toList() : List.of();
  }

  /** The rows outside the body that gave a name. */
  List<Row> used() {
    return used;
  }

  /** What the user should hear of the names, as a clause. */
  String remark() {
    return remark;
  }
}

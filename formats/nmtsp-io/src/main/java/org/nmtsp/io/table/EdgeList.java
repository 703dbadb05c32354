package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;

/** Reads a list of edges. */
final class EdgeList {
  private final Columns columns;
  private final Table table;
  private final int from;
  private final int to;
  private final Optional<Integer> weight;
  private final Optional<Directions> directions;
  private final Optional<Integer> back;
  private final Statuses statuses;
  private final Optional<Integer> units;
  private final Findings findings;
  private final WeightCells cells;
  private final Pairs pairs;
  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  EdgeList(Columns columns, List<Integer> ends, Findings findings) {
    this.columns = columns;
    this.findings = findings;
    table = columns.table();
    from = ends.get(0);
    to = ends.get(1);
    Optional<Directions> stated = Directions.of(columns, ends);
    weight = WeightColumn.of(columns, ends, stated);

    back = WayBack.of(columns, weight, findings);
    directions = back.isPresent() ? Optional.empty() : stated;
    statuses = new Statuses(columns, findings);
    units = weight.flatMap(column -> columns.unitsOf(column, ends));
    cells = new WeightCells(table, units);
    pairs = new Pairs(table.source(), table.grid().numbering());
  }

  Instance read(Monitor monitor) throws IOException {
    List<Row> used = columns.scan(this::add);
    List<String> labels = new ArrayList<>(places.keySet());
    if (labels.stream().allMatch(label -> Numerals.whole(label) >= 0)) {
      labels.sort(Comparator.comparingLong(Numerals::whole));
    }
    int n = labels.size();
    int[] vertex = new int[n];
    IntStream.range(0, n)
        .forEach(v -> vertex[Objects.requireNonNull(places.get(labels.get(v)))] = v);
    pairs.renumber(vertex);
    PairTable weights = new PairTable(pairs, labels);
    Graph graph = weights.build(monitor);
    List<Integer> taken =
        Streams.concat(
                Stream.of(from, to),
                Stream.of(weight, back, units, directions.map(Directions::column))
                    .flatMap(Optional::stream))
            .toList();
    SpareValues.account(columns, taken, findings);
    table.describe(
        findings,
        weights.summary()
            + ", from column "
            + columns.title(from)
            + " to "
            + columns.title(to)
            + weight.map(c -> " with weight " + columns.title(c)).orElse(", each of weight 1")
            + back.map(c -> ", and " + columns.title(c) + " for the way back").orElse("")
            + directions.map(Directions::remark).orElse("")
            + cells.remark(),
        used);
    return Instance.of(table.name(), graph).withLabels(labels);
  }

  private void add(Row row) {
    int u = place(row, from);
    int v = place(row, to);
    if (u != v && !statuses.saysNoRoute(row)) {
      weight
          .map(column -> weight(row, column))
          .orElse(Optional.of(BigDecimal.ONE))
          .ifPresent(value -> add(row, u, v, value));
      back.flatMap(column -> weight(row, column)).ifPresent(value -> add(row, v, u, value));
    }
  }

  private void add(Row row, int u, int v, BigDecimal value) {
    statuses.check(row);
    Pairs.Way way =
        directions
            .map(column -> column.isOneWay(row) ? Pairs.Way.ONE_WAY : Pairs.Way.STREET)
            .orElse(back.isPresent() ? Pairs.Way.ONE_WAY : Pairs.Way.UNSTATED);
    pairs.add(u, v, way, value, row.line());
  }

  /** Beside a column for the way back, a negative weight closes its direction. */
  private Optional<BigDecimal> weight(Row row, int column) {
    if (back.isPresent()
        && row.text(column).matches("-.*[1-9].*")
        && Hint.NEGATIVE.of(table.source()).isEmpty()) {
      return Optional.empty();
    }
    return cells.read(
        row,
        column,
        () ->
            "row %s to %s, column %s"
                .formatted(quote(row.text(from)), quote(row.text(to)), columns.title(column)));
  }

  private int place(Row row, int column) {
    String text = row.text(column);
    // Some programs write every number with decimals.
    String name =
        row.kind(column) == Cell.NUMBER && text.contains(".") && Numerals.whole(text) >= 0
            ? String.valueOf(Numerals.whole(text))
            : text;
    Integer known = places.get(name);
    if (known != null) {
      return known;
    }
    // Among names, NA and Nan are places.
    boolean gap = row.kind(column) == Cell.ABSENT || row.kind(column) == Cell.FAILED;
    if (name.isEmpty() || (gap && columns.numbers().contains(column))) {
      throw table.fault(row, "column " + columns.title(column) + " names no place");
    }
    checkSpelling(row, name);
    places.put(name, places.size());

    return places.size() - 1;
  }

  /** A slip in a name would make two places of one. */
  private void checkSpelling(Row row, String name) {
    if (table
        .header()
        .filter(header -> header.text(from).equals(name) && header.text(to).equals(row.text(to)))
        .isPresent()) {
      throw table.fault(row, "the header is repeated");
    }
    String key = Cell.key(name);
    String other =
        key.length() > 2 && key.chars().noneMatch(Character::isDigit)
            ? spellings.putIfAbsent(key, name)
            : null;
    if (other != null && Hint.LAYOUT.of(table.source()).isEmpty()) {
      throw table.fault(
          row,
          ("%s may be the same place as %s; spell them alike, or give --layout edges to keep "
                  + "them apart")
              .formatted(quote(name), quote(other)));
    }
  }
}

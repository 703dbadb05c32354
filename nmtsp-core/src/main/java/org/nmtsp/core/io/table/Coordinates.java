package org.nmtsp.core.io.table;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/** Reads a list of places with their positions. */
final class Coordinates {
  private Coordinates() {}

  static Instance read(Columns columns, ListLayouts.Choice choice, Monitor monitor)
      throws IOException {
    Table table = columns.table();
    WeightTable.checkSize(table.source().name(), table.size());
    boolean plane = choice.layout() == Layout.XY;
    List<Integer> axes =
        plane
            ? choice.columns()
            : choice.layout() == Layout.LON_LAT
                ? choice.columns().subList(0, 2)
                : Lists.reverse(choice.columns().subList(0, 2));
    Optional<Integer> label = labelColumn(columns, axes);
    Numerals.Mark mark = table.mark();
    List<List<BigDecimal>> positions = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<Row> used =
        columns.scan(
            row -> {
              String name =
                  label
                      .map(row::text)
                      .filter(text -> !text.isEmpty())
                      .orElse(String.valueOf(labels.size() + 1));
              List<BigDecimal> position = new ArrayList<>();
              for (int column : axes) {
                Supplier<String> place =
                    () -> "row " + Cell.quote(name) + ", column " + columns.title(column);
                BigDecimal value = table.number(row, column, mark, place);
                double most = plane ? 1e100 : position.isEmpty() ? 360 : 90;
                if (Math.abs(value.doubleValue()) > most) {
                  throw table.fault(
                      row,
                      place.get()
                          + ": "
                          + row.text(column)
                          + (plane
                              ? " is out of range"
                              : " is no "
                                  + (position.isEmpty() ? "longitude" : "latitude")
                                  + "; if the columns are swapped or not degrees, give --layout and"
                                  + " --columns"));
                }
                position.add(value);
              }
              labels.add(name);
              positions.add(position);
            });
    Graph graph = MatrixGraph.of(plane ? new PlaneGraph(positions) : new GlobeGraph(positions));
    table.report(
        monitor,
        positions.size()
            + (plane
                ? " points in columns " + columns.titles(axes) + ", with Euclidean distances"
                : " places with latitude in column "
                    + columns.title(axes.get(1))
                    + " and longitude in "
                    + columns.title(axes.get(0))
                    + ", with great-circle km")
            + " rounded up to "
            + BigDecimal.valueOf(1, graph.scale()).toPlainString(),
        used);
    return table
        .instance(graph, label.isPresent() ? labels : List.of())
        .withPoints(
            Lists.transform(
                positions, p -> new Point(p.get(0).doubleValue(), p.get(1).doubleValue())));
  }

  /** The column of words that tells the places apart best, or else one that numbers them. */
  private static Optional<Integer> labelColumn(Columns columns, List<Integer> axes) {
    Table table = columns.table();
    return columns.words().stream()
        .filter(c -> !axes.contains(c))
        .max(
            Comparator.comparing((Integer c) -> Role.NAME.isIn(columns.name(c)))
                .thenComparingInt(c -> Set.copyOf(table.column(c)).size())
                .thenComparingInt(c -> -c))
        .or(
            () ->
                columns.numbers().stream()
                    .filter(
                        c ->
                            !axes.contains(c)
                                && (columns.isIndex(c)
                                    || Role.NAME.isIn(columns.name(c))
                                    || (c == 0 && Table.isSequence(table.column(0)))))
                    .findFirst());
  }
}

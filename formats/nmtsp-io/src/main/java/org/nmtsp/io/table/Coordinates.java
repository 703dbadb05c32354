package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.points.PointList;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Layout;

/** Reads a list of places with their positions. */
final class Coordinates {
  private static final double NEARLY_ALL = 0.8;

  /** A link, or digits without a word, such as S-104 or a date. */
  private static final Pattern CODE = Pattern.compile("https?:.*|(?!.*\\p{L}{3}).*\\d.*");

  private Coordinates() {}

  static Instance read(
      Columns columns, Layout layout, List<Integer> found, Findings findings, Monitor monitor)
      throws IOException {
    Table table = columns.table();
    PointGraph.checkSize(table.source().name(), table.size());
    boolean plane = layout == Layout.XY;
    List<Integer> axes =
        plane
            ? found
            : layout == Layout.LON_LAT ? found.subList(0, 2) : Lists.reverse(found.subList(0, 2));
    List<DegreeColumn> degrees =
        plane
            ? List.of()
            : List.of(
                new DegreeColumn(columns, DegreeColumn.Axis.LONGITUDE, axes.get(0)),
                new DegreeColumn(columns, DegreeColumn.Axis.LATITUDE, axes.get(1)));
    if (!plane && Role.X.isIn(columns.name(axes.get(1)))) {
      monitor.note(
          "%s: column %s is taken as the latitude, but in most maps x is the longitude; if so here, give --layout %s"
              .formatted(
                  table.source().name(),
                  columns.title(axes.get(1)),
                  layout == Layout.LAT_LON ? "lon-lat" : "lat-lon"));
    }
    List<Integer> taken = new ArrayList<>(axes);
    degrees.forEach(axis -> axis.compass().ifPresent(taken::add));
    Optional<Integer> label = labelColumn(columns, taken);
    label.ifPresent(taken::add);
    SpareValues.account(columns, taken, findings);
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
                    () ->
                        (label.isPresent() ? "row " + quote(name) + ", " : "")
                            + "column "
                            + columns.title(column);
                position.add(
                    plane
                        ? offset(table, row, column, mark, place)
                        : degrees.get(position.size()).read(row, place));
              }
              labels.add(name);
              positions.add(position);
            });
    PointList points = new PointList(plane, positions);
    Instance instance = points.instance(table.name());
    String where =
        plane
            ? "points in columns " + columns.titles(axes)
            : "places with latitude in column %s and longitude in %s"
                .formatted(degrees.get(1).title(), degrees.get(0).title());
    String named = label.map(c -> ", named by column " + columns.title(c)).orElse("");
    String rule = points.rule(instance.graph());
    table.describe(findings, "%s %s, with %s%s".formatted(labels.size(), where, rule, named), used);
    return instance.withLabels(label.isPresent() ? labels : List.of());
  }

  private static BigDecimal offset(
      Table table, Row row, int column, Numerals.Mark mark, Supplier<String> place) {
    BigDecimal value = table.number(row, column, row.text(column), mark, place);
    if (Math.abs(value.doubleValue()) > PointList.LARGEST) {
      throw table.fault(row, place.get() + ": " + row.text(column) + " is out of range");
    }
    return value;
  }

  /**
   * The column that tells the places apart. Words go before numbers, a column called name before
   * others, and names before codes. Among equals it is the leftmost.
   */
  private static Optional<Integer> labelColumn(Columns columns, List<Integer> taken) {
    Table table = columns.table();
    ToDoubleFunction<Integer> distinct =
        c -> Set.copyOf(table.column(c)).size() / (double) table.body().size();
    return columns.all().stream()
        .filter(c -> !taken.contains(c))
        .filter(
            c ->
                columns.words().contains(c)
                    || (columns.numbers().contains(c)
                        && (columns.isIndex(c) || Role.NAME.isIn(columns.name(c))))
                    || (c == 0 && Table.isSequence(table.column(0))))
        .max(
            Comparator.comparing((Integer c) -> distinct.applyAsDouble(c) > 0.5)
                .thenComparing(c -> columns.words().contains(c))
                .thenComparing(c -> distinct.applyAsDouble(c) >= NEARLY_ALL)
                .thenComparing(c -> !isCode(columns, c))
                .thenComparing(c -> Role.TITLE.isIn(columns.name(c)))
                .thenComparingDouble(distinct)
                .thenComparingInt(c -> -c));
  }

  /**
   * Codes such as S-104 are what people call their places by, unless only another column says so.
   */
  private static boolean isChosenIdentifier(Columns columns, int column) {
    List<Integer> naming = columns.with(Role.NAME, columns.words());
    return (naming.isEmpty() || naming.contains(column))
        && !Role.ATTRIBUTE.isIn(columns.name(column))
        && columns.isMostly(column, text -> text.matches("\\p{L}[-\\p{L}\\d_]*"));
  }

  private static boolean isCode(Columns columns, int column) {
    String name = columns.name(column);
    return !Role.TITLE.isIn(name)
        && !isChosenIdentifier(columns, column)
        && (Role.INDEX.isIn(name)
            || Role.ATTRIBUTE.isIn(name)
            || columns.isMostly(column, CODE.asMatchPredicate()));
  }
}

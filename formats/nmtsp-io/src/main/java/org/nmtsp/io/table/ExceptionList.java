package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.ExceptionReader;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Quantity;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/**
 * Reads a list of exceptions. Its cells are a table's, but its shape is not inferred: the places
 * are known, so every row below the header is an exception or an error.
 */
@AutoService(ExceptionReader.class)
public final class ExceptionList implements ExceptionReader {
  /** Called by the service loader. */
  public ExceptionList() {}

  @Override
  public Map<Edge, BigDecimal> read(Source source, Instance instance, Findings findings)
      throws IOException {
    UnreadKind.refuse(source);
    Grid grid = SideLists.grid(source, 3);
    Entries entries = new Entries(source, new KnownPlaces(instance), findings);
    grid.scan(entries::take);
    Map<Edge, BigDecimal> weights = entries.weights(grid.delimiter());
    findings.readAs(
        weights.isEmpty()
            ? "a list that holds no exception"
            : summary(weights.size(), instance, grid));
    return weights;
  }

  private static String summary(int count, Instance instance, Grid grid) {
    return (count == 1 ? "1 exception, which holds " : count + " exceptions, which hold ")
        + (Graphs.mostAsymmetricPair(instance.graph()).isPresent() ? "one way; " : "both ways; ")
        + grid.description();
  }

  /** The pairs so far, each with the cell of its weight. */
  private static final class Entries {
    private final String file;
    private final KnownPlaces places;
    private final Findings findings;
    private final Numerals numerals = new Numerals();
    private final Map<Edge, Listed> listed = new LinkedHashMap<>();
    private boolean named;
    private Optional<Row> title = Optional.empty();
    private ExceptionColumns columns = ExceptionColumns.UNNAMED;

    private record Listed(long line, String weight) {}

    Entries(Source source, KnownPlaces places, Findings findings) {
      file = source.name();
      this.places = places;
      this.findings = findings;
    }

    boolean take(Row row) {
      if (SideLists.isEmpty(row, places)) {
        return true;
      }
      boolean heading =
          listed.isEmpty()
              && !named
              && row.values() == 0
              && row.cells().stream().filter(places::has).count() < 2;
      if (heading && ExceptionColumns.areNamedIn(row)) {
        named = true;
        columns = ExceptionColumns.of(row, findings, at(row.line()));
      } else if (heading && row.filled() == 1 && !places.has(row.text(0))) {
        findings.skip(row.text(row.next(0)));
        title = title.or(() -> Optional.of(row));
      } else if (isRemark(row)) {
        findings.skip(String.join(" ", row.cells()).strip());
      } else {
        add(row, at(row.line()));
      }
      return true;
    }

    /** Whether it is a total, or the units under the header. Neither names a place. */
    private boolean isRemark(Row row) {
      List<String> ends = List.of(row.text(columns.from()), row.text(columns.to()));
      boolean units = named && listed.isEmpty() && Quantity.isUnit(row.text(columns.weight()));
      return (units || Totals.isName(row.text(row.next(0))))
          && ends.stream().noneMatch(places::has);
    }

    private void add(Row row, Numbers.Position at) {
      if (row.width() > columns.width() || row.filled() < 3) {
        throw at.fault("expected two places and a weight, but found " + row.filled() + " cells");
      }
      Edge pair =
          new Edge(
              places.vertex(row.text(columns.from()), at),
              places.vertex(row.text(columns.to()), at));
      String weight = row.text(columns.weight());
      if (!Numerals.isNumber(weight)) {
        throw at.fault(quote(weight) + " is not a number; a closed road takes a large one");
      }
      numerals.tally(new Row(row.line(), List.of(weight)));
      if (listed.put(pair, new Listed(row.line(), weight)) != null) {
        throw at.fault("this pair has an exception already");
      }
    }

    Map<Edge, BigDecimal> weights(Delimiter delimiter) {
      // Without a header below it, a title is more likely a row that was written wrongly.
      if (title.isPresent() && !named) {
        throw at(title.get().line())
            .fault("expected two places and a weight, but found " + title.get());
      }
      Numerals.Mark mark = SideLists.mark(numerals, delimiter, file);
      Map<Edge, BigDecimal> weights = new LinkedHashMap<>();
      listed.forEach(
          (pair, cell) ->
              weights.put(
                  pair,
                  Numerals.parse(cell.weight(), mark)
                      .orElseThrow(
                          () ->
                              at(cell.line())
                                  .fault(
                                      quote(cell.weight())
                                          + " has another decimal mark than the other weights"))));
      return weights;
    }

    private Numbers.Position at(long line) {
      return cause -> InputException.at(file, line, cause);
    }
  }
}

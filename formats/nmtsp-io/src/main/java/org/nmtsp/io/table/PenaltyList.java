package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.PenaltyReader;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/**
 * Reads rows of place and penalty. A header may pick these two from more columns, so that a list of
 * places with their prizes serves as its own file of penalties.
 */
@AutoService(PenaltyReader.class)
public final class PenaltyList implements PenaltyReader {
  private static final Pattern PENALTY = Pattern.compile(".*(penalt|prize|profit|reward).*");

  /** A name is preferred, as a number beside it need not be the place's position. */
  private static final List<Pattern> PLACE =
      List.of(
          Pattern.compile("(stop|place|node|location|site|city|customer)?(name|label)"),
          Pattern.compile("(stop|place|node|vertex|location|site|city|customer|osm)(id)?|id"));

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?|∞|required");

  /** Where the two cells stand, in rows of at most this width. */
  private record Layout(int place, int penalty, int width) {}

  /** Called by the service loader. */
  public PenaltyList() {}

  @Override
  public Map<Integer, BigDecimal> read(Source source, Instance instance, Findings findings)
      throws IOException {
    UnreadKind.refuse(source);
    KnownPlaces places = new KnownPlaces(instance);
    Grid grid = SideLists.grid(source, 2);
    List<Row> rows = new ArrayList<>();
    grid.scan(row -> SideLists.isEmpty(row, places) || rows.add(row));
    int header = header(rows, places);
    rows.subList(0, Math.max(0, header))
        .forEach(title -> findings.skip(String.join(" ", title.cells())));
    int first = rows.stream().mapToInt(row -> row.next(0)).min().orElse(0);
    Layout layout =
        header < 0
            ? new Layout(first, first + 1, first + 2)
            : layout(rows.get(header), at(source, rows.get(header)), findings);
    Map<Integer, Row> listed = new LinkedHashMap<>();
    for (Row row : rows.subList(header + 1, rows.size())) {
      if (Totals.isName(row.text(row.next(0))) && !places.has(row.text(layout.place()))) {
        findings.skip(String.join(" ", row.cells()));
      } else if (listed.put(
              place(row, layout, instance, places, at(source, row)),
              new Row(row.line(), List.of(row.text(layout.penalty()))))
          != null) {
        throw at(source, row).fault(quote(row.text(layout.place())) + " has a penalty already");
      }
    }
    if (listed.isEmpty()) {
      throw new InputException(source.name() + ": it lists no penalty");
    }
    Map<Integer, BigDecimal> penalties = values(listed, grid, source);
    findings.readAs(
        "penalties for %d of the %d places; %s"
            .formatted(penalties.size(), instance.graph().size(), grid.description()));
    return penalties;
  }

  /** The index of a row of words above the first place, or -1. */
  private static int header(List<Row> rows, KnownPlaces places) {
    int header = -1;
    for (int i = 0; i < rows.size() && rows.get(i).cells().stream().noneMatch(places::has); i++) {
      Row row = rows.get(i);
      if (row.values() == 0
          ? row.filled() >= 2
          : !with(PENALTY, row).isEmpty() && row.count(Cell.NUMBER) == 0) {
        header = i;
      }
    }
    return header;
  }

  private static Layout layout(Row header, Numbers.Position at, Findings findings) {
    List<Integer> all =
        IntStream.range(0, header.width()).filter(c -> !header.text(c).isEmpty()).boxed().toList();
    List<Integer> named = with(PENALTY, header);
    if (named.size() != 1 && all.size() > 2) {
      throw at.fault("the header does not show one column of penalties; keep one, called penalty");
    }
    int penalty = named.size() == 1 ? named.get(0) : all.get(all.size() - 1);
    int place =
        Stream.concat(
                PLACE.stream().flatMap(name -> with(name, header).stream()),
                all.size() == 2 ? all.stream() : Stream.empty())
            .filter(c -> c != penalty)
            .findFirst()
            .orElseThrow(
                () -> at.fault("the header does not show the places; call their column place"));
    all.stream()
        .filter(c -> c != place && c != penalty)
        .forEach(c -> findings.skip(header.text(c)));
    return new Layout(place, penalty, header.width());
  }

  private static List<Integer> with(Pattern name, Row header) {
    return IntStream.range(0, header.width())
        .filter(c -> name.matcher(Cell.key(header.text(c))).matches())
        .boxed()
        .toList();
  }

  private static int place(
      Row row, Layout layout, Instance instance, KnownPlaces places, Numbers.Position at) {
    if (row.width() > layout.width() || row.text(layout.place()).isEmpty()) {
      throw at.fault("expected a place and a penalty, but found " + row);
    }
    return places.vertex(
        row.text(layout.place()),
        cause ->
            at.fault(
                instance.network().filter(network -> !network.isEveryPlace()).isPresent()
                    ? cause + "; only a stop can have a penalty"
                    : cause));
  }

  /** An infinite penalty makes a place required, as if it were not listed. */
  private static Map<Integer, BigDecimal> values(
      Map<Integer, Row> listed, Grid grid, Source source) {
    Map<Integer, Row> finite =
        Maps.filterValues(listed, cell -> !INFINITE.matcher(cell.text(0)).matches());
    Numerals numerals = new Numerals();
    finite.values().forEach(numerals::tally);
    Numerals.Mark mark = SideLists.mark(numerals, grid.delimiter(), source.name());
    return ImmutableMap.copyOf(
        Maps.transformValues(finite, cell -> value(cell.text(0), mark, at(source, cell))));
  }

  private static BigDecimal value(String text, Numerals.Mark mark, Numbers.Position at) {
    if (!Numerals.isNumber(text)) {
      throw at.fault(
          (text.isEmpty() ? "the penalty is missing" : quote(text) + " is not a number")
              + "; write 0 for a place that is free to skip, and inf for a required one");
    }
    BigDecimal penalty =
        Numerals.parse(text, mark)
            .orElseThrow(
                () -> at.fault(quote(text) + " has another decimal mark than the other penalties"));
    if (penalty.signum() < 0) {
      throw at.fault("the penalty " + text + " is negative");
    }
    return penalty;
  }

  private static Numbers.Position at(Source source, Row row) {
    return cause -> InputException.at(source.name(), row.line(), cause);
  }
}

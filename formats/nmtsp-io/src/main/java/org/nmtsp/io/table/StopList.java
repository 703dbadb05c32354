package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.StopReader;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.TextGrid;
import org.nmtsp.io.table.xlsx.SheetGrid;

/**
 * Reads a list of stops, one place a line. Only a header of known words, and what stands above it,
 * is passed over. So a slip in the first stop is an error, as it is in any other.
 */
@AutoService(StopReader.class)
public final class StopList implements StopReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)((stop|place|node|vertex|vertices|junction|location|site|city|osm|name|label|id)s?["
              + " _-]?){1,2}");

  /** What a spreadsheet writes for the empty cells around a column. */
  private static final CharMatcher PADDING = CharMatcher.anyOf(",;| ");

  private record Line(long number, String text) {}

  /** Called by the service loader. */
  public StopList() {}

  @Override
  public int[] read(Source source, Instance map, Findings findings) throws IOException {
    UnreadKind.refuse(source);
    KnownPlaces places = new KnownPlaces(map);
    List<Line> lines = lines(source, places);
    int body = bodyStart(lines, places);
    lines.subList(0, Math.max(0, body - 1)).forEach(title -> findings.skip(title.text()));
    Set<Integer> stops = new LinkedHashSet<>();
    for (Line line : lines.subList(body, lines.size())) {
      stops.add(
          places.vertex(
              line.text(),
              cause ->
                  InputException.at(
                      source.name(),
                      line.number(),
                      PADDING.matchesAnyOf(line.text())
                          ? cause + "; list one place a line, and nothing beside it"
                          : cause)));
    }
    if (stops.isEmpty()) {
      throw new InputException(source.name() + ": it lists no stop");
    }
    int repeats = lines.size() - body - stops.size();
    findings.readAs(
        (stops.size() == 1 ? "1 stop" : stops.size() + " stops")
            + (body == 0 ? "" : " under the header " + quote(lines.get(body - 1).text()))
            + (repeats == 0
                ? ""
                : "; a place is visited once, so " + repeats + " repeated lines add nothing"));
    return Ints.toArray(stops);
  }

  private static List<Line> lines(Source source, KnownPlaces places) throws IOException {
    Grid grid =
        source.head().startsWith("PK\3\4")
            ? new SheetGrid(source)
            : new TextGrid(source, Delimiter.TAB);
    List<Line> lines = new ArrayList<>();
    grid.scan(
        row -> {
          String text = text(row, places);
          if (places.has(text)
              || !(text.isEmpty()
                  || row.isDecoration()
                  || row.isComment()
                  || row.text(0).startsWith("sep="))) {
            lines.add(new Line(row.line(), text));
          }
          return true;
        });
    return lines;
  }

  /** A name may hold commas and spaces, so a line is not split. */
  private static String text(Row row, KnownPlaces places) {
    String whole = String.join(" ", row.cells()).strip();
    return places.has(whole)
        ? whole
        : Cell.clean(CharMatcher.is('"').trimFrom(PADDING.trimFrom(whole)));
  }

  /** The index after the header, or 0 if none stands above the first place. */
  private static int bodyStart(List<Line> lines, KnownPlaces places) {
    for (int i = 0; i < lines.size() && !places.has(lines.get(i).text()); i++) {
      if (HEADER.matcher(lines.get(i).text()).matches()) {
        return i + 1;
      }
    }
    return 0;
  }
}

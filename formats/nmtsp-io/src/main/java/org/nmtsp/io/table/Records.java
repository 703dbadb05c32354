package org.nmtsp.io.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.notation.Notations;

/**
 * Rows that already have their structure, such as JSON's objects. They take a table's flags, but
 * none is a header, a comment or a total, and only their keys can say that numbers are coordinates.
 *
 * @param keys a name for each cell of a row, or none at all
 */
public record Records(List<String> keys, List<List<String>> rows) {
  /** The keys of two coordinates that do not say which is which. */
  public static final ImmutableList<String> POSITION = ImmutableList.of("position 1", "position 2");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-\\d.]++,\\d.*");

  /** Whether some keys name the two ends of an edge. */
  public static boolean namesEnds(Collection<String> keys) {
    return has(keys, Role.FROM, Role.TO);
  }

  /** Whether some keys name the coordinates of a place. */
  public static boolean namesAxes(Collection<String> keys) {
    return has(keys, Role.LATITUDE, Role.LONGITUDE)
        || has(keys, Role.X, Role.Y)
        || keys.containsAll(POSITION);
  }

  private static boolean has(Collection<String> keys, Role first, Role second) {
    return keys.stream().anyMatch(key -> first.isIn(key) && !second.isIn(key))
        && keys.stream().anyMatch(key -> second.isIn(key) && !first.isIn(key));
  }

  /** Reads them under the flags of a source, whose bytes are not used. Messages use the title. */
  public Instance read(Source source, String title, Findings findings, Monitor monitor)
      throws IOException {
    Instance instance = read(source, new Cells(this, title, Numbering.RECORDS), findings, monitor);
    if (!keys.isEmpty() && Hint.LAYOUT.of(source).isEmpty()) {
      requireTellingKeys(instance, source.name(), title);
    }
    return instance;
  }

  /** The same for a data frame. The user chose it as the instance, so its keys need not tell. */
  public Instance readFrame(Source source, Findings findings, Monitor monitor) throws IOException {
    return read(source, new Cells(this, "a frame", Numbering.ROWS), findings, monitor);
  }

  private Instance read(Source source, Cells cells, Findings findings, Monitor monitor)
      throws IOException {
    Source flags = Hint.HEADER.set(source, keys.isEmpty() ? "no" : "yes");
    if (rows.stream().flatMap(List::stream).noneMatch(DECIMAL_COMMA.asMatchPredicate())) {
      flags = Hint.DECIMAL.set(flags, "point");
    }
    Table table = Survey.ofRecords(flags, Notations.plain(flags, cells));
    return Interpretation.read(table, findings, monitor);
  }

  private void requireTellingKeys(Instance instance, String file, String title) {
    boolean placed = !instance.points().isEmpty();
    // Any two words and a number would pass for an edge, but seldom for all edges.
    boolean sparse =
        !placed
            && MatrixGraph.of(instance.graph()).hasMissingPairs()
            && instance.graph().size() > keys.size();
    if (placed ? !namesAxes(keys) : sparse && !namesEnds(keys)) {
      throw new InputException(
          ("%s: no keys of %s name coordinates or the ends of an edge; give --layout and "
                  + "--columns A,B")
              .formatted(file, title));
    }
    if (!placed && keys.containsAll(POSITION)) {
      throw new InputException(file + ": give --layout xy, lat-lon or lon-lat for " + title);
    }
  }

  /** The keys are row 0, and the records count from 1. */
  private record Cells(Records records, String title, Numbering numbering) implements Grid {
    @Override
    public void scan(Predicate<Row> visitor) {
      boolean more = true;
      for (int i = records.keys.isEmpty() ? 1 : 0; more && i <= records.rows.size(); i++) {
        List<String> cells = i == 0 ? records.keys : records.rows.get(i - 1);
        more = visitor.test(new Row(i, Lists.transform(cells, Cell::clean)));
      }
    }

    @Override
    public Delimiter delimiter() {
      return Delimiter.NONE;
    }

    @Override
    public String description() {
      return "from " + title;
    }
  }
}

package org.nmtsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;

/**
 * Records of another format, read by the rules and flags of a table. Unlike the rows of a table,
 * none may be skipped, and only their keys can say that numbers are coordinates.
 */
public final class RecordTable {
  /** The keys of two coordinates that do not say which is which. */
  public static final ImmutableList<String> POSITION = ImmutableList.of("position 1", "position 2");

  private static final Pattern LINE = Pattern.compile("^:(\\d{1,9})(?=:)|\\bline (\\d{1,9})\\b");
  private static final Pattern COMMA = Pattern.compile("[-\\d.]++,\\d.*");

  private RecordTable() {}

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

  /** Reads records that have a cell for each key. The note calls them by the title. */
  public static Instance read(
      Source source, String title, List<String> keys, List<List<String>> records, Monitor monitor)
      throws IOException {
    String file = source.name();
    List<String> notes = new ArrayList<>();
    Monitor held =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(inRecords(file, message));
          }
        };
    Instance instance;
    try {
      instance = new TableReader().read(asCsv(source, keys, records), held);
    } catch (InputException e) {
      throw new InputException(inRecords(file, String.valueOf(e.getMessage())), e);
    }
    boolean placed = !instance.points().isEmpty();
    // Any two words and a number would pass for an edge, but seldom for all edges.
    boolean sparse =
        !placed
            && MatrixGraph.of(instance.graph()).hasMissingPairs()
            && instance.graph().size() > keys.size();
    if (Hint.LAYOUT.of(source).isEmpty()
        && (placed ? !namesAxes(keys) : sparse && !namesEnds(keys))) {
      throw new InputException(
          file
              + ": no keys of "
              + title
              + " name coordinates or the ends of an edge; give --layout and --columns A,B");
    }
    if (Hint.LAYOUT.of(source).isEmpty() && !placed && keys.containsAll(POSITION)) {
      throw new InputException(file + ": give --layout xy, lat-lon or lon-lat for " + title);
    }
    for (String note : notes) {
      int skipped = note.indexOf("; skipped ");
      if (skipped >= 0) {
        throw new InputException(
            file
                + ": a record lacks its numbers, or is named like a total: "
                + note.substring(skipped + "; skipped ".length()));
      }
    }
    notes.forEach(note -> monitor.note(note.replace("; commas", "; from " + title)));
    return instance;
  }

  private static Source asCsv(Source source, List<String> keys, List<List<String>> records)
      throws IOException {
    StringBuilder text = new StringBuilder();
    boolean commas = false;
    // A name such as #1 at the start of a row would turn it into a comment.
    int first =
        IntStream.range(0, keys.size())
            .filter(
                c ->
                    Stream.concat(Stream.of(keys), records.stream())
                        .noneMatch(
                            record -> new Row(0, List.of(Cell.clean(record.get(c)))).isComment()))
            .findFirst()
            .orElseThrow(() -> new InputException(source.name() + ": no key holds numbers"));
    if (first > 0 && !namesEnds(keys) && !namesAxes(keys)) {
      throw new InputException(
          source.name()
              + ": a name starts like a comment; call the keys from and to, or rename it");
    }
    for (List<String> record : Iterables.concat(List.of(keys), records)) {
      List<String> cells = new ArrayList<>(record.stream().map(Cell::clean).toList());
      Collections.rotate(cells, -first);
      if (cells.stream().allMatch(String::isEmpty)) {
        throw new InputException(source.name() + ": a record is empty");
      }
      commas |= cells.stream().anyMatch(cell -> COMMA.matcher(cell).matches());
      CSVFormat.DEFAULT.printRecord(text, cells.toArray());
    }
    Map<String, String> hints = new HashMap<>(source.hints());
    hints.putAll(Map.of("delimiter", "comma", "header", "yes", "encoding", "UTF-8", "skip", "0"));
    if (!commas) {
      hints.put("decimal", "point");
    }
    return Sources.withHints(Sources.of(source.name(), text.toString().getBytes(UTF_8)), hints);
  }

  /** The same message with the numbers of records for those of lines. */
  private static String inRecords(String file, String message) {
    return !message.startsWith(file)
        ? message
        : file
            + LINE.matcher(message.substring(file.length()))
                .replaceAll(
                    line ->
                        line.group(1) != null
                            ? ": record " + Math.max(1, Integer.parseInt(line.group(1)) - 1)
                            : "record " + (Integer.parseInt(line.group(2)) - 1));
  }
}

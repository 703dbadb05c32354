package org.nmtsp.io.json;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.CellRules;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.core.io.Sources;

/** Reads a matrix from JSON in two streaming passes: one finds it, and one takes its weights. */
@Id(value = "json", description = "JSON: a matrix, an OSRM table reply or a VROOM input")
public final class JsonReader implements InstanceReader {
  /** A table may start with a bracket too, as in "[km];A;B". */
  private static final Pattern START =
      Pattern.compile(
          "(?:\\s*+//.*+)*+\\s*+(\\{\\s*+[\"'}]|\\[\\s*+[\\[{]|\\[[-\\d.,\\s]*+\\]?\\s*+\\z)");

  /** Called by the wiring. */
  public JsonReader() {}

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    String file = source.name();
    Outline outline = JsonInput.stream(source, parser -> new Outline(file, parser));
    Dialect dialect = Dialect.of(outline.root());
    dialect.checkStatus(file, outline.root());
    Grid grid =
        GridChoice.choose(source, outline.grids())
            .orElseThrow(() -> new InputException(file + ": " + dialect.noMatrix));
    grid.requireSquare(file, dialect.squareAdvice);
    Places places = new Places(grid.rows());
    String remark = dialect.gather(file, outline.root(), grid, places);
    MatrixGraph graph =
        JsonInput.stream(source, parser -> grid.read(file, parser, new CellRules(source)))
            .build(monitor);
    monitor.note(
        file
            + ": read as "
            + dialect.title
            + ", "
            + grid.rows()
            + " places from "
            + grid.title()
            + (graph.hasMissingPairs() ? ", with null as a missing pair" : "")
            + Sources.encodingNote(source)
            + remark);
    return places.describe(Instance.of(Sources.stem(source), graph));
  }
}

package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.core.io.Sources;

/**
 * Reads JSON. An array of rows is streamed twice, to find it and to take its weights; the other
 * dialects are read from a tree.
 */
@Id(
    value = "json",
    description = "JSON: a matrix, pairs, points, GeoJSON, or a routing service's reply")
public final class JsonReader implements InstanceReader {
  /** A table may start with a bracket too, as in "[km];A;B". */
  private static final Pattern START =
      Pattern.compile(
          "\\x1e?(?:\\s*+//.*+)*+\\s*+(\\{\\s*+[\"'}]|\\[\\s*+[\\[{]|\\[[-\\d.,\\s]*+\\]?\\s*+\\z)");

  /** What NumPy and Python print and JSON lacks: no commas, a bare point, None, inf and dots. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "\\s*+\\[\\s*+\\[[^\"'{/]*?(?:\\d\\s++[-\\d]|\\d\\.\\D|\\b(?:None|inf|nan|np)\\b|\\.\\.\\.)");

  /** Called by the wiring. */
  public JsonReader() {}

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt() && !PRINTED.matcher(source.head()).lookingAt();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    Findings findings = new Findings(source);
    Instance instance = Places.distinct(read(source, findings, monitor));
    findings.report(monitor);
    return instance;
  }

  private static Instance read(Source source, Findings findings, Monitor monitor)
      throws IOException {
    String file = source.name();
    Outline outline = JsonInput.stream(source, parser -> new Outline(file, parser, true));
    JsonNode root = Nodes.folded(outline.root());
    Supplier<JsonNode> whole =
        () ->
            outline.grids().isEmpty()
                ? outline.root()
                : JsonInput.stream(source, parser -> new Outline(file, parser, false)).root();
    Optional<Service> service = Service.of(outline.hasObjects() ? Nodes.folded(whole.get()) : root);
    if (service.isPresent()) {
      return service.get().read(source, Nodes.folded(whole.get()), findings, monitor);
    }
    if (GeoJson.is(root)
        && outline.grids().stream().allMatch(g -> g.name().endsWith("coordinates"))) {
      return GeoJson.read(source, Nodes.folded(whole.get()), findings, monitor);
    }
    if (isSplitList(root, outline.grids())) {
      return ObjectRecords.ofRows(
              file,
              Nodes.texts(root.path("index")),
              Nodes.texts(root.path("columns")),
              Nodes.folded(whole.get()).path("data"))
          .read(source, "a pandas table", findings, monitor);
    }
    Dialect dialect = Dialect.of(root);
    dialect.checkStatus(file, root);
    if (outline.hasObjects() && outline.grids().size() == 1) {
      throw new InputException(
          ("%s: the cells of %s are objects, of no service that nmtsp knows; write one number "
                  + "for each pair")
              .formatted(file, outline.grids().get(0).title()));
    }
    Optional<NestedArrays> grid = GridChoice.choose(source, outline.grids());
    if (grid.filter(g -> isUnnamedList(source, g)).isPresent()) {
      List<String> keys = List.of("first", "second", "third").subList(0, grid.get().columns());
      return ObjectRecords.ofRows(file, List.of(), keys, whole.get())
          .read(source, "JSON", findings, monitor);
    }
    if (grid.isPresent()) {
      return readGrid(source, root, dialect, grid.get(), findings, monitor);
    }
    ListChoice lists = new ListChoice(source, whole.get(), findings);
    if (dialect != Dialect.PLAIN || lists.isEmpty()) {
      boolean nested =
          Nodes.holdsOnly(
              whole.get(), row -> row.isObject() && Nodes.holdsOnly(row, Nodes::isNumber));
      throw new InputException(
          "%s: ".formatted(file)
              + (nested
                  ? "no inner key, such as "
                      + quote(Nodes.innerKeys(whole.get()).asList().get(0))
                      + ", is an outer key too; a matrix must spell each place alike in both"
                  : dialect.noMatrix));
    }
    return lists.read(monitor);
  }

  /** Whether it is a pandas table in the orient split whose data are no bare matrix. */
  private static boolean isSplitList(JsonNode root, List<NestedArrays> grids) {
    JsonNode columns = root.path("columns");
    return columns.isArray()
        && grids.size() == 1
        && grids.get(0).name().equals("data")
        && grids.get(0).columns() == columns.size()
        && !Set.copyOf(Nodes.texts(columns)).equals(Set.copyOf(Nodes.texts(root.path("index"))))
        && (grids.get(0).rows() != columns.size() || Listing.isList(Nodes.texts(columns)));
  }

  /** Whether the user says that a bare array of short rows lists points or edges. */
  private static boolean isUnnamedList(Source source, NestedArrays grid) {
    return grid.path().isEmpty()
        && grid.columns() <= Outline.NARROW
        && Hint.LAYOUT.of(source).filter(kind -> !kind.equalsIgnoreCase("matrix")).isPresent();
  }

  private static Instance readGrid(
      Source source,
      JsonNode root,
      Dialect dialect,
      NestedArrays grid,
      Findings findings,
      Monitor monitor)
      throws IOException {
    String file = source.name();
    grid.requireSquare(
        file,
        grid.path().isEmpty() && grid.columns() <= Outline.NARROW
            ? "; if it lists points or edges, give --layout xy, lat-lon, lon-lat or edges"
            : dialect.squareAdvice);
    Places places = new Places(grid.rows());
    SpareKeys spare = new SpareKeys(findings);
    spare.around(root, grid.path());
    String remark = dialect.gather(file, root, grid, places, spare);
    spare.account();
    MatrixDoubts.checkSides(source, root, grid);
    MatrixGraph graph =
        JsonInput.stream(source, parser -> grid.read(file, parser, new CellRules(source)))
            .build(monitor);
    findings.readAs(
        dialect.title
            + ", "
            + grid.rows()
            + " places from "
            + grid.title()
            + (graph.hasMissingPairs() ? ", with null as a missing pair" : "")
            + Sources.encodingNote(source)
            + remark);
    return spare.withDepot(
        MatrixDoubts.checked(source, places.describe(Instance.of(Sources.stem(source), graph))),
        source,
        monitor);
  }
}

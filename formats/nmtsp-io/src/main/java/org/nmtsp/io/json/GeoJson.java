package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.points.PointList;
import org.nmtsp.io.table.Records;

/** The points of a GeoJSON document, whose keys are in lower case. */
final class GeoJson {
  private static final ImmutableSet<String> TYPES =
      ImmutableSet.of(
          "FeatureCollection",
          "Feature",
          "GeometryCollection",
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon");
  private static final ImmutableSet<String> OWN_KEYS =
      ImmutableSet.of(
          "type",
          "crs",
          "bbox",
          "name",
          "id",
          "properties",
          "geometry",
          "geometries",
          "coordinates");
  private final String file;
  private final SpareKeys spare;
  private final List<List<String>> positions = new ArrayList<>();
  private final List<JsonNode> names = new ArrayList<>();

  private GeoJson(Source source, Findings findings) {
    file = source.name();
    spare = new SpareKeys(findings);
  }

  static boolean is(JsonNode root) {
    JsonNode first = root.isArray() ? root.path(0) : root;
    return TYPES.contains(first.path("type").asText())
        && !Nodes.first(first, "features", "geometry", "geometries", "coordinates").isMissingNode();
  }

  static Instance read(Source source, JsonNode root, Findings findings, Monitor monitor)
      throws IOException {
    Source hinted = inDegrees(source, root.path("crs").path("properties").path("name").asText(""));
    GeoJson found = new GeoJson(source, findings);
    found.gather(root, MissingNode.getInstance());
    found.spare.around(root, List.of("features"));
    OWN_KEYS.forEach(found.spare::use);
    Places places = new Places(PointGraph.checkSize(source.name(), found.names.size()));
    for (int v = 0; v < places.size(); v++) {
      places.add(v, found.names.get(v), MissingNode.getInstance());
    }
    found.spare.account();
    Records points = new Records(Records.POSITION, found.positions);
    Instance instance = places.describe(points.read(hinted, "GeoJSON", findings, monitor));
    return found.spare.withDepot(instance, source, monitor);
  }

  /**
   * The source as longitudes and latitudes, if its system is one of degrees and no flag says
   * otherwise.
   */
  static Source inDegrees(Source source, String system) {
    if (!system.isEmpty() && !PointList.isInDegrees(system) && Hint.LAYOUT.of(source).isEmpty()) {
      throw new InputException(
          ("%s: its coordinates are in %s; give --layout xy if that is a plane, or lon-lat if "
                  + "they are degrees")
              .formatted(source.name(), quote(system)));
    }
    return Hint.LAYOUT.orElse(source, "lon-lat");
  }

  private void gather(JsonNode node, JsonNode name) {
    String type = node.isArray() ? "list" : node.path("type").asText("no geometry");
    switch (type) {
      case "list" -> node.forEach(part -> gather(part, name));
      case "FeatureCollection" -> gather(node.path("features"), name);
      case "GeometryCollection" -> gather(node.path("geometries"), name);
      case "Feature" -> {
        JsonNode called = Places.name(node.path("properties"));
        node.path("properties")
            .forEachEntry(
                (key, value) -> {
                  if (!value.equals(called)) {
                    spare.mention(key, value);
                  }
                });
        gather(node.path("geometry"), called.isMissingNode() ? node.path("id") : called);
      }
      case "Point" -> add(node.path("coordinates"), name);
      case "MultiPoint" -> node.path("coordinates").forEach(point -> add(point, name));
      default ->
          throw refusal("has " + quote(type) + " for a point; keep only the points to visit");
    }
  }

  private void add(JsonNode position, JsonNode name) {
    if (!Nodes.isNumber(position.path(0)) || !Nodes.isNumber(position.path(1))) {
      throw refusal("lacks its two coordinates");
    }
    positions.add(Nodes.texts(position).subList(0, 2));
    names.add(name);
  }

  private InputException refusal(String cause) {
    return new InputException(file + ": place " + (names.size() + 1) + " of the GeoJSON " + cause);
  }
}

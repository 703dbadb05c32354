package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;

/** The names and positions of the vertices, gathered from wherever a document has them. */
final class Places {
  private final String[] labels;
  private final @Nullable Point[] points;

  private boolean inDegrees;

  Places(int n) {
    labels = new String[n];
    Arrays.fill(labels, "");
    points = new Point[n];
  }

  int size() {
    return labels.length;
  }

  /**
   * Takes a name and an [x, y] pair, either of which may be absent. The first for a vertex stays.
   */
  void add(int vertex, JsonNode label, JsonNode position) {
    if (labels[vertex].isEmpty() && label.isTextual()) {
      labels[vertex] = label.asText().strip();
    }
    Double x = Doubles.tryParse(position.path(0).asText());
    Double y = Doubles.tryParse(position.path(1).asText());
    if (points[vertex] == null
        && x != null
        && y != null
        && Double.isFinite(x)
        && Double.isFinite(y)) {
      points[vertex] = new Point(x, y);
    }
  }

  /** The same for a place that is an object with keys in lower case, or is just its name. */
  void add(int vertex, JsonNode place) {
    inDegrees |=
        !Nodes.first(place, "lat", "latitude").isMissingNode()
            && !place.has("y")
            && !place.has("location");
    add(vertex, name(place), position(place));
  }

  /** Says that the positions are longitudes and latitudes, as a routing service's are. */
  void setInDegrees() {
    inDegrees = true;
  }

  boolean hasNames() {
    return !Arrays.stream(labels).allMatch(String::isEmpty);
  }

  /** The name of a place that is an object with keys in lower case, or is just its name. */
  static JsonNode name(JsonNode place) {
    return place.isObject()
        ? Nodes.first(place, "name", "label", "title", "city", "address")
        : place;
  }

  /** The [x, y] of such a place. */
  static JsonNode position(JsonNode place) {
    if (!place.isObject() || place.has("location")) {
      return place.isObject() ? place.path("location") : place;
    }
    return JsonNodeFactory.instance
        .arrayNode()
        .add(Nodes.first(place, "x", "lon", "lng", "longitude").asText())
        .add(Nodes.first(place, "y", "lat", "latitude").asText());
  }

  /** The same instance, in which a name that repeats is followed by the number of its vertex. */
  static Instance distinct(Instance instance) {
    List<String> names = instance.labels();
    Multiset<String> counts = HashMultiset.create(names);
    List<String> numbered = numbered(names, name -> counts.count(name) > 1);
    return instance.withLabels(
        Set.copyOf(numbered).size() == names.size() ? numbered : numbered(names, name -> true));
  }

  private static List<String> numbered(List<String> names, Predicate<String> which) {
    return IntStream.range(0, names.size())
        .mapToObj(v -> names.get(v) + (which.test(names.get(v)) ? " (" + (v + 1) + ")" : ""))
        .toList();
  }

  /** A vertex without a name goes by its number. Positions count only if all have one. */
  Instance describe(Instance instance) {
    List<Point> known = Arrays.stream(points).filter(Objects::nonNull).toList();
    Instance drawn = known.size() == size() ? instance.withPoints(known, inDegrees) : instance;
    return !hasNames()
        ? drawn
        : drawn.withLabels(
            IntStream.range(0, size())
                .mapToObj(v -> labels[v].isEmpty() ? String.valueOf(v + 1) : labels[v])
                .toList());
  }
}

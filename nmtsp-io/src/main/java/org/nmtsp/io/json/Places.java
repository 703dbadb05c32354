package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;

/** The names and positions of the vertices, gathered from wherever a document has them. */
final class Places {
  private final String[] labels;
  private final @Nullable Point[] points;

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

  /** A vertex without a name goes by its number. Positions count only if all have one. */
  Instance describe(Instance instance) {
    List<Point> known = Arrays.stream(points).filter(Objects::nonNull).toList();
    Instance drawn = known.size() == size() ? instance.withPoints(known) : instance;
    return Arrays.stream(labels).allMatch(String::isEmpty)
        ? drawn
        : drawn.withLabels(
            IntStream.range(0, size())
                .mapToObj(v -> labels[v].isEmpty() ? String.valueOf(v + 1) : labels[v])
                .toList());
  }
}

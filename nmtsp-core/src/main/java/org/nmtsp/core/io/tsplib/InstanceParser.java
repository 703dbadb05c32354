package org.nmtsp.core.io.tsplib;

import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/**
 * One pass over a TSPLIB instance. What would change the problem is honoured or refused by name.
 */
final class InstanceParser {
  private static final String EXPLICIT = "EXPLICIT";

  private final String file;
  private final Tokens tokens;
  private final Monitor monitor;
  private final Set<String> seen = new HashSet<>();
  private String name;
  private int n;
  private boolean explicit;
  private @Nullable Distance distance;
  private @Nullable Layout layout;
  private @Nullable MatrixGraph matrix;
  private int dimensions = 2;
  private double[][] coordinates = {};
  private double[][] display = {};

  InstanceParser(String file, Tokens tokens, Monitor monitor) {
    this.file = file;
    this.tokens = tokens;
    this.monitor = monitor;
    name = file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)(\\.a?tsp)?(\\.gz)?$", "");
  }

  Instance parse() throws IOException {
    while (tokens.next() && !tokens.keyword().equals("EOF")) {
      if (tokens.isNumber()) {
        throw tokens.error(
            seen.stream().anyMatch(key -> key.endsWith("_SECTION"))
                ? "'"
                    + tokens.text()
                    + "' is more data than DIMENSION "
                    + n
                    + " and the format call for"
                : "expected a TSPLIB keyword, but found '" + tokens.text() + "'");
      }
      String keyword = tokens.keyword();
      if (keyword.startsWith("#") || keyword.equals("COMMENT")) {
        tokens.value();
      } else if (seen.add(keyword)) {
        entry(keyword);
      } else {
        throw tokens.error(keyword + " appears twice");
      }
    }
    Distance drawn = Objects.requireNonNullElse(distance, Distance.EUC_2D);
    List<Point> points =
        display.length > 0
            ? Arrays.stream(display).map(Distance.EUC_2D::position).toList()
            : Arrays.stream(coordinates).map(drawn::position).toList();
    return Instance.of(name, graph()).withPoints(points);
  }

  /** What {@link #parse} found. */
  String summary() {
    return n
        + " vertices with "
        + (matrix == null ? distance + " distances" : "a " + layout + " table");
  }

  private void entry(String keyword) throws IOException {
    switch (keyword) {
      case "NAME" -> name = Objects.requireNonNullElse(Strings.emptyToNull(tokens.value()), name);
      case "DISPLAY_DATA_TYPE" -> tokens.value();
      case "NODE_COORD_TYPE" -> dimensions = word().equals("THREED_COORDS") ? 3 : 2;
      case "TYPE" -> type(word());
      case "DIMENSION" -> dimension(tokens.value());
      case "EDGE_WEIGHT_TYPE" -> {
        String type = word();
        explicit = type.equals(EXPLICIT);
        distance = explicit ? null : constant(Distance.class, keyword, type, EXPLICIT);
      }
      case "EDGE_WEIGHT_FORMAT" -> {
        String format = word();
        layout =
            format.equals("FUNCTION") ? null : constant(Layout.class, keyword, format, "FUNCTION");
      }
      case "NODE_COORD_SECTION" ->
          coordinates = points(keyword, distance == null ? dimensions : distance.dimensions);
      case "DISPLAY_DATA_SECTION" -> display = points(keyword, 2);
      case "EDGE_WEIGHT_SECTION" -> weights();
      case "FIXED_EDGES_SECTION",
          "EDGE_DATA_FORMAT",
          "EDGE_DATA_SECTION",
          "CAPACITY",
          "DEMAND_SECTION",
          "DEPOT_SECTION",
          "TOUR_SECTION" ->
          throw tokens.error(
              keyword
                  + " changes the problem and is not supported; remove it to solve the plain TSP");
      default ->
          throw tokens.error("'" + tokens.text() + "' is not a TSPLIB keyword that nmtsp knows");
    }
  }

  private String word() throws IOException {
    return tokens.value().replaceFirst("(?s)[\\s(].*", "").toUpperCase(Locale.ROOT);
  }

  private void type(String type) {
    if (!type.equals("TSP") && !type.equals("ATSP")) {
      throw tokens.error(
          type.equals("TOUR")
              ? "this is a tour, not an instance"
              : "TYPE '" + type + "' is not supported; nmtsp solves TSP and ATSP");
    }
  }

  private void dimension(String value) {
    if (!value.matches("0*[1-9]\\d*")) {
      throw tokens.error("DIMENSION must be a positive whole number, not '" + value + "'");
    }
    n =
        WeightTable.checkSize(
            tokens.place(),
            new BigInteger(value).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
  }

  private <E extends Enum<E>> E constant(
      Class<E> type, String keyword, String value, String other) {
    return Enums.getIfPresent(type, value)
        .toJavaUtil()
        .orElseThrow(
            () ->
                tokens.error(
                    keyword
                        + " '"
                        + value
                        + "' is not supported; the valid ones are "
                        + other
                        + ", "
                        + Joiner.on(", ").join(type.getEnumConstants())));
  }

  private void requireDimension(String section) {
    if (n == 0) {
      throw tokens.error("DIMENSION must come before " + section);
    }
  }

  private void weights() throws IOException {
    requireDimension("EDGE_WEIGHT_SECTION");
    if (layout == null) {
      throw tokens.error(
          "an EDGE_WEIGHT_FORMAT that names the layout must come before EDGE_WEIGHT_SECTION");
    }
    matrix = layout.read(tokens, new WeightTable(file, n), monitor);
  }

  private double[][] points(String section, int count) throws IOException {
    requireDimension(section);
    double[][] points = new double[n][];
    for (int i = 0; i < n; i++) {
      if (!tokens.next() || !tokens.isNumber()) {
        throw tokens.error(section + " ends after " + i + " of " + n + " vertices");
      }
      int v = tokens.vertex(n);
      if (points[v] != null) {
        throw tokens.error("vertex " + (v + 1) + " appears twice");
      }
      String place = tokens.place();
      points[v] = new double[3];
      for (int axis = 0; axis < count; axis++) {
        if (!tokens.next() || !tokens.place().equals(place)) {
          throw new InputException(
              place + ": vertex " + (v + 1) + " needs " + count + " coordinates");
        }
        points[v][axis] = tokens.decimal().doubleValue();
        if (!Double.isFinite(points[v][axis])) {
          throw tokens.error("the coordinate " + tokens.text() + " is out of range");
        }
      }
      if (!tokens.value().isEmpty()) {
        throw tokens.error("vertex " + (v + 1) + " has more than " + count + " coordinates");
      }
    }
    return points;
  }

  private MatrixGraph graph() {
    Distance function = distance;
    if (matrix != null) {
      if (function != null) {
        throw tokens.error("EDGE_WEIGHT_TYPE " + function + " contradicts the EDGE_WEIGHT_SECTION");
      }
      return matrix;
    }
    if (function == null || coordinates.length == 0) {
      throw tokens.error(
          seen.isEmpty()
              ? "the file is empty"
              : "there is no "
                  + (explicit
                      ? "EDGE_WEIGHT_SECTION"
                      : function == null ? "EDGE_WEIGHT_TYPE" : "NODE_COORD_SECTION"));
    }
    long limit = MatrixGraph.weightLimit(n);
    return MatrixGraph.tabulateSymmetric(
        n,
        0,
        (u, v) -> {
          double weight = function.between(coordinates[u], coordinates[v]);
          if (!(weight < (double) limit)) {
            throw new LimitException(
                file
                    + ": vertices "
                    + (u + 1)
                    + " and "
                    + (v + 1)
                    + " are further apart than the limit of "
                    + limit);
          }
          return (long) weight;
        });
  }
}

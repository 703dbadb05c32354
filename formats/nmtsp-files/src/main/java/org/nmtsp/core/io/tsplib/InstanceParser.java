package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Findings;

/** Reads a TSPLIB instance. What would change the problem is honoured or refused by name. */
final class InstanceParser {
  private final String file;
  private final Tokens tokens;
  private final Monitor monitor;
  private final Header header;
  private final SideConditions conditions;
  private final Set<String> seen = new HashSet<>();
  private @Nullable MatrixGraph matrix;
  private @Nullable NodeSection coordinates;
  private @Nullable NodeSection display;
  private @Nullable EdgeData edges;
  private List<Edge> fixed = List.of();

  InstanceParser(Source source, Tokens tokens, Findings findings, Monitor monitor) {
    this.tokens = tokens;
    this.monitor = monitor;
    file = source.name();
    header = new Header(source);
    conditions = new SideConditions(findings);
  }

  Instance parse() throws IOException {
    while (tokens.next() && !tokens.keyword().equals("EOF")) {
      if (tokens.isNumber()) {
        throw tokens.error(
            seen.stream().anyMatch(key -> key.endsWith("_SECTION"))
                ? "'%s' is more data than DIMENSION %s and the format call for"
                    .formatted(tokens.text(), header.n)
                : "expected a TSPLIB keyword, but found '" + tokens.text() + "'");
      }
      String keyword = tokens.keyword();
      if (keyword.startsWith("#") || keyword.equals("COMMENT")) {
        tokens.value();
      } else if (!seen.add(keyword)) {
        throw tokens.error(keyword + " appears twice");
      } else if (header.read(tokens)) {
        conditions.checkType(header.type, tokens);
      } else if (!conditions.skip(tokens)) {
        section(keyword);
      }
    }
    Instance instance =
        Instance.of(header.name, graph())
            .withPoints(
                positions(),
                display == null
                    && (header.distance == Distance.GEO || header.distance == Distance.GEOM))
            .withRequired(fixed)
            .withLabels(
                tokens.firstVertex() == 1
                    ? List.of()
                    : IntStream.range(0, header.n).mapToObj(String::valueOf).toList());
    return conditions.depot().isPresent()
        ? instance.withDepot(conditions.depot().getAsInt())
        : instance;
  }

  private List<Point> positions() {
    if (display != null) {
      return display.positions(Distance.EUC_2D);
    }
    return coordinates == null
        ? List.of()
        : coordinates.positions(Objects.requireNonNullElse(header.distance, Distance.EUC_2D));
  }

  /** What {@link #parse} found. */
  String summary() {
    String weights =
        matrix != null
            ? "a " + header.layout + " table"
            : header.distance + " distances" + (scale() == 1 ? "" : " times " + scale());
    if (edges == null) {
      return header.n + " vertices with " + weights;
    }
    return "%s vertices and only the listed edges, with ".formatted(header.n)
        + (edges.hasAllWeights()
            ? "their own weights"
            : matrix == null && header.distance == null ? "the weight 1" : weights);
  }

  private void section(String keyword) throws IOException {
    switch (keyword) {
      case "NODE_COORD_SECTION" -> {
        int n = dimension(header.distance != null || header.explicit);
        Distance distance = header.distance;
        coordinates =
            new NodeSection(tokens, n, distance == null ? header.dimensions : distance.dimensions);
      }
      case "DISPLAY_DATA_SECTION" -> display = new NodeSection(tokens, dimension(true), 2);
      case "EDGE_WEIGHT_SECTION" -> {
        int n = dimension(header.layout != null);
        matrix =
            given(header.layout, "an EDGE_WEIGHT_FORMAT that names the layout")
                .read(file, tokens, new WeightTable(file, n), monitor);
      }
      case "EDGE_DATA_SECTION" -> {
        int n = WeightTable.checkSize(file, dimension(header.edgeFormat != null));
        edges = new EdgeData(given(header.edgeFormat, "an EDGE_DATA_FORMAT"), tokens, n);
      }
      case "FIXED_EDGES_SECTION" -> fixed = FixedEdges.read(tokens, dimension(true));
      case "TOUR_SECTION" ->
          throw tokens.error(
              keyword
                  + " changes the problem and is not supported; remove it to solve the plain TSP");
      case "DEPOT_SECTION" -> conditions.readDepots(tokens, dimension(true));
      default -> conditions.skipUnknown(tokens);
    }
  }

  /** The number of vertices, for a section that may need lines of the header that follow it. */
  private int dimension(boolean hasTheRest) throws IOException {
    header.complete(hasTheRest);
    if (header.n == 0 && tokens.keyword().equals("NODE_COORD_SECTION")) {
      throw tokens.error(
          "NODE_COORD_SECTION needs a DIMENSION, and the file has none; --format table reads the"
              + " points as they stand, without TSPLIB's rounding");
    }
    return given(header.n == 0 ? null : header.n, "a DIMENSION");
  }

  private <T> T given(@Nullable T value, String what) {
    if (value == null) {
      throw tokens.error(tokens.keyword() + " needs " + what + ", and the file has none");
    }
    return value;
  }

  private int scale() {
    Distance distance = header.distance;
    return header.scale > 0 ? header.scale : distance == null ? 1 : distance.defaultScale();
  }

  private Graph graph() {
    if (edges == null) {
      return complete();
    }
    boolean ownWeights = edges.hasAllWeights() || header.type.equals("HCP");
    return edges.graph(
        ownWeights && matrix == null && header.distance == null
            ? Optional.empty()
            : Optional.of(MatrixGraph.of(complete())),
        header.type.equals("ATSP"),
        file,
        monitor);
  }

  private Graph complete() {
    Distance function = header.distance;
    if (matrix != null) {
      if (function != null) {
        throw tokens.error("EDGE_WEIGHT_TYPE " + function + " contradicts the EDGE_WEIGHT_SECTION");
      }
      if (scale() != 1) {
        monitor.note(file + ": SCALE is left out, as the table's decimals are kept exactly");
      }
      return matrix;
    }
    if (function == null || coordinates == null) {
      throw tokens.error(seen.isEmpty() ? "the file is empty" : "there is no " + lacking());
    }
    if (scale() != 1 && !function.scales()) {
      throw tokens.error("SCALE is not supported with " + function);
    }
    return coordinates.graph(function, scale(), file, monitor);
  }

  private String lacking() {
    if (header.type.equals("HCP")) {
      return "EDGE_DATA_SECTION";
    }
    return header.explicit
        ? "EDGE_WEIGHT_SECTION"
        : header.distance == null ? "EDGE_WEIGHT_TYPE" : "NODE_COORD_SECTION";
  }
}

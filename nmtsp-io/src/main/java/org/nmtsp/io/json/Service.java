package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;

/** The replies of routing services that have an object for each pair. Keys are in lower case. */
enum Service {
  GOOGLE(
      "Google's distance matrix",
      "distance",
      "duration",
      "duration_in_traffic",
      "durationintraffic",
      "fare") {
    @Override
    boolean wrote(JsonNode root) {
      return root.path("rows").path(0).has("elements") || root.has("origin_addresses");
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      if (!root.path("status").asText("OK").equalsIgnoreCase("OK")) {
        throw new InputException(
            file
                + ": Google's reply is the error "
                + root.path("status").asText()
                + ": "
                + root.path("error_message").asText("no message"));
      }
      return root.path("rows").valueStream().map(row -> elements(row.path("elements"))).toList();
    }

    @Override
    JsonNode weight(JsonNode pair, String measure) {
      JsonNode weight = pair.path(measure);
      return weight.isObject() && !weight.isEmpty() ? number(weight) : weight;
    }

    private JsonNode number(JsonNode weight) {
      JsonNode value = Nodes.first(weight, "value", "inmeters", "inseconds");
      return value.isMissingNode() ? weight : value;
    }
  },

  /** Its reply lists the pairs in any order, and leaves out each field that is 0. */
  GOOGLE_ROUTES("Google's route matrix", "distancemeters", "duration", "staticduration") {
    @Override
    boolean wrote(JsonNode root) {
      return root.isArray()
          && root.valueStream().anyMatch(pair -> pair.has("originindex"))
          && root.valueStream()
              .anyMatch(
                  pair ->
                      pair.has("condition")
                          || pair.has("distancemeters")
                          || pair.path("duration").asText().endsWith("s"));
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      int n = (int) Math.sqrt(root.size());
      Map<List<Integer>, JsonNode> pairs = new HashMap<>();
      root.forEach(
          pair ->
              pairs.put(
                  List.of(pair.path("originindex").asInt(), pair.path("destinationindex").asInt()),
                  pair));
      List<List<JsonNode>> rows = new ArrayList<>();
      for (int u = 0; u < n; u++) {
        rows.add(new ArrayList<>());
        for (int v = 0; v < n; v++) {
          JsonNode pair = pairs.get(List.of(u, v));
          if (pair == null || n * n != root.size()) {
            throw new InputException(file + ": it does not hold each pair once" + ADVICE);
          }
          rows.get(u).add(pair);
        }
      }
      return rows;
    }

    @Override
    JsonNode weight(JsonNode pair, String measure) {
      String condition = pair.path("condition").asText();
      if (condition.equals("ROUTE_NOT_FOUND") || pair.path("status").path("code").asInt() != 0) {
        return MissingNode.getInstance();
      }
      return pair.has(measure) || !condition.isEmpty() || pair.has("duration")
          ? JsonNodeFactory.instance.textNode(
              CharMatcher.is('s').trimTrailingFrom(pair.path(measure).asText("0")))
          : MissingNode.getInstance();
    }
  },

  VALHALLA("Valhalla's matrix", "time", "distance") {
    @Override
    boolean wrote(JsonNode root) {
      return root.path("sources_to_targets").isArray();
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      List<List<JsonNode>> rows =
          root.path("sources_to_targets").valueStream().map(Service::elements).toList();
      for (int u = 0; u < rows.size(); u++) {
        for (int v = 0; v < rows.get(u).size(); v++) {
          JsonNode pair = rows.get(u).get(v);
          if (pair.path("from_index").asInt(u) != u || pair.path("to_index").asInt(v) != v) {
            throw new InputException(
                file + ": the indices in row " + (u + 1) + " are not those of their places in it");
          }
        }
      }
      return rows;
    }
  };

  static final String ADVICE = "; ask for a matrix with the same origins and destinations";

  private final String title;
  private final ImmutableList<String> measures;

  Service(String title, String... measures) {
    this.title = title;
    this.measures = ImmutableList.copyOf(measures);
  }

  static Optional<Service> of(JsonNode root) {
    return Stream.of(values()).filter(service -> service.wrote(root)).findFirst();
  }

  abstract boolean wrote(JsonNode root);

  /** The object of each pair, by origin and destination. */
  abstract List<List<JsonNode>> pairs(String file, JsonNode root);

  JsonNode weight(JsonNode pair, String measure) {
    return pair.path(measure);
  }

  private static List<JsonNode> elements(JsonNode array) {
    return array.valueStream().toList();
  }

  Instance read(Source source, JsonNode root, Monitor monitor) {
    String file = source.name();
    List<List<JsonNode>> pairs = pairs(file, root);
    int n = pairs.size();
    for (List<JsonNode> row : pairs) {
      if (row.size() != n) {
        throw new InputException(
            file + ": it has " + n + " origins but " + row.size() + " destinations" + ADVICE);
      }
    }
    String measure =
        PairMatrix.measure(
            source,
            measures.stream()
                .filter(m -> pairs.stream().flatMap(List::stream).anyMatch(pair -> pair.has(m)))
                .toList());
    Places places = new Places(n);
    boolean compared = gather(file, root, places);
    PairMatrix matrix =
        new PairMatrix(source, IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList());
    for (int u = 0; u < n; u++) {
      if (!compared && weight(pairs.get(u).get(u), measure).asDouble() != 0) {
        throw different(file, u);
      }
      for (int v = 0; v < n; v++) {
        matrix.set(u, v, weight(pairs.get(u).get(v), measure));
      }
    }
    MatrixGraph graph = matrix.build(false, monitor);
    monitor.note(
        file
            + ": read as "
            + title
            + ", "
            + n
            + " places with weight '"
            + measure
            + (graph.hasMissingPairs() ? "', and pairs without a route as missing" : "'"));
    return places.describe(Instance.of(Sources.stem(source), graph));
  }

  /** Takes the origins as the places, and tells whether the destinations were there to compare. */
  static boolean gather(String file, JsonNode root, Places places) {
    JsonNode origins = ends(root, "origin_addresses", "originaddresses", "sources");
    JsonNode targets = ends(root, "destination_addresses", "destinationaddresses", "targets");
    if (origins.size() != places.size()
        || targets.size() != places.size()
        || !origins.isArray()
        || !targets.isArray()) {
      return false;
    }
    for (int v = 0; v < places.size(); v++) {
      JsonNode origin = origins.get(v);
      JsonNode position = Places.position(origin);
      if (origin.isObject()
          ? !position.equals(Places.position(targets.get(v)))
          : !origin.equals(targets.get(v))) {
        throw different(file, v);
      }
      places.add(v, Places.name(origin), position);
    }
    return true;
  }

  /** Older versions of Valhalla wrap the list in another. */
  private static JsonNode ends(JsonNode root, String... keys) {
    JsonNode list = Nodes.first(root, keys);
    return list.size() == 1 && list.path(0).isArray() ? list.get(0) : list;
  }

  private static InputException different(String file, int v) {
    return new InputException(
        file
            + ": origin "
            + (v + 1)
            + " and destination "
            + (v + 1)
            + " are different places"
            + ADVICE);
  }
}

package org.nmtsp.io.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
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
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;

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
      JsonNode weight =
          pair.path("status").asText("OK").equalsIgnoreCase("OK")
              ? pair.path(measure)
              : MissingNode.getInstance();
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
          && root.valueStream()
              .anyMatch(pair -> pair.has("originindex") || pair.has("origin_index"))
          && root.valueStream()
              .anyMatch(
                  pair ->
                      pair.has("condition")
                          || pair.has("distancemeters")
                          || pair.path("duration").asText().endsWith("s")
                          || pair.path("duration").has("seconds"));
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      return byIndex(file, root);
    }

    /** Its clients may write an enum as its number, and a duration as an object. */
    @Override
    JsonNode weight(JsonNode pair, String measure) {
      JsonNode given = pair.path(measure);
      String value =
          given.isObject()
              ? given.path("seconds").asText("0")
                  + "."
                  + Strings.padStart(given.path("nanos").asText("0"), 9, '0')
              : CharMatcher.is('s')
                  .trimTrailingFrom(given.isMissingNode() ? "0" : given.asText("0"));
      boolean exists =
          switch (pair.path("condition").asText("0")) {
            case "1", "ROUTE_EXISTS" -> true;
            case "", "0", "ROUTE_MATRIX_ELEMENT_CONDITION_UNSPECIFIED" ->
                pair.hasNonNull("duration")
                    || pair.hasNonNull("staticduration")
                    || !value.equals("0");
            default -> false;
          };
      return exists && pair.path("status").path("code").asText("0").matches("0|OK")
          ? TextNode.valueOf(value)
          : MissingNode.getInstance();
    }
  },

  BING("Bing's distance matrix", "travelduration", "traveldistance") {
    @Override
    boolean wrote(JsonNode root) {
      return root.at(BING_PAIRS).isArray();
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      return byIndex(file, root.at(BING_PAIRS));
    }

    @Override
    JsonNode weight(JsonNode pair, String measure) {
      return pair.path("haserror").asBoolean() || pair.path(measure).asDouble() < 0
          ? MissingNode.getInstance()
          : pair.path(measure);
    }
  },

  AZURE("the matrix of Azure Maps or TomTom", "traveltimeinseconds", "lengthinmeters") {
    @Override
    boolean wrote(JsonNode root) {
      return root.path("matrix").path(0).path(0).has("statuscode");
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      return root.path("matrix")
          .valueStream()
          .map(
              row ->
                  row.valueStream()
                      .map(
                          pair ->
                              pair.path("statuscode").asInt() == 200
                                  ? pair.at("/response/routesummary")
                                  : MissingNode.getInstance())
                      .toList())
          .toList();
    }
  },

  /**
   * Its arrays go row by row. Even the code 3 is no route, since that route breaks a restriction.
   */
  HERE("HERE's matrix", "traveltimes", "distances") {
    @Override
    boolean wrote(JsonNode root) {
      return root.path("matrix").has("numorigins");
    }

    @Override
    List<List<JsonNode>> pairs(String file, JsonNode root) {
      JsonNode matrix = root.path("matrix");
      int n = matrix.path("numdestinations").asInt();
      long count = (long) n * matrix.path("numorigins").asInt();
      List<String> arrays =
          Nodes.keys(matrix).stream().filter(key -> matrix.get(key).isArray()).toList();
      if (n < 1
          || arrays.isEmpty()
          || arrays.stream().anyMatch(key -> matrix.get(key).size() != count)) {
        throw new InputException(
            file + ": its arrays do not have numOrigins times numDestinations entries");
      }
      return Lists.partition(
          IntStream.range(0, (int) count)
              .<JsonNode>mapToObj(
                  i -> {
                    ObjectNode pair = JsonNodeFactory.instance.objectNode();
                    if (matrix.path("errorcodes").path(i).asText("0").equals("0")) {
                      arrays.forEach(key -> pair.set(key, matrix.get(key).get(i)));
                    }
                    return pair;
                  })
              .toList(),
          n);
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

  private static final String BING_PAIRS = "/resourcesets/0/resources/0/results";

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

  /** Pairs in any order, whose keys may be in snake case. An index that is left out is 0. */
  private static List<List<JsonNode>> byIndex(String file, JsonNode list) {
    int n = (int) Math.sqrt(list.size());
    Map<List<Integer>, JsonNode> pairs = new HashMap<>();
    for (JsonNode given : list) {
      ObjectNode pair = JsonNodeFactory.instance.objectNode();
      // The Node client says in "_originIndex" that "originIndex" is set.
      given
          .propertyStream()
          .filter(field -> !field.getKey().startsWith("_"))
          .forEach(field -> pair.set(field.getKey().replace("_", ""), field.getValue()));
      pairs.put(
          List.of(pair.path("originindex").asInt(), pair.path("destinationindex").asInt()), pair);
    }
    if (n * n != list.size()
        || pairs.size() != list.size()
        || pairs.keySet().stream().flatMap(List::stream).anyMatch(v -> v < 0 || v >= n)) {
      throw new InputException(file + ": it does not hold each pair once" + ADVICE);
    }
    return IntStream.range(0, n)
        .mapToObj(
            u ->
                IntStream.range(0, n)
                    .mapToObj(v -> requireNonNull(pairs.get(List.of(u, v))))
                    .toList())
        .toList();
  }

  Instance read(Source source, JsonNode root, Findings findings, Monitor monitor) {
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
        GridChoice.measure(
            source,
            measures.stream()
                .filter(m -> pairs.stream().flatMap(List::stream).anyMatch(pair -> pair.has(m)))
                .toList());
    Places places = new Places(n);
    boolean compared = gather(file, root, places);
    Pairs weights = new Pairs(source, Numbering.NONE);
    for (int u = 0; u < n; u++) {
      if (!compared && weight(pairs.get(u).get(u), measure).asDouble() != 0) {
        throw different(file, u);
      }
      for (int v = 0; v < n; v++) {
        JsonNode value = weight(pairs.get(u).get(v), measure);
        Optional<BigDecimal> weight =
            Nodes.weight(file, String.valueOf(u + 1), String.valueOf(v + 1), value);
        if (weight.isPresent()) {
          weights.add(u, v, Pairs.Way.ONE_WAY, weight.get(), 0);
        }
      }
    }
    WorkingGraph graph = new PairTable(weights, n).build(monitor);
    findings.readAs(
        "%s, %s places with weight '%s".formatted(title, n, measure)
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
      places.add(v, origin);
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
        "%s: origin %s and destination %s are different places%s"
            .formatted(file, v + 1, v + 1, ADVICE));
  }
}

package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;

/** What a document says around its matrix. Keys are in lower case. */
enum Dialect {
  OSRM(
      "an OSRM table reply",
      "it has no durations and no distances; ask the table service",
      "; ask for a table with the same sources and destinations") {
    @Override
    void checkStatus(String file, JsonNode root) {
      String code = root.path("code").asText("Ok");
      if (!code.equalsIgnoreCase("Ok")) {
        throw new InputException(
            "%s: the OSRM reply is the error %s: %s"
                .formatted(file, code, root.path("message").asText("no message")));
      }
    }

    @Override
    String gather(String file, JsonNode root, NestedArrays grid, Places places, SpareKeys spare) {
      List.of("code", "sources", "destinations").forEach(spare::use);
      places.setInDegrees();
      JsonNode sources = list(file, root, "sources", grid);
      JsonNode destinations = list(file, root, "destinations", grid);
      for (int v = 0; v < places.size(); v++) {
        if (sources.has(v)
            && destinations.has(v)
            && !Places.position(sources.get(v)).equals(Places.position(destinations.get(v)))) {
          throw new InputException(
              "%s: source %s and destination %s are different places%s"
                  .formatted(file, v + 1, v + 1, squareAdvice));
        }
        JsonNode waypoint = sources.has(v) ? sources.get(v) : destinations.path(v);
        places.add(v, waypoint.path("name"), Places.position(waypoint));
      }
      return "";
    }
  },

  VROOM(
      "a VROOM input",
      "this VROOM input has no 'matrices', and nmtsp asks no routing server for them",
      "") {
    @Override
    String gather(String file, JsonNode root, NestedArrays grid, Places places, SpareKeys spare) {
      List.of("jobs", "shipments", "vehicles").forEach(spare::use);
      places.setInDegrees();
      if (root.path("vehicles").size() == 1) {
        index(file, root.at("/vehicles/0"), "start_index", grid).ifPresent(spare::startAt);
      }
      BitSet used = new BitSet();
      List<JsonNode> stops = Lists.newArrayList(root.path("jobs"));
      root.path("shipments")
          .forEach(
              shipment ->
                  Collections.addAll(stops, shipment.path("pickup"), shipment.path("delivery")));
      for (JsonNode stop : stops) {
        index(file, stop, "location_index", grid)
            .ifPresent(
                v -> {
                  used.set(v);
                  places.add(v, stop.path("description"), stop.path("location"));
                });
      }
      for (JsonNode vehicle : root.path("vehicles")) {
        for (String end : List.of("start", "end")) {
          index(file, vehicle, end + "_index", grid)
              .ifPresent(
                  v -> {
                    used.set(v);
                    places.add(v, MissingNode.getInstance(), vehicle.path(end));
                  });
        }
      }
      int unused = places.size() - used.cardinality();
      return "; vehicles and constraints are ignored"
          + (unused == 0
              ? ""
              : ", and the tour includes " + unused + " places that no job or vehicle names");
    }
  },

  VALHALLA("Valhalla's matrix", "it has no durations and no distances", Service.ADVICE) {
    @Override
    String gather(String file, JsonNode root, NestedArrays grid, Places places, SpareKeys spare) {
      List.of("sources", "targets").forEach(spare::use);
      return Service.gather(file, root, places) ? "" : "; its sources are taken to be its targets";
    }
  },

  PLAIN(
      "JSON",
      "it holds no matrix, such as [[0, 5], [5, 0]], and no list of pairs or points, such as"
          + " [{\"x\": 1, \"y\": 2}]",
      "") {
    @Override
    String gather(String file, JsonNode root, NestedArrays grid, Places places, SpareKeys spare) {
      String remark = "";
      // The object that holds the matrix knows best, and then those around it.
      for (int depth = grid.path().size() - 1; depth >= 0; depth--) {
        JsonNode holder = root;
        for (String key : grid.path().subList(0, depth)) {
          holder = holder.path(key.toLowerCase(Locale.ROOT));
        }
        if (holder.path("index").isArray() && holder.path("columns").isArray()) {
          requireSameOrder(file, holder.get("index"), holder.get("columns"));
          spare.use("index");
        }
        for (String key : PLACE_KEYS) {
          JsonNode list =
              key.equals("labels") || key.equals("names")
                  ? list(file, holder, key, grid)
                  : holder.path(key);
          for (int v = 0; list.isArray() && list.size() == places.size() && v < list.size(); v++) {
            JsonNode place = list.get(v);
            places.add(v, place);
            spare.use(key);
          }
        }
        remark += places.hasNames() ? "" : borrowNames(holder, places, spare);
      }
      return remark;
    }
  };

  private static final Pattern NO_PLACES =
      Pattern.compile(
          "vehicle|driver|truck|fleet|agent|tour|route|path|solution|order|colou?r|type");

  private static final ImmutableList<String> PLACE_KEYS =
      ImmutableList.of(
          "labels",
          "names",
          "cities",
          "places",
          "nodes",
          "locations",
          "columns",
          "coordinates",
          "coords",
          "points",
          "positions");

  final String title;
  final String noMatrix;
  final String squareAdvice;

  Dialect(String title, String noMatrix, String squareAdvice) {
    this.title = title;
    this.noMatrix = noMatrix;
    this.squareAdvice = squareAdvice;
  }

  static Dialect of(JsonNode root) {
    if (root.path("vehicles").isArray() && (root.has("jobs") || root.has("shipments"))) {
      return VROOM;
    }
    if (root.has("sources_to_targets")) {
      return VALHALLA;
    }
    boolean table = root.has("durations") || root.has("distances");
    // Other services answer with a numeric code.
    boolean status = root.path("code").asText().matches("[A-Za-z]+");
    return (status && (table || root.has("message") || root.has("waypoints") || root.size() == 1))
            || (table && root.path("sources").path(0).has("location"))
        ? OSRM
        : PLAIN;
  }

  /** Refuses a document that reports a failure. */
  void checkStatus(String file, JsonNode root) {}

  /** Fills in the places of a square grid, and returns what the note should add. */
  abstract String gather(
      String file, JsonNode root, NestedArrays grid, Places places, SpareKeys spare);

  /** Takes the names from the only list beside a matrix that has one for each of its rows. */
  private static String borrowNames(JsonNode holder, Places places, SpareKeys spare) {
    List<String> keys =
        Nodes.keys(holder).stream()
            .filter(key -> !NO_PLACES.matcher(key).find() && namesInOrder(holder.path(key), places))
            .toList();
    if (keys.size() != 1) {
      return "";
    }
    JsonNode list = holder.path(keys.get(0));
    spare.use(keys.get(0));
    for (int v = 0; v < places.size(); v++) {
      places.add(v, list.get(v));
    }
    return ", with the names in " + quote(keys.get(0));
  }

  /**
   * Ids that are out of order may be the rows' numbers, and then the list's order is not theirs.
   */
  private static boolean namesInOrder(JsonNode list, Places places) {
    List<Integer> ids = list.valueStream().map(p -> Nodes.first(p, "index", "id").asInt()).toList();
    return list.isArray()
        && list.size() == places.size()
        && (Comparators.isInOrder(ids, Integer::compare) || Collections.max(ids) > ids.size())
        && list.valueStream()
            .map(Places::name)
            .allMatch(name -> name.isTextual() && !Nodes.isNumber(name));
  }

  /** An array that must have an entry for each row, if it is there. */
  private static JsonNode list(String file, JsonNode holder, String key, NestedArrays grid) {
    JsonNode list = holder.path(key);
    if (list.isArray() && list.size() != grid.rows()) {
      throw new InputException(
          "%s: '%s' has %s entries, but %s has %s rows"
              .formatted(file, key, list.size(), grid.title(), grid.rows()));
    }
    return list;
  }

  /** As pandas writes a table, its rows and columns have labels of their own. */
  private static void requireSameOrder(String file, JsonNode rows, JsonNode columns) {
    if (!rows.equals(columns) && ImmutableSet.copyOf(rows).equals(ImmutableSet.copyOf(columns))) {
      throw new InputException(
          file + ": 'index' and 'columns' list the places in different orders");
    }
  }

  private static Optional<Integer> index(
      String file, JsonNode holder, String key, NestedArrays grid) {
    if (!holder.hasNonNull(key)) {
      return Optional.empty();
    }
    Integer index = Ints.tryParse(holder.get(key).asText());
    if (index == null || index < 0 || index >= grid.rows()) {
      throw new InputException(
          "%s: %s '%s' is no row of %s, which has 0 to %s"
              .formatted(file, key, holder.get(key).asText(), grid.title(), grid.rows() - 1));
    }
    return Optional.of(index);
  }
}

package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.io.table.Records;

/** Makes {@link Records} of JSON's objects and arrays. */
final class ObjectRecords {
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(geo|coord(inate)?s?|loc(ation)?|pos(ition)?|point|xy|(lat|lo?ng?)_?(lat|lo?ng?))");

  /** The most cells, as records that share no keys would take quadratic memory. */
  private static final long MAX_CELLS = 8_000_000;

  private ObjectRecords() {}

  /** Objects as rows. The names, if there are any, go in a column before the others. */
  static Records of(String file, List<String> names, Iterable<JsonNode> objects) {
    List<Map<String, String>> flat = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    for (JsonNode object : objects) {
      Map<String, String> cells = new LinkedHashMap<>();
      if (!names.isEmpty()) {
        cells.put("label", names.get(flat.size()));
      }
      flatten("", object, cells);
      keys.addAll(cells.keySet());
      flat.add(cells);
      if ((long) keys.size() * flat.size() > MAX_CELLS) {
        throw new LimitException(
            file + ": its records times their keys are past the limit of " + MAX_CELLS);
      }
    }
    if (Records.namesAxes(Sets.difference(keys, Set.copyOf(Records.POSITION)))) {
      Records.POSITION.forEach(keys::remove);
    }
    return new Records(
        List.copyOf(keys),
        flat.stream()
            .map(cells -> keys.stream().map(key -> cells.getOrDefault(key, "")).toList())
            .toList());
  }

  /**
   * The keys of inner objects follow their own after a point. Of arrays, only a position counts.
   */
  static void flatten(String key, JsonNode node, Map<String, String> cells) {
    if (node.isObject()) {
      node.forEachEntry(
          (inner, value) ->
              flatten(
                  key.isEmpty() ? inner : Ascii.truncate(key, 100, "") + "." + inner,
                  value,
                  cells));
    } else if (!node.isArray()) {
      cells.put(key, node.asText(""));
    } else if (node.size() == 2 && (key.isEmpty() || isPosition(key))) {
      cells.putIfAbsent(Records.POSITION.get(0), node.get(0).asText(""));
      cells.putIfAbsent(Records.POSITION.get(1), node.get(1).asText(""));
    }
  }

  /** Shows the arrays that {@link #flatten} leaves out of a record. */
  static void forEachList(String key, JsonNode node, BiConsumer<String, JsonNode> visitor) {
    node.forEachEntry(
        (inner, value) -> {
          String name = key.isEmpty() ? inner : Ascii.truncate(key, 100, "") + "." + inner;
          if (value.isArray() && !value.isEmpty() && !(value.size() == 2 && isPosition(name))) {
            visitor.accept(name, value);
          }
          forEachList(name, value, visitor);
        });
  }

  private static boolean isPosition(String key) {
    return POSITION.matcher(key.substring(key.lastIndexOf('.') + 1)).matches();
  }

  /** An object of columns, each an array or an object by row. */
  static Records ofColumns(String file, JsonNode columns) {
    Map<String, ObjectNode> rows = new LinkedHashMap<>();
    columns.forEachEntry(
        (key, column) -> {
          List<String> ids =
              column.isArray()
                  ? IntStream.range(0, column.size()).mapToObj(String::valueOf).toList()
                  : Nodes.keys(column);
          List<JsonNode> cells = column.valueStream().toList();
          for (int i = 0; i < ids.size(); i++) {
            rows.computeIfAbsent(ids.get(i), id -> JsonNodeFactory.instance.objectNode())
                .set(key, cells.get(i));
          }
        });
    return of(file, names(List.copyOf(rows.keySet())), List.copyOf(rows.values()));
  }

  /** What pandas writes in its orient split, or rows of unnamed cells under some keys. */
  static Records ofRows(String file, List<String> names, List<String> keys, JsonNode rows) {
    List<JsonNode> objects = new ArrayList<>();
    for (JsonNode row : rows) {
      if (!row.isArray() || row.size() != keys.size()) {
        throw new InputException(
            file + ": row " + (objects.size() + 1) + " does not have " + keys.size() + " cells");
      }
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      IntStream.range(0, keys.size()).forEach(c -> object.set(keys.get(c), row.get(c)));
      objects.add(object);
    }
    return of(file, names.size() == rows.size() ? names(names) : List.of(), objects);
  }

  /** The ids of some rows, or none if they only count them. */
  static List<String> names(List<String> ids) {
    return counts(ids) ? List.of() : ids;
  }

  /** Whether some ids are 0, 1, 2 and so on. */
  static boolean counts(List<String> ids) {
    return IntStream.range(0, ids.size()).allMatch(i -> ids.get(i).equals(String.valueOf(i)));
  }
}

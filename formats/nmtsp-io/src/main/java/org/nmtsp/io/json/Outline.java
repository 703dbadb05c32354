package org.nmtsp.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.LimitException;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.JsonInput;

/**
 * A first pass over a document. It measures every grid, so that one can be chosen and checked
 * before memory goes to its weights, and keeps the rest as a tree whose scalars are all text.
 */
final class Outline {
  /** Rows up to this long may be positions, and stay in the tree. */
  static final int NARROW = 3;

  /** What a node costs beside its text, in characters. */
  private static final int NODE = 16;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final String file;
  private final JsonParser parser;
  private final List<NestedArrays> grids = new ArrayList<>();
  private final JsonNode root;
  private long held;
  private boolean hasObjects;

  /** An outline that measures grids, or else keeps them in the tree like the rest. */
  Outline(String file, JsonParser parser, boolean measure) throws IOException {
    this.file = file;
    this.parser = parser;
    JsonNode first = value(ImmutableList.of(), measure);
    ArrayNode lines = NODES.arrayNode().add(first);
    // JSON Lines are an array without its brackets.
    while (parser.nextToken() == JsonToken.START_OBJECT && first.isObject() && grids.isEmpty()) {
      lines.add(value(ImmutableList.of(), false));
    }
    if (parser.currentToken() != null) {
      throw JsonInput.moreFollows(file, parser);
    }
    root = lines.size() == 1 ? first : lines;
  }

  JsonNode root() {
    return root;
  }

  /** The grids that keys alone lead to, in the order of the file. */
  List<NestedArrays> grids() {
    return grids;
  }

  /** Whether some grid holds objects, which only the whole tree shows. */
  boolean hasObjects() {
    return hasObjects;
  }

  private JsonNode value(ImmutableList<String> path, boolean keyed) throws IOException {
    hold(parser.getTextLength());
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(path, keyed);
      case START_ARRAY -> array(path, keyed);
      case VALUE_NULL -> NODES.nullNode();
      default -> NODES.textNode(parser.getText());
    };
  }

  private void hold(int characters) {
    held += NODE + characters;
    if (held > JsonInput.MAX_TREE) {
      throw new LimitException(
          ("%s:%s: what the JSON holds beside its matrices is past the limit of %s MB; write "
                  + "the weights as an array of rows, or as CSV")
              .formatted(file, JsonInput.line(parser), JsonInput.MAX_TREE / 1_000_000));
    }
  }

  private JsonNode object(ImmutableList<String> path, boolean keyed) throws IOException {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      hold(key.length());
      parser.nextToken();
      object.set(
          key,
          value(
              keyed ? ImmutableList.<String>builder().addAll(path).add(key).build() : path, keyed));
    }
    return object;
  }

  private JsonNode array(ImmutableList<String> path, boolean keyed) throws IOException {
    if (parser.nextToken() == JsonToken.START_ARRAY && keyed) {
      return grid(path);
    }
    ArrayNode array = NODES.arrayNode();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      array.add(value(path, false));
    }
    return array;
  }

  private JsonNode grid(ImmutableList<String> path) throws IOException {
    ArrayNode kept = NODES.arrayNode();
    int firstLine = JsonInput.line(parser);
    int rows = 0;
    int columns = 0;
    Optional<NestedArrays.Row> ragged = Optional.empty();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      int line = JsonInput.line(parser);
      rows = count(rows, "rows");
      int length = row(kept);
      columns = rows == 1 ? length : columns;
      if (length != columns && ragged.isEmpty()) {
        ragged = Optional.of(new NestedArrays.Row(rows, line, length));
      }
    }
    grids.add(new NestedArrays(path, firstLine, rows, columns, ragged));
    return kept;
  }

  /** Moves to the end of a row and tells its length. What is no array has none. */
  private int row(ArrayNode kept) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      parser.skipChildren();
      return 0;
    }
    ArrayNode cells = NODES.arrayNode();
    int length = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      length = count(length, "columns");
      if (length <= NARROW) {
        hold(parser.getTextLength());
        cells.add(parser.getText());
      }
      hasObjects |= length == 1 && parser.currentToken() == JsonToken.START_OBJECT;
      parser.skipChildren();
    }
    if (length <= NARROW) {
      hold(0);
      kept.add(cells);
    }
    return length;
  }

  private int count(int before, String what) {
    if (before == WeightTable.MAX_VERTICES) {
      throw new LimitException(
          "%s:%s: a matrix has more %s than the limit of %s vertices"
              .formatted(file, JsonInput.line(parser), what, WeightTable.MAX_VERTICES));
    }
    return before + 1;
  }
}

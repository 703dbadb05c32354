package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.io.table.Records;

/**
 * The ways to list weights or places other than as an array of rows. A part of a document is of the
 * first that fits it.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its functions have no state.
enum Listing {
  /** {@code [{"from": "A", "to": "B", "km": 5}]}, or {@code [{"x": 1, "y": 2}]}. */
  RECORDS(
      node -> node.isArray() && Nodes.holdsOnly(node, JsonNode::isObject),
      (file, node) -> ObjectRecords.of(file, List.of(), node)),

  /** {@code {"A": {"B": 5}, "B": {"A": 5}}}. */
  KEYED_MATRIX(
      node ->
          node.isObject()
              && Nodes.holdsOnly(node, JsonNode::isObject)
              && Nodes.innerKeys(node).stream().anyMatch(node::has)
              && !arePlaces(node),
      (file, node) -> new Records(List.of(), List.of())),

  /**
   * {@code {"x": {"0": 1, "1": 4}, "y": {"0": 2, "1": 6}}}, or {@code {"x": [1, 4], "y": [2, 6]}}.
   */
  COLUMNS(
      node ->
          node.isObject()
              && node.size() > 1
              && Nodes.holdsOnly(
                  node, column -> Nodes.holdsOnly(column, cell -> !cell.isContainerNode()))
              && node.valueStream().map(JsonNode::size).distinct().count() == 1
              && (isList(Nodes.keys(node))
                  || (node.valueStream().allMatch(JsonNode::isObject)
                      && ObjectRecords.counts(Nodes.innerKeys(node).asList()))),
      (file, node) -> ObjectRecords.ofColumns(file, node)),

  /** {@code {"A": [0, 5, 7], "B": [5, 0, 4], "C": [7, 4, 0]}}. */
  NAMED_ROWS(
      node ->
          node.isObject()
              && node.size() > 2
              && Nodes.holdsOnly(
                  node,
                  row ->
                      row.isArray() && row.size() == node.size() && !row.get(0).isContainerNode()),
      (file, node) -> ObjectRecords.ofRows(file, Nodes.keys(node), Nodes.keys(node), node)),

  /** {@code {"A_B": 5, "A_C": 7, "B_C": 4}}. */
  JOINED_KEYS(
      node -> JoinedKeys.separator(node).isPresent(), (file, node) -> JoinedKeys.records(node)),

  /** {@code {"A": {"x": 1, "y": 2}}}, or {@code {"A": [1, 2]}}. */
  NAMED_RECORDS(
      node ->
          node.isObject()
              && node.size() > 1
              && (Nodes.holdsOnly(
                      node, row -> row.isArray() && row.size() == 2 && Nodes.isNumber(row.get(0)))
                  || (Nodes.holdsOnly(node, JsonNode::isObject)
                      && (ObjectRecords.counts(Nodes.keys(node)) || arePlaces(node)))),
      (file, node) -> ObjectRecords.of(file, ObjectRecords.names(Nodes.keys(node)), node));

  private final Predicate<JsonNode> fits;
  private final BiFunction<String, JsonNode, Records> records;

  Listing(Predicate<JsonNode> fits, BiFunction<String, JsonNode, Records> records) {
    this.fits = fits;
    this.records = records;
  }

  /** Whether each value of an object is a record, and not a row with places called X and Y. */
  private static boolean arePlaces(JsonNode node) {
    return Nodes.innerKeys(node).stream().filter(node::has).count() < 2
        && Nodes.holdsOnly(node, Listing::isRecord);
  }

  static Optional<Listing> of(JsonNode node) {
    return Stream.of(values()).filter(listing -> listing.fits.test(node)).findFirst();
  }

  /** Its rows as a table. A keyed matrix has none. */
  Records records(String file, JsonNode node) {
    return records.apply(file, node);
  }

  static boolean isList(Collection<String> keys) {
    return Records.namesEnds(keys) || Records.namesAxes(keys);
  }

  /** Whether an object is one pair or one place. */
  static boolean isRecord(JsonNode node) {
    Map<String, String> cells = new HashMap<>();
    ObjectRecords.flatten("", node, cells);
    return Nodes.holdsOnly(
            node, value -> !value.isObject() || value.valueStream().noneMatch(JsonNode::isObject))
        && node.valueStream().anyMatch(value -> !value.isObject() || node.size() == 1)
        && isList(cells.keySet());
  }
}

package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.io.graph.Numbers;

/** What the dialects ask of a tree whose scalars are all text. */
final class Nodes {
  private static final int MAX_EXPONENT = 400;

  private Nodes() {}

  /** A copy whose keys are in lower case. */
  static JsonNode folded(JsonNode node) {
    if (node.isObject()) {
      ObjectNode copy = JsonNodeFactory.instance.objectNode();
      node.forEachEntry((key, value) -> copy.set(key.toLowerCase(Locale.ROOT), folded(value)));
      return copy;
    }
    return node.isArray()
        ? JsonNodeFactory.instance
            .arrayNode()
            .addAll(node.valueStream().map(Nodes::folded).toList())
        : node;
  }

  /** The value of the first of some keys that has one. */
  static JsonNode first(JsonNode object, String... keys) {
    return Stream.of(keys)
        .filter(object::hasNonNull)
        .map(object::path)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  static List<String> keys(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  /** The keys of all the objects in an array or an object, in the order of the file. */
  static ImmutableSet<String> innerKeys(JsonNode node) {
    return node.valueStream()
        .flatMap(inner -> keys(inner).stream())
        .collect(ImmutableSet.toImmutableSet());
  }

  /** The values of an array or an object, with empty text for those that are no scalars. */
  static List<String> texts(JsonNode node) {
    return node.valueStream().map(value -> value.asText("")).toList();
  }

  static boolean holdsOnly(JsonNode node, Predicate<JsonNode> kind) {
    return !node.isEmpty() && node.valueStream().allMatch(kind);
  }

  static boolean isNumber(JsonNode node) {
    return Doubles.tryParse(node.asText()) != null;
  }

  /** A number in any notation. The position words a fault, whose cause is a predicate. */
  static BigDecimal number(String text, Numbers.Position at) {
    if (text.length() > MAX_EXPONENT) {
      throw at.fault("is too long");
    }
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw at.fault(
          "is not a number" + (text.matches("NaN|Infinity") ? "; a missing pair is null" : ""));
    }
    if (Math.abs((long) number.scale()) > MAX_EXPONENT) {
      throw at.fault("is out of range");
    }
    return number;
  }

  /** The weight between two places, or nothing if it is null or absent, or they are the same. */
  static Optional<BigDecimal> weight(String file, String from, String to, JsonNode value) {
    if (from.equals(to) || value.isNull() || value.isMissingNode()) {
      return Optional.empty();
    }
    String text = value.isTextual() ? value.asText() : value.toString();
    return Optional.of(
        number(
            text,
            cause ->
                new InputException(
                    "%s: %s from %s to %s %s"
                        .formatted(file, quote(text), quote(from), quote(to), cause))));
  }
}

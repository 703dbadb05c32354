package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.io.table.Records;

/** An object in which each key is two names and a separator. */
final class JoinedKeys {
  private static final ImmutableList<String> SEPARATORS =
      ImmutableList.of("->", "_", "-", ",", "|", ":", ";", "/", " to ", " ");

  private JoinedKeys() {}

  /**
   * The first one that cuts each key in two, so that every name recurs and some is on both sides.
   */
  static Optional<String> separator(JsonNode node) {
    if (!node.isObject()
        || node.size() < 3
        || !Nodes.holdsOnly(node, value -> value.isNull() || Nodes.isNumber(value))) {
      return Optional.empty();
    }
    return SEPARATORS.stream()
        .filter(
            separator -> {
              List<List<String>> pairs =
                  Nodes.keys(node).stream().map(key -> ends(key, separator)).toList();
              return pairs.stream().allMatch(pair -> pair.size() == 2 && !pair.contains(""))
                  && pairs.stream()
                      .flatMap(List::stream)
                      .collect(ImmutableMultiset.toImmutableMultiset())
                      .entrySet()
                      .stream()
                      .allMatch(name -> name.getCount() > 1)
                  && !Collections.disjoint(
                      ImmutableSet.copyOf(Lists.transform(pairs, pair -> pair.get(0))),
                      ImmutableSet.copyOf(Lists.transform(pairs, pair -> pair.get(1))));
            })
        .findFirst();
  }

  /** Python prints a pair in parentheses. */
  private static List<String> ends(String key, String separator) {
    return Splitter.on(separator)
        .trimResults(CharMatcher.anyOf(" '"))
        .splitToList(key.replaceAll("^\\((.*)\\)$", "$1"));
  }

  static Records records(JsonNode node) {
    String separator = separator(node).orElseThrow();
    return new Records(
        List.of("from", "to", "weight"),
        node.propertyStream()
            .map(
                pair ->
                    Stream.concat(
                            ends(pair.getKey(), separator).stream(),
                            Stream.of(pair.getValue().asText("null")))
                        .toList())
            .toList());
  }
}

package org.nmtsp.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;

/** A matrix that is gathered pair by pair from a tree. A pair that is not given is missing. */
final class PairMatrix {
  private final Source source;
  private final List<String> names;
  private final WeightTable table;
  private final CellRules rules;
  private final BitSet[] given;

  /** The names of the places stand in messages. */
  PairMatrix(Source source, List<String> names) {
    this.source = source;
    this.names = names;
    rules = new CellRules(source);
    table = new WeightTable(source.name(), names.size());
    given = Stream.generate(BitSet::new).limit(names.size()).toArray(BitSet[]::new);
  }

  /**
   * The one of some measures that holds the weights: the only one, or the one that is asked for.
   */
  static String measure(Source source, Collection<String> measures) {
    Optional<String> wanted =
        Hint.WEIGHT
            .of(source)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .map(
                name ->
                    measures.contains(name.replace("_", "")) && !measures.contains(name)
                        ? name.replace("_", "")
                        : name);
    List<String> exact =
        measures.stream().filter(m -> wanted.map(m::equalsIgnoreCase).orElse(true)).toList();
    List<String> fitting =
        exact.isEmpty()
            ? measures.stream()
                .filter(m -> m.toLowerCase(Locale.ROOT).startsWith(wanted.orElse("")))
                .toList()
            : exact;
    if (fitting.size() != 1) {
      throw new InputException(
          source.name()
              + (measures.isEmpty()
                  ? ": no pair has a weight"
                  : ": choose what a pair weighs with --weight " + GridChoice.either(measures)));
    }
    return fitting.get(0);
  }

  void set(int u, int v, JsonNode weight) {
    if (u == v || weight.isNull() || weight.isMissingNode()) {
      return;
    }
    String text = weight.isTextual() ? weight.asText() : weight.toString();
    Optional<String> fault =
        given[u].get(v)
            ? Optional.of("is its second weight")
            : NestedArrays.store(table, rules, u, v, text);
    if (fault.isPresent()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: %s from %s to %s %s",
              source.name(),
              Nodes.quote(text),
              Nodes.quote(names.get(u)),
              Nodes.quote(names.get(v)),
              fault.get()));
    }
    given[u].set(v);
  }

  /** Whether some pair has a weight in both directions. */
  boolean isDirected() {
    return IntStream.range(0, given.length)
        .anyMatch(u -> given[u].stream().anyMatch(v -> given[v].get(u)));
  }

  MatrixGraph build(boolean mirror, Monitor monitor) {
    for (int u = 0; u < given.length; u++) {
      for (int v = 0; v < given.length; v++) {
        if (!given[u].get(v) && !(mirror && given[v].get(u))) {
          table.setMissing(u, v);
        }
      }
    }
    return mirror ? table.buildMirrored(monitor) : table.build(monitor);
  }
}

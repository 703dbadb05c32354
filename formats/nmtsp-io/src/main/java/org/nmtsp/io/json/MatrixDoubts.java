package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.io.graph.Square;

/** Refuses a square that may be no matrix of weights, unless {@code --layout matrix} says it is. */
final class MatrixDoubts {
  private static final ImmutableList<Map.Entry<String, String>> SIDES =
      ImmutableList.of(
          Map.entry("index", "columns"),
          Map.entry("rows", "columns"),
          Map.entry("origins", "destinations"),
          Map.entry("sources", "destinations"),
          Map.entry("sources", "targets"),
          Map.entry("from", "to"));

  /** Among fewer places, sums may be chance. */
  private static final int FEWEST_FOR_SUMS = 5;

  private MatrixDoubts() {}

  /** Checks the lists beside a grid that name its rows and its columns. */
  static void checkSides(Source source, JsonNode root, NestedArrays grid) {
    JsonNode holder = root;
    for (String key : grid.path()) {
      for (Map.Entry<String, String> sides : SIDES) {
        List<String> rows = names(holder.path(sides.getKey()), grid);
        List<String> columns = names(holder.path(sides.getValue()), grid);
        refuse(
            source,
            IntStream.range(0, Math.min(rows.size(), columns.size()))
                .filter(v -> !rows.get(v).equalsIgnoreCase(columns.get(v)))
                .mapToObj(
                    v ->
                        "'%s' has %s where '%s' has %s; rows and columns must be the same places in one order, and if they are"
                            .formatted(
                                sides.getKey(),
                                quote(rows.get(v)),
                                sides.getValue(),
                                quote(columns.get(v))))
                .findFirst());
      }
      holder = holder.path(key.toLowerCase(Locale.ROOT));
    }
  }

  private static List<String> names(JsonNode list, NestedArrays grid) {
    List<JsonNode> names = list.valueStream().map(Places::name).toList();
    return list.isArray()
            && names.size() == grid.rows()
            && names.stream().allMatch(name -> name.isTextual() && !Nodes.isNumber(name))
        ? names.stream().map(name -> name.asText().strip()).toList()
        : List.of();
  }

  /** The same instance, if its weights raise no doubt. */
  static Instance checked(Source source, Instance instance) {
    MatrixGraph graph = MatrixGraph.of(instance.graph());
    Square.checkZeros(source, graph);
    refuse(source, totals(instance, graph));
    return instance;
  }

  private static Optional<String> totals(Instance instance, MatrixGraph graph) {
    int last = graph.size() - 1;
    boolean telling =
        !instance.labels().isEmpty()
            && (graph.size() >= FEWEST_FOR_SUMS || instance.label(last).equals("All"));
    return telling && last > 2 && IntStream.range(0, last).allMatch(u -> endsInItsSum(graph, u))
        ? Optional.of(
            quote(instance.label(last))
                + " holds the sums of the other places; leave it out, or if it is a place")
        : Optional.empty();
  }

  private static boolean endsInItsSum(MatrixGraph graph, int u) {
    int last = graph.size() - 1;
    double sum =
        IntStream.range(0, last)
            .filter(v -> v != u && !graph.isMissing(u, v))
            .mapToObj(v -> graph.givenWeight(u, v))
            .mapToDouble(BigDecimal::doubleValue)
            .sum();
    return sum > 0
        && !graph.isMissing(u, last)
        && Math.abs(graph.givenWeight(u, last).doubleValue() - sum) <= 1e-9 * sum;
  }

  private static void refuse(Source source, Optional<String> doubt) {
    if (doubt.isPresent() && !Square.isDeclared(source)) {
      throw new InputException(source.name() + ": " + doubt.get() + ", give --layout matrix");
    }
  }
}

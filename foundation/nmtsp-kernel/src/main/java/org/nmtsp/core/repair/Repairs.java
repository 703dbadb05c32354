package org.nmtsp.core.repair;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.network.Roads;

/** Changes to a table that the user asks for. */
public final class Repairs {
  /** How two directions become one weight. Where one is missing, the other counts. */
  public enum Symmetry {
    MIN,
    MAX,
    MEAN;

    BigDecimal of(BigDecimal forth, BigDecimal back) {
      return switch (this) {
        case MIN -> forth.min(back);
        case MAX -> forth.max(back);
        case MEAN -> forth.add(back).multiply(HALF);
      };
    }
  }

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Repairs() {}

  /** The pair whose directions differ most, in words, or nothing if the graph is symmetric. */
  public static Optional<String> asymmetry(Instance instance) {
    Graph graph = instance.graph();
    BiFunction<Integer, Integer, String> weight =
        (u, v) ->
            graph.isMissing(u, v) ? "missing" : Graphs.givenWeight(graph, u, v).toPlainString();
    return Graphs.mostAsymmetricPair(graph)
        .map(
            pair ->
                "the pair that differs most is "
                    + instance.label(pair[0])
                    + " to "
                    + instance.label(pair[1])
                    + ", with "
                    + weight.apply(pair[0], pair[1])
                    + " there and "
                    + weight.apply(pair[1], pair[0])
                    + " back");
  }

  public static Instance symmetrized(Instance instance, Symmetry rule, Monitor monitor) {
    if (instance.graph() instanceof Roads roads) {
      return instance.withGraph(roads.symmetrized(rule::of));
    }
    MatrixGraph graph = Graphs.checked(instance.graph());
    WeightTable table = new WeightTable(instance.name(), graph.size());
    Graphs.forEachPair(
        graph.size(),
        (u, v) -> {
          if (graph.isMissing(u, v) && graph.isMissing(v, u)) {
            table.setMissing(u, v);
            table.setMissing(v, u);
            return;
          }
          BigDecimal forth = graph.isMissing(u, v) ? cell(graph, v, u) : cell(graph, u, v);
          BigDecimal back = graph.isMissing(v, u) ? forth : cell(graph, v, u);
          table.set(u, v, rule.of(forth, back));
        });
    return instance.withGraph(table.buildMirrored(monitor));
  }

  /** A given number in any spelling, which spares an exact table the search for the shortest. */
  private static BigDecimal cell(MatrixGraph graph, int u, int v) {
    return graph.isExact() && !graph.isShifted()
        ? BigDecimal.valueOf(graph.weight(u, v), graph.scale())
        : graph.givenWeight(u, v);
  }
}

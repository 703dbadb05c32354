package org.nmtsp.core.reduce;

import java.util.Optional;
import java.util.function.BiFunction;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/** Changes to a table that the user asks for, or that exact sums call for. */
public final class Repairs {
  /** How two directions become one weight. Where one is missing, the other counts. */
  public enum Symmetry {
    MIN,
    MAX,
    MEAN
  }

  private Repairs() {}

  /** The pair whose directions differ most, in words, or nothing if the graph is symmetric. */
  public static Optional<String> asymmetry(Instance instance) {
    Graph graph = instance.graph();
    BiFunction<Integer, Integer, String> weight =
        (u, v) ->
            graph.isMissing(u, v) ? "missing" : graph.toUnits(graph.weight(u, v)).toPlainString();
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
    Graph graph = instance.graph();
    WeightTable table = new WeightTable(instance.name(), graph.size());
    Graphs.forEachPair(
        graph.size(),
        (u, v) -> {
          long forth = graph.isMissing(u, v) ? graph.weight(v, u) : graph.weight(u, v);
          long back = graph.isMissing(v, u) ? forth : graph.weight(v, u);
          if (graph.isMissing(u, v) && graph.isMissing(v, u)) {
            table.setMissing(u, v);
            table.setMissing(v, u);
          } else if (rule == Symmetry.MEAN) {
            table.set(u, v, 5 * (forth + back), graph.scale() + 1);
          } else {
            table.set(
                u,
                v,
                rule == Symmetry.MIN ? Math.min(forth, back) : Math.max(forth, back),
                graph.scale());
          }
        });
    return instance.withGraph(table.buildMirrored(monitor));
  }

  /** The graph with as few decimal places dropped as keep its weights within a limit. */
  static MatrixGraph roundedTo(long limit, MatrixGraph graph, String name, Monitor monitor) {
    if (graph.maxWeight() <= limit) {
      return graph;
    }
    WeightTable table = new WeightTable(name, graph.size());
    table.limitTo(limit);
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        if (graph.isMissing(u, v)) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, graph.weight(u, v), graph.scale());
        }
      }
    }
    return table.build(monitor);
  }
}

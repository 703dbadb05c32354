package org.nmtsp.exact.branch;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Vertices with the same weights to all others, such as two stops at one address. A search would
 * meet every tour once for each order of them. If no detour through one is a shortcut, some optimal
 * tour visits them in a row: taking one out adds no weight, and nor does putting it back beside its
 * twin.
 */
final class Twins {
  private Twins() {}

  /** The tours that visit such twins in a row. An optimal one is among them. */
  static EdgeChoices inARow(MatrixGraph graph) {
    EdgeChoices all = EdgeChoices.complete(graph.size());
    EdgeChoices.@Nullable Verdict[] verdicts = new EdgeChoices.Verdict[all.free().size()];
    for (int u = 1; u < graph.size(); u++) {
      int v = u - 1;
      while (v >= 0 && !alike(graph, u, v)) {
        v--;
      }
      if (v >= 0 && isNoShortcut(graph, u)) {
        verdicts[u * (u - 1) / 2 + v] = EdgeChoices.Verdict.REQUIRED;
      }
    }
    return all.with(verdicts).orElseThrow();
  }

  private static boolean alike(MatrixGraph graph, int u, int v) {
    return graph.weight(u, v) == 0
        && IntStream.range(0, graph.size()).allMatch(x -> graph.weight(u, x) == graph.weight(v, x));
  }

  private static boolean isNoShortcut(MatrixGraph graph, int via) {
    for (int a = 1; a < graph.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (graph.weight(a, b) > graph.weight(via, a) + graph.weight(via, b)) {
          return false;
        }
      }
    }
    return true;
  }
}

package org.nmtsp.core.triangle;

import java.util.OptionalLong;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;

/** Tells violations that only rounding can have made from those of a table's structure. */
public final class Noise {
  /** A number is rounded in its last place only if it has at least so many such units. */
  private static final int FEWEST_UNITS = 100;

  /** Sums of doubles differ by less than this part of their size. */
  private static final double FLOATING = 1e-13;

  private Noise() {}

  /**
   * Says so, once in a run, if all violations of a graph are noise. It stops at the first that is
   * not.
   */
  public static void report(Graph graph, Context context) {
    context.once(
        graph,
        Noise.class,
        () -> {
          int[] bad = TriangleCensus.of(graph, context).badVertices().toArray();
          largest(MatrixGraph.of(graph), bad, context)
              .ifPresent(
                  size ->
                      context
                          .monitor()
                          .note(
                              "no violation exceeds "
                                  + graph.toUnits(size).toPlainString()
                                  + ", which is the rounding of the numbers themselves, yet p = "
                                  + bad.length
                                  + "; --tolerance "
                                  + graph.toUnits(size).toPlainString()
                                  + " removes them all"));
          return new Noise();
        });
  }

  /** For a graph whose weights are not the user's. */
  public static void silence(Graph graph, Context context) {
    context.once(graph, Noise.class, Noise::new);
  }

  private static OptionalLong largest(MatrixGraph graph, int[] bad, Context context) {
    long level =
        graph.maxWeight() < FEWEST_UNITS
            ? 0
            : Math.max(graph.isExact() ? 1 : 2, (long) (FLOATING * (double) graph.maxWeight()));
    boolean directed = Graphs.isDirected(graph, context);
    MatrixGraph back = directed && bad.length > 0 ? Graphs.reversed(graph) : graph;
    long most = 0;
    for (int a : bad) {
      for (int i = 0; i < bad.length && (directed || bad[i] < a); i++) {
        long direct = graph.weight(a, bad[i]);
        for (int via : bad) {
          most = Math.max(most, direct - graph.weight(a, via) - back.weight(bad[i], via));
        }
      }
      if (most > level || context.expired()) {
        return OptionalLong.empty();
      }
    }
    return most > 0 ? OptionalLong.of(most) : OptionalLong.empty();
  }
}

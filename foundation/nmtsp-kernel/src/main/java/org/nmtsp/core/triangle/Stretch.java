package org.nmtsp.core.triangle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;

/** τ: the least factor with w(a, b) ≤ τ (w(a, v) + w(v, b)) for all triangles, and at least 1. */
final class Stretch {
  private static final int PLACES = 9;

  private Stretch() {}

  /** τ rounded up, or no upper bound if a detour of weight 0 avoids a heavier edge. */
  static Measurement of(Graph whole, Context context) {
    int[] bad = TriangleCensus.of(whole, context).badVertices().toArray();
    MatrixGraph graph = MatrixGraph.of(whole).induced(bad);
    int n = bad.length;
    Pace pace = new Pace("the scan for tau", (double) n * n * n / 2, context);
    List<Optional<BigDecimal>> rows =
        Parallel.map(
            context.threads(),
            IntStream.range(0, n).boxed().toList(),
            a -> {
              pace.advance((long) n * a);
              return worstRatio(
                  graph, a, graph.isNarrow() ? narrowDetours(graph, a) : wideDetours(graph, a));
            });
    BigDecimal finite =
        rows.stream()
            .flatMap(Optional::stream)
            .reduce(BigDecimal.ONE, BigDecimal::max)
            .stripTrailingZeros();
    return rows.stream().allMatch(Optional::isPresent)
        ? Measurement.exactly(finite)
        : new Measurement(finite, Optional.empty(), Optional.empty());
  }

  /** The lightest way of at most two edges from a to each lower vertex. */
  private static long[] narrowDetours(MatrixGraph graph, int a) {
    int[] least = Arrays.copyOf(graph.narrowRow(a), a);
    for (int v = 0; v < graph.size(); v++) {
      int[] onward = graph.narrowRow(v);
      int first = onward[a];
      for (int b = 0; b < least.length; b++) {
        int d = first + onward[b] - least[b];
        least[b] += d & (d >> 31);
      }
    }
    return Arrays.stream(least).asLongStream().toArray();
  }

  private static long[] wideDetours(MatrixGraph graph, int a) {
    long[] from = graph.wideRow(a);
    long[] least = new long[a];
    for (int b = 0; b < a; b++) {
      long[] to = graph.wideRow(b);
      long best = from[b];
      for (int v = 0; v < from.length; v++) {
        best = Math.min(best, from[v] + to[v]);
      }
      least[b] = best;
    }
    return least;
  }

  private static Optional<BigDecimal> worstRatio(MatrixGraph graph, int a, long[] detours) {
    BigDecimal worst = BigDecimal.ONE;
    for (int b = 0; b < a; b++) {
      if (detours[b] < graph.weight(a, b)) {
        if (detours[b] == 0) {
          return Optional.empty();
        }
        worst =
            worst.max(
                BigDecimal.valueOf(graph.weight(a, b))
                    .divide(BigDecimal.valueOf(detours[b]), PLACES, RoundingMode.CEILING));
      }
    }
    return Optional.of(worst);
  }
}

package org.nmtsp.core.triangle;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * For each vertex v, the most that a detour through it saves: the largest w(a, b) - w(a, v) - w(v,
 * b), and at least 0. The scan takes n³/2 steps, and twice as many on a directed table.
 */
public final class Excess {
  private static final int BLOCK = 32;

  private final MatrixGraph graph;
  private final long[] excess;

  /** The edge from a to b weighs more than the way through a third vertex. */
  public record Violation(int a, int b, int via, BigDecimal direct, BigDecimal detour) {}

  private Excess(MatrixGraph graph, long[] excess) {
    this.graph = graph;
    this.excess = excess;
  }

  /**
   * The excesses of a graph, found once in a run.
   *
   * @throws OutOfTimeException as soon as it is plain that the budget will not suffice
   */
  public static Excess of(Graph graph, Context context) {
    return context.once(
        graph,
        Excess.class,
        () -> {
          MatrixGraph matrix = MatrixGraph.of(graph);
          int[] bad = TriangleCensus.of(graph, context).badVertices().toArray();
          boolean directed = Graphs.isDirected(graph, context);
          long[] found =
              bad.length == 0
                  ? new long[0]
                  : context.timed("scan", () -> scan(matrix.induced(bad), directed, context));
          long[] excess = new long[graph.size()];
          for (int i = 0; i < bad.length; i++) {
            excess[bad[i]] = found[i];
          }
          return new Excess(matrix, excess);
        });
  }

  public long at(int v) {
    return excess[v];
  }

  public long largest() {
    return Longs.max(excess);
  }

  /** σ: what the uncapped lift adds to every tour. */
  public long sum() {
    return Arrays.stream(excess).sum();
  }

  /** The least tolerance whose lift adds this much to a tour, or else all that a lift can add. */
  public BigDecimal toleranceThatAdds(BigDecimal sigma) {
    long low = 0;
    for (long high = largest(); low < high; ) {
      long cap = low + (high - low) / 2;
      long sum = Arrays.stream(excess).map(own -> Math.min(cap, own)).sum();
      if (graph.toUnits(sum).compareTo(sigma) < 0) {
        low = cap + 1;
      } else {
        high = cap;
      }
    }
    return graph.toUnits(low);
  }

  /**
   * The worst violations through the vertices with the largest excess, with no edge named twice.
   */
  public ImmutableList<Violation> worst(int count) {
    Set<List<Integer>> edges = new HashSet<>();
    return IntStream.range(0, excess.length)
        .filter(v -> excess[v] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(v -> -excess[v]))
        .limit(4L * count)
        .map(this::worstThrough)
        .filter(worst -> edges.add(List.of(worst.a(), worst.b())))
        .limit(count)
        .collect(toImmutableList());
  }

  private Violation worstThrough(int v) {
    for (int a = 0; ; a++) {
      for (int b = 0; b < excess.length; b++) {
        long detour = graph.weight(a, v) + graph.weight(v, b);
        if (graph.weight(a, b) - detour == excess[v]) {
          return new Violation(a, b, v, graph.toUnits(graph.weight(a, b)), graph.toUnits(detour));
        }
      }
    }
  }

  private static long[] scan(MatrixGraph graph, boolean directed, Context context) {
    int n = graph.size();
    MatrixGraph back = directed ? Graphs.reversed(graph) : graph;
    Pace pace = new Pace("the scan for the lift", (double) n * n * n / (directed ? 1 : 2), context);
    long[] excess = new long[n];
    Parallel.forEach(
        context.threads(),
        (n + BLOCK - 1) / BLOCK,
        (worker, block) -> {
          int[] narrow = new int[n];
          long[] wide = new long[n];
          for (int b = directed ? 0 : block * BLOCK + 1; b < n; b++) {
            int end = Math.min((block + 1) * BLOCK, directed ? n : b);
            for (int a = block * BLOCK; a < end; a++) {
              if (graph.isNarrow()) {
                raise(narrow, graph.narrowRow(a), back.narrowRow(b), graph.narrowRow(a)[b]);
              } else {
                raise(wide, graph.wideRow(a), back.wideRow(b), graph.weight(a, b));
              }
            }
            pace.advance((long) (end - block * BLOCK) * n);
          }
          synchronized (excess) {
            Arrays.setAll(excess, v -> Longs.max(excess[v], narrow[v], wide[v]));
          }
        });
    return excess;
  }

  /** Java 17 vectorises this form of a maximum, and not Math.max. Both terms of d fit 31 bits. */
  private static void raise(int[] most, int[] a, int[] b, int direct) {
    for (int v = 0; v < most.length; v++) {
      int saving = direct - a[v] - b[v];
      int d = (saving & ~(saving >> 31)) - most[v];
      most[v] += d & ~(d >> 31);
    }
  }

  private static void raise(long[] most, long[] a, long[] b, long direct) {
    for (int v = 0; v < most.length; v++) {
      long d = direct - a[v] - b[v] - most[v];
      most[v] += d & ~(d >> 63);
    }
  }
}

package org.nmtsp.core.triangle;

import com.google.common.primitives.ImmutableIntArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The violating triangles of a graph: how many there are, and which vertices they touch. The scan
 * takes n³/6 steps and O(n) memory for each thread.
 *
 * @param badVertices the vertices of violating triangles, in rising order
 */
public record TriangleCensus(long violatingTriangles, ImmutableIntArray badVertices) {
  /** So many rows stay in the cache while each other row streams past them. */
  private static final int BLOCK = 32;

  /**
   * The census of a graph, taken once in a run.
   *
   * @throws OutOfTimeException as soon as it is plain that the budget will not suffice
   */
  public static TriangleCensus of(Graph graph, Context context) {
    return context.once(
        graph,
        TriangleCensus.class,
        () ->
            context.timed(
                "scan",
                () ->
                    Graphs.isDirected(graph, context)
                        ? scanArcs(graph, context)
                        : scan(MatrixGraph.of(graph), context)));
  }

  /** The paper's parameter p. */
  public int p() {
    return badVertices.length();
  }

  /**
   * Three vertices of a directed table count once, however many of their six arcs have a detour.
   */
  private static TriangleCensus scanArcs(Graph graph, Context context) {
    int n = graph.size();
    MatrixGraph back = Graphs.reversed(graph);
    boolean[] bad = new boolean[n];
    AtomicLong count = new AtomicLong();
    Pace pace = new Pace("the triangle scan", (double) n * n * n, context);
    Parallel.forEach(
        context.threads(),
        n,
        (worker, a) -> {
          long found = 0;
          for (int b = a + 1; b < n; b++) {
            long ab = graph.weight(a, b);
            long ba = back.weight(a, b);
            for (int c = b + 1; c < n; c++) {
              long ac = graph.weight(a, c);
              long bc = graph.weight(b, c);
              long ca = back.weight(a, c);
              long cb = back.weight(b, c);
              long slack =
                  (ab + bc - ac)
                      | (ac + cb - ab)
                      | (ba + ac - bc)
                      | (bc + ca - ba)
                      | (ca + ab - cb)
                      | (cb + ba - ca);
              if (slack < 0) {
                found++;
                bad[a] = true;
                bad[b] = true;
                bad[c] = true;
              }
            }
          }
          count.addAndGet(found);
          pace.advance(3L * (n - a) * (n - a - 1));
        });
    return new TriangleCensus(
        count.get(), ImmutableIntArray.copyOf(IntStream.range(0, n).filter(v -> bad[v])));
  }

  private static TriangleCensus scan(MatrixGraph graph, Context context) {
    int n = graph.size();
    // Threads only ever write true here, so a stale read costs a second look and nothing else.
    boolean[] bad = new boolean[n];
    AtomicLong count = new AtomicLong();
    Pace pace = new Pace("the triangle scan", (double) n * n * n / 6, context);
    Parallel.forEach(
        context.threads(),
        (n + BLOCK - 1) / BLOCK,
        (worker, block) -> count.addAndGet(scanBlock(graph, block * BLOCK, bad, pace)));
    return new TriangleCensus(
        count.get(), ImmutableIntArray.copyOf(IntStream.range(0, n).filter(v -> bad[v])));
  }

  /**
   * Counts the violating triangles a &lt; b &lt; c whose a is in the block, and marks their
   * vertices.
   */
  private static long scanBlock(MatrixGraph graph, int first, boolean[] bad, Pace pace) {
    int n = graph.size();
    TriangleTally tally = TriangleTally.of(graph);
    TriangleTally single = TriangleTally.of(graph);
    long count = 0;
    for (int b = first + 1; b < n - 1; b++) {
      int end = Math.min(first + BLOCK, b);
      for (int a = first; a < end; a++) {
        tally.add(a, b);
      }
      long found = tally.drain(b + 1, bad);
      count += found;
      if (found > 0) {
        bad[b] = true;
        // The tally does not say which a took part: ask again for those that still seem good.
        for (int a = first; a < end; a++) {
          if (!bad[a]) {
            single.add(a, b);
            if (single.drain(b + 1, bad) > 0) {
              bad[a] = true;
            }
          }
        }
      }
      pace.advance((long) (end - first) * (n - b));
    }
    return count;
  }
}

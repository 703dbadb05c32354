package org.nmtsp.algorithms.chains;

import java.util.Arrays;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The lightest way from each bad vertex to each other that passes a good one. Every triangle with a
 * good vertex is metric, so that way has just two edges. It is the same under every guess of the
 * chains. The table may be directed.
 */
public final class Bypasses {
  /** So much work takes moments, and is finished even if the budget has ended. */
  private static final long ALWAYS_FINISHED = 10_000_000;

  private final MatrixGraph graph;

  /** The place of each bad vertex among them. */
  private final int[] index;

  private final int[][] via;

  /** Takes O(p² n) time. There must be a good vertex. */
  public Bypasses(Split split, Context context) {
    graph = split.graph();
    int[] bad = split.bad();
    index = new int[split.size()];
    via = new int[bad.length][bad.length];
    long column = (long) bad.length * split.good().length;
    for (int j = 0; j < bad.length; j++) {
      if (context.budget().poll(column) && column * bad.length > ALWAYS_FINISHED) {
        throw new OutOfTimeException("the ways between the bad vertices");
      }
      int to = bad[j];
      index[to] = j;
      long[] secondEdges =
          Arrays.stream(split.good()).mapToLong(g -> graph.weight(g, to)).toArray();
      for (int i = 0; i < bad.length; i++) {
        via[i][j] = best(bad[i], split.good(), secondEdges);
      }
    }
  }

  private int best(int from, int[] good, long[] secondEdges) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < good.length; i++) {
      long weight = graph.weight(from, good[i]) + secondEdges[i];
      if (weight < least) {
        least = weight;
        best = good[i];
      }
    }
    return best;
  }

  /** The good vertex on the way. */
  int via(int from, int to) {
    return via[index[from]][index[to]];
  }

  public long weight(int from, int to) {
    int via = via(from, to);
    return graph.weight(from, via) + graph.weight(via, to);
  }
}

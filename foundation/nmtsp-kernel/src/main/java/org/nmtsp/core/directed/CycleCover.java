package org.nmtsp.core.directed;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A cheapest cycle cover, by shortest augmenting paths, with the duals that prove it.
 *
 * <p>The heads' duals only fall, so an arc that was dear when its row was last read stays dear. A
 * search therefore follows a tail's few cheapest arcs, and reads its whole row only once it has
 * gone as far as the last of those.
 */
public final class CycleCover {
  private static final int LISTED = 32;
  private static final int WORK_PER_TAIL = 150;

  /** The vertex after each. */
  public final int[] successor;

  /** No arc costs less than the sum of its two ends' duals, and the cover's arcs cost just that. */
  public final long[] ofTail;

  public final long[] ofHead;

  private final int n;
  private final int[] predecessor;
  private final MatrixGraph.Weights cost;
  private final IntPredicate mayLoop;
  private final Shortlists cheapest;
  private final int[][] listed;

  /** The costs in the row that was read last, less their heads' duals. */
  private final long[] prices;

  /** Head v is item v, and the rest of the row of tail u is item n + u. */
  private final IndexedHeap queue;

  private final long[] distance;
  private final int[] from;
  private final int[] settled;

  /** The nearest head without a predecessor that the search has seen, and its distance. */
  private int goal;

  private long reach;

  /** There are at least two vertices, and a few times n costs fit in a long. */
  public CycleCover(int n, MatrixGraph.Weights cost, Context context) {
    this(cost, v -> false, cheapestInto(n, cost, context), context);
  }

  /**
   * Any duals of the heads are a valid start, and those of similar costs a quick one.
   *
   * @param mayLoop the vertices that may follow themselves, at the cost on the diagonal
   */
  public CycleCover(MatrixGraph.Weights cost, IntPredicate mayLoop, long[] start, Context context) {
    this.mayLoop = mayLoop;
    n = start.length;
    this.cost = cost;
    successor = new int[n];
    predecessor = new int[n];
    ofTail = new long[n];
    ofHead = Arrays.stream(start).map(dual -> dual - start[0]).toArray();
    cheapest = new Shortlists(n, Math.min(LISTED, n - 1));
    listed = new int[n][];
    prices = new long[n];
    queue = new IndexedHeap(2 * n);
    distance = new long[n];
    from = new int[n];
    settled = new int[n];
    Arrays.fill(predecessor, -1);
    for (int u = 0; u < n; u++) {
      poll(augment(u), context);
    }
  }

  private static void poll(long work, Context context) {
    if (context.budget().poll(work)) {
      throw new OutOfTimeException("an assignment");
    }
  }

  /** The cheapest arc into each head, once each row has given up its own cheapest. */
  private static long[] cheapestInto(int n, MatrixGraph.Weights cost, Context context) {
    long[] least = new long[n];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int u = 0; u < n; u++) {
      long ofRow = Long.MAX_VALUE;
      for (int v = 0; v < n; v++) {
        ofRow = v == u ? ofRow : Math.min(ofRow, cost.between(u, v));
      }
      for (int v = 0; v < n; v++) {
        least[v] = v == u ? least[v] : Math.min(least[v], cost.between(u, v) - ofRow);
      }
      poll(2L * n, context);
    }
    return least;
  }

  /** Gives the root a successor by Dijkstra's algorithm, and returns the work that it took. */
  private long augment(int root) {
    Arrays.fill(distance, Long.MAX_VALUE);
    queue.clear();
    reach = Long.MAX_VALUE;
    list(root);
    followList(root, 0);
    long rows = 1;
    int count = 0;
    while (queue.least() < reach) {
      int item = queue.pop();
      if (item < n) {
        settled[count++] = item;
        followList(predecessor[item], distance[item] - ofTail[predecessor[item]]);
      } else {
        int tail = item - n;
        followRow(tail, tail == root ? 0 : distance[successor[tail]] - ofTail[tail]);
        rows++;
      }
    }
    ofTail[root] = reach;
    for (int i = 0; i < count; i++) {
      ofTail[predecessor[settled[i]]] += reach - distance[settled[i]];
      ofHead[settled[i]] -= reach - distance[settled[i]];
    }
    for (int head = goal, tail = -1; tail != root; ) {
      tail = from[head];
      int freed = successor[tail];
      successor[tail] = head;
      predecessor[head] = tail;
      head = freed;
    }
    return 2 * rows * n + (long) WORK_PER_TAIL * count;
  }

  private void followList(int tail, long base) {
    for (int v : listed[tail]) {
      relax(tail, v, base + cost.between(tail, v) - ofHead[v]);
    }
    if (base + cheapest.limit(tail) < reach) {
      queue.lower(n + tail, base + cheapest.limit(tail));
    }
  }

  private void followRow(int tail, long base) {
    list(tail);
    for (int v = 0; v < n; v++) {
      if (v != tail || mayLoop.test(tail)) {
        relax(tail, v, base + prices[v]);
      }
    }
  }

  /** Each row is read from its own vertex on, so that ties do not send all tails to one head. */
  private void list(int tail) {
    cheapest.clear(tail);
    list(tail, mayLoop.test(tail) ? tail : tail + 1, n);
    list(tail, 0, tail);
    listed[tail] = cheapest.items(tail);
  }

  private void list(int tail, int first, int end) {
    long limit = cheapest.limit(tail);
    for (int v = first; v < end; v++) {
      prices[v] = cost.between(tail, v) - ofHead[v];
      if (prices[v] < limit) {
        cheapest.enter(tail, v, prices[v]);
        limit = cheapest.limit(tail);
      }
    }
  }

  private void relax(int tail, int v, long through) {
    if (through < reach && through < distance[v]) {
      distance[v] = through;
      from[v] = tail;
      if (predecessor[v] < 0) {
        goal = v;
        reach = through;
      } else {
        queue.lower(v, through);
      }
    }
  }

  public long sum(MatrixGraph.Weights weights) {
    return IntStream.range(0, n).mapToLong(u -> weights.between(u, successor[u])).sum();
  }

  /** What an arc costs more than its two ends' duals. */
  long reducedCost(int u, int v) {
    return cost.between(u, v) - ofTail[u] - ofHead[v];
  }
}

package org.nmtsp.algorithms.stretch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.MatrixGraph;

/** A cheapest cycle cover, by shortest augmenting paths, with the duals that prove it. */
public final class CycleCover {
  /** The vertex after each. */
  public final int[] successor;

  /** No arc costs less than the sum of its two ends' duals, and the cover's arcs cost just that. */
  public final long[] ofTail;

  public final long[] ofHead;

  private final int[] predecessor;
  private final MatrixGraph.Weights cost;

  /** There are at least two vertices, and a few times n costs fit in a long. */
  public CycleCover(int n, MatrixGraph.Weights cost, Context context) {
    this(cost, cheapestInto(n, cost), context);
  }

  /** Any duals of the heads are a valid start, and those of similar costs a quick one. */
  CycleCover(MatrixGraph.Weights cost, long[] start, Context context) {
    int n = start.length;
    this.cost = cost;
    successor = new int[n];
    predecessor = new int[n];
    ofTail = new long[n];
    ofHead = Arrays.stream(start).map(dual -> dual - start[0]).toArray();
    Arrays.fill(predecessor, -1);
    for (int u = 0; u < n; u++) {
      if (context.budget().poll(2L * n * augment(u))) {
        throw new OutOfTimeException("an assignment");
      }
    }
  }

  private static long[] cheapestInto(int n, MatrixGraph.Weights cost) {
    return IntStream.range(0, n)
        .mapToLong(
            v ->
                IntStream.range(0, n)
                    .filter(u -> u != v)
                    .mapToLong(u -> cost.between(u, v))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  /** Gives the number of heads that it had to settle. */
  private int augment(int root) {
    int n = successor.length;
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    int[] from = new int[n];
    int[] heads = IntStream.range(0, n).toArray();
    int settled = 0;
    long reached = 0;
    for (int tail = root; tail >= 0; tail = predecessor[heads[settled++]]) {
      int nearest = settled;
      long lead = Long.MAX_VALUE;
      long base = reached - ofTail[tail];
      for (int i = settled; i < n; i++) {
        int v = heads[i];
        long through = v == tail ? Long.MAX_VALUE : base + cost.between(tail, v) - ofHead[v];
        if (through < distance[v]) {
          distance[v] = through;
          from[v] = tail;
        }
        if (distance[v] < lead || (distance[v] == lead && predecessor[v] < 0)) {
          lead = distance[v];
          nearest = i;
        }
      }
      int head = heads[nearest];
      heads[nearest] = heads[settled];
      heads[settled] = head;
      reached = distance[head];
    }
    ofTail[root] += reached;
    for (int i = 0; i < settled - 1; i++) {
      ofTail[predecessor[heads[i]]] += reached - distance[heads[i]];
      ofHead[heads[i]] -= reached - distance[heads[i]];
    }
    for (int head = heads[settled - 1], tail = -1; tail != root; ) {
      tail = from[head];
      int freed = successor[tail];
      successor[tail] = head;
      predecessor[head] = tail;
      head = freed;
    }
    return settled;
  }

  public long sum(MatrixGraph.Weights weights) {
    return IntStream.range(0, successor.length)
        .mapToLong(u -> weights.between(u, successor[u]))
        .sum();
  }
}

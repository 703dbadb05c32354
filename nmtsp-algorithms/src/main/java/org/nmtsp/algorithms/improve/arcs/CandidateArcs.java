package org.nmtsp.algorithms.improve.arcs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.ArcNearness;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.directed.TwinGraph;

/**
 * The few arcs at each place that a search tries, and the costs that it works with: weights plus a
 * 1-tree's potentials. These add the same to every tour, and make a partial gain mean something.
 */
final class CandidateArcs {
  static final int COUNT = 6;

  final int[][] heads;
  final int[][] tails;

  /** The costs of those arcs, so that a search seldom has to look into the table. */
  final long[][] toHeads;

  final long[][] fromTails;

  private final Graph arcs;
  private final long precision;
  private final long[] leaving;
  private final long[] entering;

  /** What the cheapest arc out of each place costs, as far as the candidates show. That is 0. */
  CandidateArcs(TwinGraph graph, OneTree tree, Context context) {
    arcs = graph.arcs();
    precision = OneTree.precisionFor(graph);
    int n = arcs.size();
    leaving = IntStream.range(0, n).mapToLong(v -> tree.potential(graph.exit(v))).toArray();
    entering = IntStream.range(0, n).mapToLong(v -> tree.potential(graph.entry(v))).toArray();
    ArcNearness near = ArcNearness.of(graph, tree, COUNT, context);
    heads = near.heads();
    tails = near.tails();
    toHeads = new long[n][];
    fromTails = new long[n][];
    Arrays.setAll(toHeads, u -> Arrays.stream(heads[u]).mapToLong(v -> cost(u, v)).toArray());
    Arrays.setAll(fromTails, v -> Arrays.stream(tails[v]).mapToLong(u -> cost(u, v)).toArray());
  }

  int size() {
    return heads.length;
  }

  long cost(int u, int v) {
    return precision * arcs.weight(u, v) + leaving[u] + entering[v];
  }

  /** Walks to a random one of the first candidates that are free, or else to the cheapest place. */
  int[] randomOrder(SplittableRandom random) {
    int n = size();
    int[] order = IntStream.range(0, n).toArray();
    int[] index = order.clone();
    for (int i = 0; i < n; i++) {
      int v = i == 0 ? random.nextInt(n) : onward(order, index, i, random);
      order[index[v]] = order[i];
      index[order[i]] = index[v];
      order[i] = v;
      index[v] = i;
    }
    return order;
  }

  private int onward(int[] order, int[] index, int visited, SplittableRandom random) {
    int u = order[visited - 1];
    int choice = -1;
    for (int v : heads[u]) {
      if (index[v] >= visited) {
        choice = v;
        if (random.nextInt(3) > 0) {
          break;
        }
      }
    }
    if (choice >= 0) {
      return choice;
    }
    long least = Long.MAX_VALUE;
    for (int i = visited; i < order.length; i++) {
      long cost = cost(u, order[i]);
      if (cost < least) {
        least = cost;
        choice = order[i];
      }
    }
    return choice;
  }
}

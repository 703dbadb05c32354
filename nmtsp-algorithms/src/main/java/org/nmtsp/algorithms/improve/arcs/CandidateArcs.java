package org.nmtsp.algorithms.improve.arcs;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.core.bound.ArcNearness;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.directed.TwinGraph;

/**
 * The few arcs at each place that a search tries, and the costs that it works with: weights plus a
 * 1-tree's potentials. These add the same to every tour, and make a partial gain mean something.
 */
final class CandidateArcs {
  private static final int COUNT = 6;

  /** An arc that is near for either of its ends is in both lists, unless one of them is long. */
  final int[][] heads;

  final int[][] tails;

  /** The costs of those arcs, so that a search seldom has to look into the table. */
  final long[][] toHeads;

  final long[][] fromTails;

  /** The cost of each place's cheapest candidate. Its other arcs seldom cost less. */
  final long[] cheapest;

  /** What a place's third candidate costs more than its cheapest, in the median. */
  final long spread;

  private final TwinGraph graph;
  private final long precision;
  private final long[] leaving;
  private final long[] entering;

  CandidateArcs(TwinGraph graph, OneTree tree, Context context) {
    this.graph = graph;
    precision = OneTree.precisionFor(graph);
    int n = graph.arcs().size();
    leaving = IntStream.range(0, n).mapToLong(v -> tree.potential(graph.exit(v))).toArray();
    entering = IntStream.range(0, n).mapToLong(v -> tree.potential(graph.entry(v))).toArray();
    ArcNearness near = ArcNearness.of(graph, tree, COUNT, context);
    heads = withReverses(near.heads(), near.tails());
    tails = withReverses(near.tails(), near.heads());
    toHeads = new long[n][];
    Arrays.setAll(toHeads, u -> Arrays.stream(heads[u]).mapToLong(v -> cost(u, v)).toArray());
    fromTails = new long[n][];
    Arrays.setAll(fromTails, v -> Arrays.stream(tails[v]).mapToLong(u -> cost(u, v)).toArray());
    cheapest = Arrays.stream(toHeads).mapToLong(Longs::min).toArray();
    spread =
        IntStream.range(0, n)
            .mapToLong(u -> toHeads[u][Math.min(2, toHeads[u].length - 1)] - cheapest[u])
            .sorted()
            .toArray()[n / 2];
  }

  /** Each place's own list, and then the places whose opposite list has it. */
  private static int[][] withReverses(int[][] own, int[][] opposite) {
    int[][] lists = own.clone();
    for (int v = 0; v < lists.length; v++) {
      for (int u : opposite[v]) {
        if (lists[u].length < 2 * own[u].length && !Ints.contains(lists[u], v)) {
          lists[u] = Ints.concat(lists[u], new int[] {v});
        }
      }
    }
    return lists;
  }

  int size() {
    return heads.length;
  }

  long cost(int u, int v) {
    return precision * graph.arc(u, v) + leaving[u] + entering[v];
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

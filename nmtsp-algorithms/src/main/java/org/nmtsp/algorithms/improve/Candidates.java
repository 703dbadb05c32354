package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.AlphaNearness;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Costs;

/**
 * The few edges at each vertex that a local search may add, with their costs under the potentials.
 */
final class Candidates {
  /** Sequential moves try this many. The rest serve to join subtours. */
  static final int FOR_MOVES = 5;

  private static final int IN_ALL = 16;

  final Graph graph;
  final Costs costs;

  /** α-nearest first. */
  final int[][] near;

  /**
   * The first few of those and the {@link Bearings}, which matter where the potentials are still
   * poor. They are cheapest first, so that a search can stop at the first that is too dear.
   */
  final int[][] moves;

  final long[][] moveCosts;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Directions(int[][] bearings) {}

  private Candidates(Costs costs, int[][] near, int[][] bearings) {
    this.costs = costs;
    this.near = near;
    graph = costs.weights();
    moves = new int[near.length][];
    moveCosts = new long[near.length][];
    for (int u = 0; u < near.length; u++) {
      sortMoves(u, bearings[u]);
    }
  }

  private void sortMoves(int u, int[] bearings) {
    int[] others = Arrays.copyOf(near[u], Math.min(FOR_MOVES, near[u].length));
    for (int v : bearings) {
      others = Ints.contains(others, v) ? others : Ints.concat(others, new int[] {v});
    }
    long[] prices = new long[others.length];
    for (int i = 0; i < others.length; i++) {
      int v = others[i];
      long price = costs.between(u, v);
      int at = i;
      for (; at > 0 && prices[at - 1] > price; at--) {
        others[at] = others[at - 1];
        prices[at] = prices[at - 1];
      }
      others[at] = v;
      prices[at] = price;
    }
    moves[u] = others;
    moveCosts[u] = prices;
  }

  /** The candidates under a 1-tree. The run keeps the latest. */
  static Candidates of(Graph graph, OneTree tree, Context context) {
    AtomicReference<Candidates> latest =
        context.once(graph, Latest.class, () -> new Latest(new AtomicReference<>())).candidates();
    Candidates known = latest.get();
    if (known == null || !known.costs.equals(tree.costs())) {
      known =
          new Candidates(
              tree.costs(),
              AlphaNearness.neighbors(tree, IN_ALL, context),
              context
                  .once(
                      graph,
                      Directions.class,
                      () -> new Directions(Bearings.of(MatrixGraph.of(graph), context)))
                  .bearings());
      latest.set(known);
    }
    return known;
  }

  private record Latest(AtomicReference<Candidates> candidates) {}

  /** The graph's own neighbours, which take only one quick pass. */
  static Candidates nearest(WorkingGraph graph, Context context) {
    int[][] near = graph.neighbors(context);
    return new Candidates(new Costs(graph, 1, new long[graph.size()]), near, near);
  }

  int size() {
    return near.length;
  }

  /**
   * A nearest-neighbour tour from a random vertex, which passes over each candidate but a twin at
   * the toss of a coin.
   */
  int[] randomTour(SplittableRandom random) {
    int n = size();
    int[] order = IntStream.range(0, n).toArray();
    int[] position = order.clone();
    for (int i = 0; i < n; i++) {
      int next = i == 0 ? random.nextInt(n) : onward(order, position, i, random);
      order[position[next]] = order[i];
      position[order[i]] = position[next];
      order[i] = next;
      position[next] = i;
    }
    return order;
  }

  private int onward(int[] order, int[] position, int visited, SplittableRandom random) {
    int from = order[visited - 1];
    int next = -1;
    for (int v : near[from]) {
      if (position[v] >= visited) {
        next = v;
        if (graph.weight(from, v) == 0 || random.nextBoolean()) {
          break;
        }
      }
    }
    return next >= 0 ? next : nearestUnvisited(order, visited);
  }

  private int nearestUnvisited(int[] order, int visited) {
    int from = order[visited - 1];
    int best = order[visited];
    long least = Long.MAX_VALUE;
    for (int j = visited; j < order.length; j++) {
      long cost = costs.between(from, order[j]);
      if (cost < least) {
        least = cost;
        best = order[j];
      }
    }
    return best;
  }
}

package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.AlphaNearness;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;

/**
 * The few edges at each vertex that a local search may add, with their costs under the potentials.
 */
final class Candidates {
  /** Sequential moves try this many. The rest serve to join subtours. */
  static final int FOR_MOVES = 5;

  private static final int IN_ALL = 16;

  final MatrixGraph graph;
  final Costs costs;

  /** α-nearest first. */
  final int[][] near;

  /**
   * The first few of those and the {@link Bearings}, which matter where the potentials are still
   * poor. They are cheapest first, so that a search can stop at the first that is too dear.
   */
  final int[][] moves;

  final long[][] moveCosts;

  private Candidates(OneTree tree, int threads) {
    costs = tree.costs();
    graph = costs.graph();
    near = AlphaNearness.neighbors(tree, IN_ALL, threads);
    int[][] bearings = Bearings.of(graph, threads);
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

  /** The candidates of a graph, found once in a run. */
  static Candidates of(Graph graph, OneTree tree, Context context) {
    return context.once(graph, Candidates.class, () -> new Candidates(tree, context.threads()));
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
    ArrayTour tour = new ArrayTour(IntStream.range(0, n).toArray());
    tour.swap(0, random.nextInt(n));
    for (int i = 1; i < n; i++) {
      int from = tour.at(i - 1);
      int next = -1;
      for (int v : near[from]) {
        if (tour.position(v) >= i) {
          next = v;
          if (graph.weight(from, v) == 0 || random.nextBoolean()) {
            break;
          }
        }
      }
      tour.swap(i, next >= 0 ? tour.position(next) : nearestUnvisited(tour, i));
    }
    return tour.toArray();
  }

  private int nearestUnvisited(ArrayTour tour, int visited) {
    int from = tour.at(visited - 1);
    int best = visited;
    long least = Long.MAX_VALUE;
    for (int j = visited; j < size(); j++) {
      long cost = costs.between(from, tour.at(j));
      if (cost < least) {
        least = cost;
        best = j;
      }
    }
    return best;
  }
}

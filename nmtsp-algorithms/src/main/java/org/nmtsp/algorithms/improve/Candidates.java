package org.nmtsp.algorithms.improve;

import java.util.Arrays;
import java.util.Comparator;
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
   * The first few of those, cheapest first, so that a search can stop at the first that is too
   * dear.
   */
  final int[][] moves;

  final long[][] moveCosts;

  private Candidates(OneTree tree, int threads) {
    costs = tree.costs();
    graph = costs.graph();
    near = AlphaNearness.neighbors(tree, IN_ALL, threads);
    moves = new int[near.length][];
    moveCosts = new long[near.length][];
    for (int u = 0; u < near.length; u++) {
      int from = u;
      moves[u] =
          Arrays.stream(near[u])
              .limit(FOR_MOVES)
              .boxed()
              .sorted(Comparator.comparingLong(v -> costs.between(from, v)))
              .mapToInt(v -> v)
              .toArray();
      moveCosts[u] = Arrays.stream(moves[u]).mapToLong(v -> costs.between(from, v)).toArray();
    }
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

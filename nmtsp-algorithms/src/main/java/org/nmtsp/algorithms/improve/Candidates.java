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
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;

/**
 * The few edges at each vertex that a local search may add, with their costs under the potentials.
 */
final class Candidates {
  /** Sequential moves try this many. The rest serve to join subtours. */
  static final int FOR_MOVES = 5;

  private static final int IN_ALL = 16;
  private static final int NEAREST = 6;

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

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Directions(int[][] bearings) {}

  private Candidates(Costs costs, int[][] near, int[][] bearings) {
    this.costs = costs;
    this.near = near;
    graph = costs.graph();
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
                      () -> new Directions(Bearings.of(tree.costs().graph(), context)))
                  .bearings());
      latest.set(known);
    }
    return known;
  }

  private record Latest(AtomicReference<Candidates> candidates) {}

  /** The nearest few by weight, which take only one quick pass. */
  static Candidates nearest(MatrixGraph graph, Context context) {
    int n = graph.size();
    int[][] near = new int[n][];
    Parallel.forEach(
        context.threads(),
        n,
        (worker, u) -> {
          near[u] = nearest(graph, u, Math.min(NEAREST, n - 1));
          LeastWork.row(n, 1, context);
        });
    return new Candidates(Costs.plain(graph), near, near);
  }

  private static int[] nearest(MatrixGraph graph, int u, int count) {
    int[] best = new int[count];
    long[] weights = new long[count];
    Arrays.fill(weights, Long.MAX_VALUE);
    long worst = Long.MAX_VALUE;
    // Near vertices often have near numbers, and once they are in, few others enter.
    for (int i = 1, n = graph.size(); i < n; i++) {
      int v = u + i < n ? u + i : n - 1 - i;
      long weight = graph.weight(u, v);
      if (weight < worst) {
        int at = count - 1;
        for (; at > 0 && weights[at - 1] > weight; at--) {
          best[at] = best[at - 1];
          weights[at] = weights[at - 1];
        }
        best[at] = v;
        weights[at] = weight;
        worst = weights[count - 1];
      }
    }
    return best;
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

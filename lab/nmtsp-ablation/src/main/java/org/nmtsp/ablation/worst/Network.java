package org.nmtsp.ablation.worst;

import java.util.Arrays;
import java.util.Random;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * What the search changes: links with lengths, whose shortest paths are the weights. One link moves
 * every weight that rests on it, where the triangle inequality would pin a single weight.
 */
final class Network {
  /** The length of a link that is not there, and so the largest weight. */
  static final int ABSENT = 100_000;

  private static final int UNIT = 1000;

  private final GraphShape shape;
  private final int[][] links;
  private final MatrixGraph graph;

  private enum Move {
    /** A link gets a multiple of its pair's weight. */
    SCALE,
    /** It gets the weight of another pair, or one more or less: where greedy choices tip. */
    COPY,
    REMOVE,
    /** All links of a vertex change by the same amount. */
    SHIFT
  }

  private static final Move[] MOVES = {
    Move.SCALE, Move.SCALE, Move.SCALE, Move.COPY, Move.COPY, Move.REMOVE, Move.SHIFT
  };

  private Network(GraphShape shape, int[][] links) {
    this.shape = shape;
    this.links = links;
    graph = shape.graph(links);
  }

  /** A cycle in random order, with random chords and lengths. */
  static Network random(GraphShape shape, int n, Random random) {
    int[][] links = new int[n][n];
    int[] order = new int[n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(links[v], ABSENT);
      links[v][v] = 0;
      int place = random.nextInt(v + 1);
      order[v] = order[place];
      order[place] = v;
    }
    double spread = random.nextDouble() * random.nextDouble();
    for (int i = 0; i < n; i++) {
      set(shape, links, order[i], order[(i + 1) % n], UNIT * factor(spread, random));
      set(shape, links, i, other(i, n, random), UNIT * factor(spread, random));
    }
    return new Network(shape, links);
  }

  MatrixGraph graph() {
    return graph;
  }

  /** The network with every shortest path as a link, whose graph is metric in any shape. */
  Network metric() {
    return new Network(shape, GraphShape.shortestPaths(links, 0));
  }

  /** A network after a move or a few, often at an edge of one of these tours. */
  Network changed(Tour found, Tour optimal, Random random) {
    int n = links.length;
    int[][] next = Arrays.stream(links).map(int[]::clone).toArray(int[][]::new);
    do {
      int position = random.nextInt(n);
      Tour tour = random.nextBoolean() ? found : optimal;
      int u = tour.vertex(position);
      int v = random.nextInt(3) > 0 ? tour.vertex((position + 1) % n) : other(u, n, random);
      move(next, u, v, random);
    } while (random.nextInt(3) == 0);
    return new Network(shape, next);
  }

  private void move(int[][] next, int u, int v, Random random) {
    int n = links.length;
    double scaled =
        (double) graph.weight(u, v) * factor(Math.scalb(2.0, -random.nextInt(6)), random);
    switch (MOVES[random.nextInt(MOVES.length)]) {
      case SCALE -> set(shape, next, u, v, scaled);
      case COPY ->
          set(
              shape,
              next,
              u,
              v,
              (double) (graph.weight(u, other(u, n, random)) + random.nextInt(3) - 1));
      case REMOVE -> set(shape, next, u, v, ABSENT);
      case SHIFT -> {
        for (int w = 0; w < n; w++) {
          if (w != u && next[u][w] != ABSENT) {
            set(shape, next, u, w, next[u][w] + scaled - (double) graph.weight(u, v));
          }
        }
      }
    }
  }

  boolean hasWeightsOf(Network other) {
    for (int u = 0; u < links.length; u++) {
      for (int v = 0; v < links.length; v++) {
        if (graph.weight(u, v) != other.graph.weight(u, v)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double factor(double spread, Random random) {
    return StrictMath.exp(spread * random.nextGaussian());
  }

  private static int other(int v, int n, Random random) {
    return (v + 1 + random.nextInt(n - 1)) % n;
  }

  private static void set(GraphShape shape, int[][] links, int u, int v, double length) {
    links[u][v] = (int) Math.max(1, Math.min(ABSENT, Math.round(length)));
    links[v][u] = shape.directed() ? links[v][u] : links[u][v];
  }
}

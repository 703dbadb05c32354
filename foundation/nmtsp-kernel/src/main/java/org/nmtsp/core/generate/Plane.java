package org.nmtsp.core.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Point;
import org.nmtsp.core.graph.MatrixGraph;

/** Random points with rounded-up distances, and ways to spoil the links of a few of them. */
public final class Plane {
  private static final int SIDE = 10_000;
  private static final double MOST_FACTOR = 50;
  private static final int GATE_LINKS = 4;
  private static final int CLOSED = 10_000_000;
  private static final int CLUSTER_SIZE = 5;
  private static final int CLUSTER_SIDE = 100;
  private static final int CLUSTER_ROAD = 1000;

  private final Random random;
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> planted;
  private final List<Integer> others;

  /** The lower triangle. */
  private final int[][] weights;

  Plane(int n, int k, Random random) {
    this.random = random;
    weights = new int[n][];
    for (int u = 0; u < n; u++) {
      Point a = new Point(random.nextInt(SIDE), random.nextInt(SIDE));
      weights[u] = new int[u + 1];
      for (int v = 0; v < u; v++) {
        weights[u][v] = distance(a, points.get(v));
      }
      points.add(a);
    }
    List<Integer> order = shuffled(n, random);
    planted = order.subList(0, k);
    others = order.subList(k, n);
  }

  public static void checkPlanted(int n, int k) {
    if (k < 0 || k > n) {
      throw new InputException("k must be from 0 to n = " + n + ", not " + k);
    }
  }

  /** The numbers below n in a random order. */
  static List<Integer> shuffled(int n, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static int distance(Point a, Point b) {
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    return (int) Math.ceil(Math.sqrt(x * x + y * y));
  }

  List<Point> points() {
    return points;
  }

  MatrixGraph graph() {
    return MatrixGraph.tabulate(weights.length, 0, this::get);
  }

  /**
   * A link between two planted vertices stays in the range that their triangles with others allow.
   */
  void buildAccessRoads() {
    for (int u : planted) {
      int road = SIDE + random.nextInt(SIDE);
      for (int v = 0; v < weights.length; v++) {
        set(u, v, get(u, v) + road);
      }
    }
    for (int i = 0; i < planted.size(); i++) {
      int u = planted.get(i);
      for (int v : planted.subList(0, i)) {
        int low = others.stream().mapToInt(g -> Math.abs(get(u, g) - get(v, g))).max().orElse(0);
        int high = others.stream().mapToInt(g -> get(u, g) + get(v, g)).min().orElse(SIDE);
        set(u, v, low + random.nextInt(high - low + 1));
      }
    }
  }

  /**
   * Moves the planted vertices into small squares, each behind one access road. A link inside one
   * is the distance plus at most one road, so only triangles inside can violate. A second visit
   * would cost two roads, so an optimal tour makes none.
   */
  void gatherClusters() {
    int count = Math.max(1, planted.size() / CLUSTER_SIZE);
    int[] rank = new int[weights.length];
    Arrays.fill(rank, -1);
    for (int i = 0; i < planted.size(); i++) {
      rank[planted.get(i)] = i;
      if (i >= count) {
        Point corner = points.get(planted.get(i % count));
        points.set(
            planted.get(i),
            new Point(
                corner.x() + random.nextInt(CLUSTER_SIDE),
                corner.y() + random.nextInt(CLUSTER_SIDE)));
      }
    }
    for (int u : planted) {
      for (int v = 0; v < weights.length; v++) {
        int apart = Math.abs(rank[u] - rank[v]);
        int roads = rank[v] < 0 ? CLUSTER_ROAD : 2 * CLUSTER_ROAD;
        int extra = rank[v] >= 0 && apart % count == 0 ? detour(apart / count) : roads;
        set(u, v, distance(points.get(u), points.get(v)) + extra);
      }
    }
  }

  /**
   * What a link inside a cluster adds to the distance, for members so many steps apart. Two single
   * steps are lighter than a double one, which makes every member bad.
   */
  private int detour(int steps) {
    return switch (steps) {
      case 1 -> random.nextInt(CLUSTER_ROAD / 10);
      case 2 -> CLUSTER_ROAD / 2 + random.nextInt(CLUSTER_ROAD / 2);
      default -> random.nextInt(CLUSTER_ROAD);
    };
  }

  void scaleHubLinks() {
    BitSet done = new BitSet();
    for (int hub : planted) {
      done.set(hub);
      for (int v = done.nextClearBit(0); v < weights.length; v = done.nextClearBit(v + 1)) {
        set(
            hub,
            v,
            (int)
                Math.ceil(get(hub, v) * StrictMath.pow(MOST_FACTOR, 2 * random.nextDouble() - 1)));
      }
    }
  }

  /** The cheap links lead to random good vertices, so a tour cannot ignore where they lie. */
  void closeGates() {
    List<Integer> shuffled = new ArrayList<>(others);
    for (int gate : planted) {
      for (int v = 0; v < weights.length; v++) {
        set(gate, v, CLOSED);
      }
      Collections.shuffle(shuffled, random);
      for (int v : shuffled.subList(0, Math.min(GATE_LINKS, shuffled.size()))) {
        set(gate, v, 1 + random.nextInt(SIDE / 10));
      }
    }
  }

  void drawEveryLink() {
    for (int u = 0; u < weights.length; u++) {
      for (int v = 0; v < u; v++) {
        set(u, v, 1 + random.nextInt(SIDE));
      }
    }
  }

  private int get(int u, int v) {
    return weights[Math.max(u, v)][Math.min(u, v)];
  }

  private void set(int u, int v, int weight) {
    weights[Math.max(u, v)][Math.min(u, v)] = u == v ? 0 : weight;
  }
}

package org.nmtsp.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;

/**
 * Seeded instances that stress a guarantee. Most draw from a handful of weights, so that ties and
 * zeros are everywhere, and some are sparse, so that the 1-tree bound is weak.
 */
public final class TinyGraphs {
  private static final int[] RANGES = {2, 3, 5, 20, 1000};

  private TinyGraphs() {}

  /** A graph over this matrix, which must not change afterwards. */
  public static Graph of(long[][] matrix) {
    return new Graph() {
      @Override
      public int size() {
        return matrix.length;
      }

      @Override
      public long weight(int u, int v) {
        return matrix[u][v];
      }

      @Override
      public String toString() {
        return Arrays.deepToString(matrix);
      }
    };
  }

  /** Weights with no structure. */
  public static Graph arbitrary(int n, SplittableRandom random) {
    return of(draw(n, random));
  }

  public static Graph metric(int n, SplittableRandom random) {
    return of(closure(n, random));
  }

  /** A graph with p at most {@code k}: only triangles within k chosen vertices can violate. */
  public static Graph fewBadVertices(int n, int k, SplittableRandom random) {
    long[][] w = closure(n, random);
    int[] order = shuffled(n, random);
    for (int i = 0; i < k; i++) {
      long road = random.nextInt(3) == 0 ? 0 : random.nextInt(range(random));
      for (int v = 0; v < n; v++) {
        if (v != order[i]) {
          set(w, order[i], v, w[order[i]][v] + road);
        }
      }
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < i; j++) {
        long low = 0;
        long high = Integer.MAX_VALUE;
        for (int g = k; g < n; g++) {
          low = Math.max(low, Math.abs(w[order[i]][order[g]] - w[order[j]][order[g]]));
          high = Math.min(high, w[order[i]][order[g]] + w[order[j]][order[g]]);
        }
        long[] choices = {low, high, random.nextLong(low, high + 1)};
        set(w, order[i], order[j], choices[random.nextInt(3)]);
      }
    }
    return of(w);
  }

  /** A graph with q at most {@code k}: the links of k chosen vertices are arbitrary. */
  public static Graph fewViolators(int n, int k, SplittableRandom random) {
    long[][] w = closure(n, random);
    int[] order = shuffled(n, random);
    int range = range(random);
    int blocked = random.nextInt(3);
    for (int i = 0; i < k; i++) {
      for (int j = i + 1; j < n; j++) {
        set(w, order[i], order[j], random.nextInt(3) < blocked ? 100_000 : random.nextInt(range));
      }
    }
    return of(w);
  }

  /** Arcs with no structure, and no detour that is lighter than its arc. */
  public static Graph directedMetric(int n, SplittableRandom random) {
    return of(closed(arcs(n, random)));
  }

  /** A directed graph with p at most {@code k}. With k = n its arcs are arbitrary. */
  public static Graph directed(int n, int k, SplittableRandom random) {
    long[][] w = closed(arcs(n, random));
    long[][] free = arcs(n, random);
    int[] order = shuffled(n, random);
    for (int i = 0; i < k; i++) {
      long road = random.nextInt(range(random));
      for (int v = 0; v < n; v++) {
        w[order[i]][v] += v == order[i] ? 0 : road;
      }
    }
    for (int i = 0; i < k * k; i++) {
      int a = order[i / k];
      int b = order[i % k];
      long low = 0;
      long high = Long.MAX_VALUE;
      for (int g : Arrays.copyOfRange(order, k, n)) {
        low = Math.max(low, Math.max(w[a][g] - w[b][g], w[g][b] - w[g][a]));
        high = Math.min(high, w[a][g] + w[g][b]);
      }
      long[] choices = {low, high, Math.max(low, Math.min(high, free[a][b]))};
      w[a][b] = a == b || k == n ? free[a][b] : choices[random.nextInt(3)];
    }
    return of(w);
  }

  private static long[][] arcs(int n, SplittableRandom random) {
    int range = range(random);
    int least = random.nextInt(2);
    long[][] w = new long[n][n];
    for (int i = 0; i < n * n; i++) {
      w[i / n][i % n] = i / n == i % n ? 0 : least + random.nextInt(range);
    }
    return w;
  }

  /** The vertices 0 to n - 1 in random order. */
  public static int[] shuffled(int n, SplittableRandom random) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  private static int range(SplittableRandom random) {
    return RANGES[random.nextInt(RANGES.length)];
  }

  private static long[][] draw(int n, SplittableRandom random) {
    int range = range(random);
    int least = random.nextInt(2);
    boolean sparse = random.nextBoolean();
    long[][] w = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        set(w, u, v, sparse && random.nextInt(n) > 2 ? 10L * range : least + random.nextInt(range));
      }
    }
    return w;
  }

  private static long[][] closure(int n, SplittableRandom random) {
    return closed(draw(n, random));
  }

  private static long[][] closed(long[][] w) {
    int n = w.length;
    for (int via = 0; via < n; via++) {
      for (long[] row : w) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + w[via][v]);
        }
      }
    }
    return w;
  }

  private static void set(long[][] w, int u, int v, long weight) {
    w[u][v] = weight;
    w[v][u] = weight;
  }

  /** The graph with a random root, and penalties that are 0, infinite or near its weights. */
  public static PrizeGraph withPenalties(Graph graph, SplittableRandom random) {
    int n = graph.size();
    int root = random.nextInt(n);
    int required = random.nextInt(3);
    return PrizeGraph.of(
        graph,
        root,
        v ->
            random.nextInt(8) < required
                ? PrizeGraph.REQUIRED
                : random.nextInt(4) * graph.weight(random.nextInt(n), random.nextInt(n)) / 2);
  }
}

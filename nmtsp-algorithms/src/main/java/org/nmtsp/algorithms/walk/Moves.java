package org.nmtsp.algorithms.walk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;

/**
 * Step 3: the edges that a walk may take. Bad vertices go by their index. A proper walk uses at
 * most 2q good vertices, so each limb and slot needs only its 2q lightest in each cluster.
 */
final class Moves {
  final Graph graph;
  final int[] bad;
  final Clustering clusters;
  final int q;
  final int m;

  /** The good vertex nearest to each bad one. */
  final int[] nearest;

  /** At [cluster][a], lightest first. */
  final int[][][] limbs;

  /** At [cluster][a][b], lightest first. */
  final int[][][][] slots;

  private final int[][][] between;

  Moves(Graph graph, int[] bad, Clustering clusters, Terrain terrain, Context context) {
    this.graph = graph;
    this.bad = bad;
    this.clusters = clusters;
    q = bad.length;
    m = clusters.count();
    between = terrain.lightestBetween(clusters.members, context);
    limbs = new int[m][q][];
    slots = new int[m][q][q][];
    for (int c = 0; c < m; c++) {
      int[] members = clusters.members[c];
      long[][] weights =
          Arrays.stream(bad)
              .mapToObj(b -> Arrays.stream(members).mapToLong(v -> graph.weight(b, v)).toArray())
              .toArray(long[][]::new);
      for (int a = 0; a < q; a++) {
        limbs[c][a] = lightest(members, weights[a], new long[members.length]);
        slots[c][a][a] = new int[0];
        for (int b = 0; b < a; b++) {
          slots[c][a][b] = lightest(members, weights[a], weights[b]);
          slots[c][b][a] = slots[c][a][b];
        }
      }
    }
    nearest =
        IntStream.range(0, q)
            .map(
                a ->
                    Arrays.stream(limbs)
                        .map(of -> of[a][0])
                        .min(Comparator.comparingLong(v -> limb(a, v)))
                        .orElseThrow())
            .toArray();
  }

  private int[] lightest(int[] members, long[] first, long[] second) {
    int[] best = new int[Math.min(2 * q, members.length)];
    long[] weights = new long[best.length];
    Arrays.fill(weights, Long.MAX_VALUE);
    for (int i = 0; i < members.length; i++) {
      long weight = first[i] + second[i];
      int at = best.length - 1;
      if (weight < weights[at]) {
        for (; at > 0 && weights[at - 1] > weight; at--) {
          best[at] = best[at - 1];
          weights[at] = weights[at - 1];
        }
        best[at] = members[i];
        weights[at] = weight;
      }
    }
    return best;
  }

  long limb(int a, int v) {
    return graph.weight(bad[a], v);
  }

  long edge(int a, int b) {
    return graph.weight(bad[a], bad[b]);
  }

  /** The ends of the lightest edge between two clusters. */
  int[] bridgeEnds(int c, int d) {
    return between[Math.min(c, d)][Math.max(c, d)];
  }

  long bridge(int c, int d) {
    return c == d ? 0 : graph.weight(bridgeEnds(c, d)[0], bridgeEnds(c, d)[1]);
  }

  /** Whether slots alone could serve the cluster. */
  boolean isSmall(int cluster) {
    return clusters.members[cluster].length <= q;
  }

  /**
   * The place of a walk that has come to a bad vertex from a good one, or from -1. An odd place
   * came from the nearest, and may not go back there. The clusters' places follow those of the bad
   * vertices.
   */
  int arriving(int b, int from) {
    return 2 * b + (from == nearest[b] ? 1 : 0);
  }

  int inside(int cluster) {
    return 2 * q + cluster;
  }

  boolean mayLeave(int place, int towards) {
    return place % 2 == 0 || towards != nearest[place / 2];
  }
}

package org.nmtsp.algorithms.walk;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Matchings;

/** The queries that {@code walk} makes about edges among the good vertices. */
final class Terrain {
  /** An exact matching of more takes minutes, and the ratio does not need it. */
  private static final int MOST_MATCHED = 50_000;

  private final WorkingGraph graph;
  private final int[] good;
  private final MatchingOracle matcher;

  Terrain(WorkingGraph graph, int[] good, MatchingOracle matcher) {
    this.graph = graph;
    this.good = good;
    this.matcher = matcher;
  }

  /** The minimum spanning tree of the good vertices. */
  Edges spanningTree(Context context) {
    Edges tree = graph.subgraph(good).spanningTree(context);
    Edges named = new Edges();
    IntStream.range(0, tree.size()).forEach(e -> named.add(good[tree.from(e)], good[tree.to(e)]));
    return named;
  }

  /**
   * At [c][d], for c below d: the ends of the lightest edge between two clusters, the one in c
   * first.
   */
  int[][][] lightestBetween(int[][] clusters, Context context) {
    int[][][] ends = new int[clusters.length][clusters.length][];
    for (int d = 0; d < clusters.length; d++) {
      for (int c = 0; c < d; c++) {
        int side = clusters[c].length <= clusters[d].length ? 0 : 1;
        int[] best = {clusters[c][0], clusters[d][0]};
        lighten(best, side, clusters[side == 0 ? c : d], clusters[side == 0 ? d : c], context);
        ends[c][d] = best;
      }
    }
    return ends;
  }

  /** Each vertex of the smaller cluster, which has this side of the edge, searches the larger. */
  private void lighten(int[] edge, int side, int[] smaller, int[] larger, Context context) {
    long[] barring = new long[graph.size()];
    Arrays.fill(barring, PairSearch.BARRED);
    Arrays.stream(larger).forEach(v -> barring[v] = 0);
    PairSearch search = graph.search(1, barring, null, context.budget());
    for (int u : smaller) {
      search.below(
          u,
          graph.weight(edge[0], edge[1]),
          v -> {
            if (graph.weight(u, v) < graph.weight(edge[0], edge[1])) {
              edge[side] = u;
              edge[1 - side] = v;
            }
            return graph.weight(edge[0], edge[1]);
          });
    }
  }

  /** The matcher's perfect matching of these vertices, or empty if they are too many. */
  Optional<Edges> matching(int[] vertices, Context context) {
    return vertices.length > MOST_MATCHED
        ? Optional.empty()
        : Optional.of(Matchings.on(graph, vertices, matcher, context));
  }
}

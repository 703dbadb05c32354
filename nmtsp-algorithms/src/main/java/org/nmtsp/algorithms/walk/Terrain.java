package org.nmtsp.algorithms.walk;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.SpanningTree;

/** All that {@code walk} reads of the edges among the good vertices. */
interface Terrain {
  /** Their minimum spanning tree. */
  Edges spanningTree();

  /**
   * At [c][d], for c below d: the ends of the lightest edge between two clusters, the one in c
   * first.
   */
  int[][][] lightestBetween(int[][] clusters, Context context);

  /** The matcher's perfect matching of some of them, unless they are too many. */
  Optional<Edges> matching(int[] vertices, Context context);

  /** No tour weighs less. */
  long lowerBound(Context context);

  /** The terrain of a matrix. */
  final class Dense implements Terrain {
    private final MatrixGraph graph;
    private final int[] good;
    private final MatchingOracle matcher;

    Dense(MatrixGraph graph, int[] good, MatchingOracle matcher) {
      this.graph = graph;
      this.good = good;
      this.matcher = matcher;
    }

    @Override
    public Edges spanningTree() {
      return SpanningTree.of(Costs.plain(graph), good).edges();
    }

    @Override
    public int[][][] lightestBetween(int[][] clusters, Context context) {
      int[][][] ends = new int[clusters.length][clusters.length][];
      Graphs.forEachPair(
          clusters.length,
          (i, j) -> {
            int c = Math.min(i, j);
            int d = Math.max(i, j);
            int[] best = {clusters[c][0], clusters[d][0]};
            for (int u : clusters[c]) {
              for (int v : clusters[d]) {
                if (graph.weight(u, v) < graph.weight(best[0], best[1])) {
                  best[0] = u;
                  best[1] = v;
                }
              }
            }
            ends[c][d] = best;
          });
      return ends;
    }

    @Override
    public Optional<Edges> matching(int[] vertices, Context context) {
      return Optional.of(Matchings.on(graph, vertices, matcher, context));
    }

    @Override
    public long lowerBound(Context context) {
      return OneTree.heldKarp(graph, context.withBudget(context.budget().withoutClock())).bound();
    }
  }
}

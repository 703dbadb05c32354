package org.nmtsp.algorithms.walk;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.points.KdTree;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.PointTrees;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Matchings;

/** The terrain of points, on their k-d tree. */
final class PointTerrain implements Terrain {
  /** An exact matching of more takes minutes, and the ratio does not need it. */
  private static final int MOST_MATCHED = 50_000;

  /**
   * A vertex cover of the exceptions. Every violating triangle holds an exception, so this is a
   * violating set.
   */
  final int[] bad;

  final int[] good;
  private final PointGraph graph;
  private final MatchingOracle matcher;
  private final Context whole;

  PointTerrain(PointGraph graph, MatchingOracle matcher, Context context) {
    this.graph = graph;
    this.matcher = matcher;
    whole = context;
    Edges exceptions = graph.exceptions();
    SetMultimap<Integer, Integer> open = LinkedHashMultimap.create();
    IntStream.range(0, exceptions.size())
        .forEach(
            e -> {
              open.put(exceptions.from(e), exceptions.to(e));
              open.put(exceptions.to(e), exceptions.from(e));
            });
    BitSet cover = new BitSet();
    while (!open.isEmpty()) {
      int hub = Collections.max(open.keySet(), Comparator.comparingInt(v -> open.get(v).size()));
      open.removeAll(hub).forEach(v -> open.remove(v, hub));
      cover.set(hub);
      Estimates.requireRoom(cover.cardinality(), 1);
    }
    // The walk starts at a bad vertex, and any vertex may count as one.
    if (cover.isEmpty()) {
      cover.set(0);
    }
    bad = cover.stream().toArray();
    good = IntStream.range(0, graph.size()).filter(v -> !cover.get(v)).toArray();
  }

  @Override
  public Edges spanningTree() {
    Edges tree = PointTrees.of(graph.induced(good), whole);
    Edges named = new Edges();
    IntStream.range(0, tree.size()).forEach(e -> named.add(good[tree.from(e)], good[tree.to(e)]));
    return named;
  }

  /** The smaller cluster's vertices each look for the nearest in the two, outside their own. */
  @Override
  public int[][][] lightestBetween(int[][] clusters, Context context) {
    int[][][] ends = new int[clusters.length][clusters.length][];
    for (int d = 0; d < clusters.length; d++) {
      for (int c = 0; c < d; c++) {
        int[] both = Ints.concat(clusters[c], clusters[d]);
        int split = clusters[c].length;
        PointGraph pair = graph.induced(both);
        KdTree.Search search =
            pair.tree()
            .new Search(
                1,
                new long[0],
                IntStream.range(0, both.length).map(v -> v < split ? 0 : 1).toArray());
        int[] best = {0, split};
        (2 * split < both.length ? IntStream.range(0, split) : IntStream.range(split, both.length))
            .forEach(
                u ->
                    search.below(
                        u,
                        pair.weight(best[0], best[1]),
                        v -> {
                          if (pair.weight(u, v) < pair.weight(best[0], best[1])) {
                            best[0] = Math.min(u, v);
                            best[1] = Math.max(u, v);
                          }
                          return pair.weight(best[0], best[1]);
                        }));
        ends[c][d] = new int[] {both[best[0]], both[best[1]]};
      }
    }
    return ends;
  }

  @Override
  public Optional<Edges> matching(int[] vertices, Context context) {
    return vertices.length > MOST_MATCHED
        ? Optional.empty()
        : Optional.of(Matchings.on(graph, vertices, matcher, context));
  }

  @Override
  public long lowerBound(Context context) {
    return PointTrees.of(graph, context).weight(graph);
  }
}

package org.nmtsp.algorithms.steps.anchors;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;

/**
 * CONNECT (Lemma 5): for each gap, a lightest path or tour of its trees, with each tree contracted.
 */
public final class Connect {
  private record Route(int first, int last, ImmutableSortedSet<Integer> via) {}

  private final ExactTspOracle exact;

  /** At [s][t]: the end in tree s of the lightest edge between the trees s and t. */
  private final int[][] bridge;

  private final MatrixGraph contracted;
  private final Map<Route, int[]> routes = new ConcurrentHashMap<>();

  public Connect(Split split, Forest forest, ExactTspOracle exact) {
    this.exact = exact;
    int k = forest.trees();
    bridge = new int[k][k];
    Graphs.forEachPair(
        k,
        (s, t) -> {
          long least = Long.MAX_VALUE;
          for (int u : forest.members(s)) {
            for (int v : forest.members(t)) {
              if (split.graph().weight(u, v) < least) {
                least = split.graph().weight(u, v);
                bridge[s][t] = u;
                bridge[t][s] = v;
              }
            }
          }
        });
    contracted =
        MatrixGraph.tabulate(
            k, split.graph().scale(), (s, t) -> split.graph().weight(bridge[s][t], bridge[t][s]));
  }

  /** The paper's ℛ′. A "tour" of one tree is empty, and one of two is a doubled edge. */
  public Edges lightest(List<Gap> gaps, Context context) {
    Edges edges = new Edges();
    for (Gap gap : gaps) {
      if (gap.firstTree() != gap.lastTree() || !gap.via().isEmpty()) {
        int[] trees =
            routes.computeIfAbsent(
                new Route(gap.firstTree(), gap.lastTree(), gap.via()),
                route -> solve(route, context));
        for (int i = 1; i < trees.length; i++) {
          edges.add(bridge[trees[i - 1]][trees[i]], bridge[trees[i]][trees[i - 1]]);
        }
      }
    }
    return edges;
  }

  private int[] solve(Route route, Context context) {
    int[] trees =
        Ints.concat(
            IntStream.of(route.first(), route.last()).distinct().toArray(),
            Ints.toArray(route.via()));
    Graph graph = contracted.induced(trees);
    int[] order =
        route.first() == route.last()
            ? Ints.concat(exact.tour(graph, context).startingAt(0).toArray(), new int[] {0})
            : exact.path(graph, 0, 1, context);
    return Arrays.stream(order).map(i -> trees[i]).toArray();
  }
}

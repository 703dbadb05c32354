package org.nmtsp.algorithms.walk;

import com.google.common.collect.Ordering;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;

/** Step 1: the good vertices' spanning tree without its m - 1 heaviest edges. */
final class Clustering {
  final Edges forest = new Edges();
  final int[][] members;

  /** The cluster of each good vertex, and -1 for a bad one. */
  final int[] clusterOf;

  Clustering(Graph graph, int[] good, Edges tree, int m) {
    Set<Integer> deleted =
        Set.copyOf(
            Ordering.from(
                    Comparator.<Integer>comparingLong(e -> graph.weight(tree.from(e), tree.to(e)))
                        .thenComparingInt(e -> e))
                .greatestOf(IntStream.range(0, tree.size()).iterator(), m - 1));
    DisjointSets parts = new DisjointSets(graph.size());
    for (int e = 0; e < tree.size(); e++) {
      if (!deleted.contains(e)) {
        forest.add(tree.from(e), tree.to(e));
        parts.union(tree.from(e), tree.to(e));
      }
    }
    clusterOf = new int[graph.size()];
    Arrays.fill(clusterOf, -1);
    int count = 0;
    for (int v : good) {
      int root = parts.find(v);
      clusterOf[root] = clusterOf[root] < 0 ? count++ : clusterOf[root];
      clusterOf[v] = clusterOf[root];
    }
    members =
        IntStream.range(0, count)
            .mapToObj(c -> Arrays.stream(good).filter(v -> clusterOf[v] == c).toArray())
            .toArray(int[][]::new);
  }

  int count() {
    return members.length;
  }

  Edges tree(int cluster) {
    Edges tree = new Edges();
    for (int e = 0; e < forest.size(); e++) {
      if (clusterOf[forest.from(e)] == cluster) {
        tree.add(forest.from(e), forest.to(e));
      }
    }
    return tree;
  }
}

package org.nmtsp.algorithms.ttour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.anchors.Forest;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.SpanningTree;

/** Step 1: the good vertices' minimum spanning tree, without the edges that ε cannot pay for. */
final class Clusters {
  /** The heaviest edge that is left. */
  final long delta;

  /** What the optimum's guess achieves with these clusters. */
  final Ratio ratio;

  private final Forest forest;

  Clusters(Split split, Accuracy accuracy, Context context) {
    SpanningTree tree = SpanningTree.of(Costs.plain(split.graph()), split.good());
    long[] edges = IntStream.range(1, tree.size()).mapToLong(tree::cost).sorted().toArray();
    int chains = Math.min(split.bad().length, split.good().length);
    // The first bound limits the number of clusters. No clock may shape the second.
    long lowerBound =
        Math.max(
            Arrays.stream(edges, 0, tree.size() - chains).sum(),
            OneTree.heldKarp(split.graph(), context.withBudget(context.budget().withoutClock()))
                .bound());
    int kept =
        (int) Arrays.stream(edges).filter(w -> accuracy.allows(w, chains, lowerBound)).count();
    delta = kept == 0 ? 0 : edges[kept - 1];
    ratio = accuracy.proved(delta, chains, lowerBound);
    forest = new Forest(split, tree, tree.size() - kept);
  }

  int count() {
    return forest.trees();
  }

  /** The cluster of a good vertex. */
  int of(int v) {
    return forest.treeOf(v);
  }

  int size(int cluster) {
    return forest.members(cluster).length;
  }
}

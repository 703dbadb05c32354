package org.nmtsp.algorithms.paper.alg2;

import java.util.List;
import org.nmtsp.algorithms.paper.chains.BadChains;
import org.nmtsp.algorithms.paper.chains.TreeCandidates;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;

/**
 * Steps 2 and 3 of ALG.2: the lightest edges that join the chains, by their ends, to the good
 * vertices.
 */
final class ConstrainedSpanningTree {
  private final Split split;
  private final List<TreeCandidates.Edge> candidates;

  ConstrainedSpanningTree(Split split) {
    this.split = split;
    candidates = TreeCandidates.of(Costs.plain(split.graph), split.good, split.bad);
  }

  /** The paper's F: with the chains it forms a spanning tree. */
  Edges around(BadChains chains) {
    DisjointSets parts = new DisjointSets(split.size());
    boolean[] end = new boolean[split.size()];
    for (int i = 0; i < chains.count(); i++) {
      parts.union(chains.first(i), chains.last(i));
      end[chains.first(i)] = true;
      end[chains.last(i)] = true;
    }
    return grow(parts, end);
  }

  /**
   * The lightest forest on the good vertices and the roots that has each root in a tree of its own.
   */
  Edges rootedAt(int[] roots) {
    DisjointSets parts = new DisjointSets(split.size());
    boolean[] isRoot = new boolean[split.size()];
    for (int root : roots) {
      parts.union(roots[0], root);
      isRoot[root] = true;
    }
    return grow(parts, isRoot);
  }

  private Edges grow(DisjointSets parts, boolean[] takesLimbs) {
    Edges tree = new Edges();
    for (TreeCandidates.Edge edge : candidates) {
      if ((takesLimbs[edge.from()] || !split.isBad(edge.from()))
          && parts.union(edge.from(), edge.to())) {
        tree.add(edge.from(), edge.to());
      }
    }
    return tree;
  }
}

package org.nmtsp.algorithms.steps.chains;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;

/**
 * Steps 2 and 3 of ALG.2: the lightest edges that join the chains, by their ends, to the good
 * vertices.
 */
public final class ConstrainedSpanningTree {
  private final Split split;
  private final List<TreeCandidates.Edge> candidates;

  /** Takes O(n²) time, after which each guess takes about O(n). Threads may share it. */
  public ConstrainedSpanningTree(Split split) {
    this(split, split.graph());
  }

  /** The trees that are lightest under other symmetric weights on the same vertices. */
  public ConstrainedSpanningTree(Split split, Graph weights) {
    checkArgument(
        weights.size() == split.size(),
        "the weights are of %s vertices, not %s",
        weights.size(),
        split.size());
    this.split = split;
    candidates = TreeCandidates.of(Costs.plain(MatrixGraph.of(weights)), split.good(), split.bad());
  }

  /** The paper's F: with the chains it forms a spanning tree. */
  public Edges around(BadChains chains) {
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
  public Edges rootedAt(int[] roots) {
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

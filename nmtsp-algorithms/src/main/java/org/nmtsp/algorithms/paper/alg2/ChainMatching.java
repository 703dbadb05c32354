package org.nmtsp.algorithms.paper.alg2;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.algorithms.paper.chains.BadChains;
import org.nmtsp.algorithms.paper.chains.MatchingMemory;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.api.Context;
import org.nmtsp.core.tree.Edges;

/**
 * Steps 5 and 6 of ALG.2: a matching of the tree's odd vertices in which the two ends of a chain
 * are joined by that chain, and not by their own edge.
 */
final class ChainMatching {
  private final Split split;
  private final Edges direct = new Edges();
  private final List<int[]> doubled = new ArrayList<>();

  ChainMatching(
      Split split, BadChains chains, int[] odd, MatchingMemory matchings, Context context) {
    this.split = split;
    int[] otherEnd = new int[split.size()];
    int[] chainOf = new int[split.size()];
    Arrays.fill(otherEnd, -1);
    List<MatchingMemory.Link> links = new ArrayList<>();
    for (int i = 0; i < chains.count(); i++) {
      otherEnd[chains.first(i)] = chains.last(i);
      otherEnd[chains.last(i)] = chains.first(i);
      chainOf[chains.first(i)] = i;
      chainOf[chains.last(i)] = i;
      if (chains.chain(i).length > 2
          && Ints.contains(odd, chains.first(i))
          && Ints.contains(odd, chains.last(i))) {
        links.add(
            new MatchingMemory.Link(
                chains.first(i), chains.last(i), split.graph.pathWeight(chains.chain(i))));
      }
    }
    Edges pairs = matchings.on(odd, links, context);
    for (int e = 0; e < pairs.size(); e++) {
      if (otherEnd[pairs.from(e)] == pairs.to(e)) {
        doubled.add(chains.chain(chainOf[pairs.from(e)]));
      } else {
        direct.add(pairs.from(e), pairs.to(e));
      }
    }
  }

  /** The paper's M: the matching as edges of the graph. */
  Edges edges() {
    Edges edges = Edges.union(direct);
    doubled.forEach(edges::addPath);
    return edges;
  }

  /**
   * The first shortcut of Lemma 3: the tree and the matching, without second copies of chains. One
   * end of a doubled chain has two good neighbours; the edge from one of them moves to the other
   * end.
   */
  Edges withoutDoubledChains(Edges tree) {
    Edges edges = Edges.union(tree, direct);
    for (int[] chain : doubled) {
      int first = chain[0];
      int last = chain[chain.length - 1];
      // Both ends are odd in the tree, so each has an even number of good neighbours there.
      int end = goodNeighbor(tree, first) >= 0 ? first : last;
      int neighbor = goodNeighbor(tree, end);
      edges.remove(neighbor, end);
      edges.add(neighbor, end == first ? last : first);
    }
    return edges;
  }

  private int goodNeighbor(Edges tree, int v) {
    for (int e = 0; e < tree.size(); e++) {
      int other = tree.from(e) + tree.to(e) - v;
      if ((tree.from(e) == v || tree.to(e) == v) && !split.isBad(other)) {
        return other;
      }
    }
    return -1;
  }
}

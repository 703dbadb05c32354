package org.nmtsp.algorithms.steps.chains;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/**
 * Steps 4 to 7 of ALG.2: a matching of the tree's odd vertices in which the two ends of a chain are
 * joined by that chain, and not by their own edge, and then the shortcuts of Lemma 3. Threads may
 * share it.
 */
public final class ChainMatching {
  private final Split split;
  private final MatchingMemory matchings;

  public ChainMatching(Split split, MatchingOracle matcher) {
    this.split = split;
    matchings = new MatchingMemory(split.graph(), matcher);
  }

  /**
   * A tour that weighs no more than its steps "chains", "tree" and "matching".
   *
   * @param joins edges that form a spanning tree with the chains, each from a good vertex to
   *     another or to a chain's end, such as those of {@link ConstrainedSpanningTree#around}
   */
  public Guess.Candidate complete(BadChains chains, Edges joins, Context context) {
    Graph graph = split.graph();
    Edges tree = Edges.union(chains.edges(), joins);
    Pairs pairs = match(chains, tree.oddVertices(split.size()), context);
    Edges matching = pairs.edges();
    int[] walk = EulerTour.walk(split.size(), withoutDoubledChains(tree, pairs));
    Tour tour = Shortcut.besideGoodVertices(graph, walk, split::isBad);
    checkState(tour.weight(graph) <= tree.weight(graph) + matching.weight(graph), "Lemma 3 failed");
    return new Guess.Candidate(
        tour,
        List.of(
            chains.edges().asStep("chains"), joins.asStep("tree"), matching.asStep("matching")));
  }

  /** The pairs that their own edge joins, and the chains that join the others. */
  private record Pairs(Edges direct, List<int[]> doubled) {
    /** The paper's M: the matching as edges of the graph. */
    Edges edges() {
      Edges edges = Edges.union(direct);
      doubled.forEach(edges::addPath);
      return edges;
    }
  }

  private Pairs match(BadChains chains, int[] odd, Context context) {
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
                chains.first(i), chains.last(i), split.graph().pathWeight(chains.chain(i))));
      }
    }
    Edges pairs = matchings.on(odd, links, context);
    Edges direct = new Edges();
    List<int[]> doubled = new ArrayList<>();
    for (int e = 0; e < pairs.size(); e++) {
      if (otherEnd[pairs.from(e)] == pairs.to(e)) {
        doubled.add(chains.chain(chainOf[pairs.from(e)]));
      } else {
        direct.add(pairs.from(e), pairs.to(e));
      }
    }
    return new Pairs(direct, doubled);
  }

  /**
   * The first shortcut of Lemma 3: the tree and the matching, without second copies of chains. One
   * end of a doubled chain has two good neighbours; the edge from one of them moves to the other
   * end.
   */
  private Edges withoutDoubledChains(Edges tree, Pairs pairs) {
    Edges edges = Edges.union(tree, pairs.direct());
    for (int[] chain : pairs.doubled()) {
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

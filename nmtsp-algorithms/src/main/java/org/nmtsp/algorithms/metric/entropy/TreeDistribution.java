package org.nmtsp.algorithms.metric.entropy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.nmtsp.api.Budget;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.subtour.Share;

/**
 * The distribution of maximum entropy whose marginals are a fractional tour x.
 *
 * <p>Karlin, Klein and Oveis Gharan split one vertex in two halves, so that x lies in the spanning
 * tree polytope. Here that is vertex 0: a draw is a spanning tree of the others, and an edge for
 * each half.
 *
 * <p>x lies on the polytope's boundary, where no finite edge weights have these marginals. But the
 * distribution is a product: a tree inside a tight set, and one of the graph with that set
 * contracted. Contracting small sets first leaves pieces with no tight set inside, and on those the
 * fitting converges.
 */
final class TreeDistribution {
  private final List<WeightedTrees> pieces;

  private TreeDistribution(List<WeightedTrees> pieces) {
    this.pieces = pieces;
  }

  /** Fits a solution of the subtour LP. If the budget ends, the marginals are less accurate. */
  static TreeDistribution fit(int n, List<Share> shares, Budget budget) {
    List<WeightedTrees> pieces = new ArrayList<>();
    DisjointSets contracted = new DisjointSets(n);
    for (BitSet set : TightSets.of(n, shares)) {
      List<Share> piece =
          shares.stream()
              .filter(
                  share ->
                      share.isInside(set)
                          && contracted.find(share.u()) != contracted.find(share.v()))
              .toList();
      if (!piece.isEmpty()) {
        pieces.add(WeightedTrees.fit(piece, contracted::find, budget));
        piece.forEach(share -> contracted.union(share.u(), share.v()));
      }
    }
    List<Share> halves =
        shares.stream()
            .filter(share -> share.u() == 0 || share.v() == 0)
            .map(share -> new Share(share.u(), share.v(), share.x() / 2))
            .toList();
    pieces.addAll(Collections.nCopies(2, WeightedTrees.fit(halves, Integer::signum, budget)));
    return new TreeDistribution(pieces);
  }

  /** n edges that connect all vertices. Each edge is expected x times. */
  Edges sample(SplittableRandom random) {
    Edges edges = new Edges();
    pieces.forEach(piece -> piece.sample(random, edges));
    return edges;
  }
}

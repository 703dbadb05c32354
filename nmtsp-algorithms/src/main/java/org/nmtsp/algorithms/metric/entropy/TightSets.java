package org.nmtsp.algorithms.metric.entropy;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.nmtsp.lp.subtour.Share;

/**
 * The sets S without vertex 0 that have x(E(S)) = |S| - 1, which are the minimum cuts of a
 * fractional tour. Every tree of a distribution with the marginals x spans each of them.
 */
final class TightSets {
  /** Above the minimum cut of 2, so that no such edge is cut. */
  private static final double UNCUT = 4;

  private TightSets() {}

  /**
   * For each edge that avoids vertex 0, the smallest tight set around it. Small sets come first.
   */
  static List<BitSet> of(int n, List<Share> shares) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> network =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(network::addVertex);
    shares.forEach(
        share -> network.setEdgeWeight(network.addEdge(share.u(), share.v()), share.x()));
    return shares.stream()
        .filter(share -> share.u() != 0 && share.v() != 0)
        .map(share -> around(share, network))
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .toList();
  }

  private static BitSet around(
      Share share, SimpleWeightedGraph<Integer, DefaultWeightedEdge> network) {
    BitSet set = new BitSet();
    set.set(share.u());
    set.set(share.v());
    if (share.x() < 1 - Share.TOLERANCE) {
      DefaultWeightedEdge edge = network.getEdge(share.u(), share.v());
      network.setEdgeWeight(edge, UNCUT);
      EdmondsKarpMFImpl<Integer, DefaultWeightedEdge> flow =
          new EdmondsKarpMFImpl<>(network, Share.TOLERANCE);
      flow.calculateMinCut(share.u(), 0);
      // What the source still reaches is the smallest side of any minimum cut.
      flow.getSourcePartition().forEach(set::set);
      network.setEdgeWeight(edge, share.x());
    }
    return set;
  }
}

package org.nmtsp.algorithms.prize;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import com.google.common.math.LongMath;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PrizeOracle;

/**
 * Goemans and Williamson's primal-dual algorithm, of ratio 2.
 *
 * <ol>
 *   <li>Grow {@link PrizeMoats} until each has reached the root or spent its penalties.
 *   <li>Keep the subtree at the root for which twice its weight, plus the penalties outside it, is
 *       least. That is at most what their own pruning leaves.
 *   <li>Walk around that tree, and keep each vertex's first visit.
 * </ol>
 */
@Id(
    value = "goemans-williamson",
    description = "Primal-dual moats, and a walk around their tree; ratio 2")
final class GoemansWilliamson implements PrizeOracle {
  @Inject
  GoemansWilliamson() {}

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.of(2));
  }

  @Override
  public Tour route(PrizeGraph graph, Context context) {
    return new PrizeMoats(graph)
        .grow(context)
        .map(forest -> aroundTheBestSubtree(graph, forest))
        .orElseGet(() -> Tour.identity(graph.size()));
  }

  private static Tour aroundTheBestSubtree(
      PrizeGraph graph, ListMultimap<Integer, Integer> forest) {
    int[] preorder =
        Streams.stream(Traverser.<Integer>forGraph(forest::get).depthFirstPreOrder(graph.root()))
            .mapToInt(v -> v)
            .toArray();
    int[] parent = parents(graph.size(), preorder, forest);
    // What the best subtree below a vertex saves in penalties, less the way there and back.
    long[] gain = new long[graph.size()];
    for (int i = preorder.length - 1; i > 0; i--) {
      int v = preorder[i];
      long saved = LongMath.saturatedAdd(gain[v], graph.penalty(v));
      gain[v] =
          saved == PrizeGraph.REQUIRED
              ? saved
              : Math.max(0, saved - 2 * graph.weight(parent[v], v));
      gain[parent[v]] = LongMath.saturatedAdd(gain[parent[v]], gain[v]);
    }
    BitSet kept = new BitSet();
    for (int v : preorder) {
      kept.set(v, v == graph.root() || (gain[v] > 0 && kept.get(parent[v])));
    }
    return Tour.through(graph.size(), Arrays.stream(preorder).filter(kept::get).toArray());
  }

  private static int[] parents(int n, int[] preorder, ListMultimap<Integer, Integer> forest) {
    int[] parent = new int[n];
    parent[preorder[0]] = preorder[0];
    for (int v : preorder) {
      forest.get(v).stream()
          .filter(child -> child != parent[v])
          .forEach(child -> parent[child] = v);
    }
    return parent;
  }
}

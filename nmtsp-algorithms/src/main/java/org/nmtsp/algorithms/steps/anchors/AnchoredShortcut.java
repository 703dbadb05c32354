package org.nmtsp.algorithms.steps.anchors;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/**
 * SHORTCUT (Lemma 7): no limb may be shortcut, so a single anchor must be passed from limb to limb.
 */
public final class AnchoredShortcut {
  private AnchoredShortcut() {}

  /**
   * A tour that weighs no more than the three sets of edges, which form an Eulerian graph.
   *
   * @param limbs each from its bad vertex to its anchor
   * @param goodEdges the edges between good vertices, of which no part has only single anchors
   */
  public static Tour tour(Split split, Edges chains, Edges limbs, Edges goodEdges) {
    return tour(split.graph(), split::isBad, chains, limbs, goodEdges);
  }

  /** The same on any graph. */
  public static Tour tour(
      Graph graph, IntPredicate bad, Edges chains, Edges limbs, Edges goodEdges) {
    int n = graph.size();
    int[] limbCount = limbs.degrees(n);
    Edges eulerian = Edges.union(chains);
    // The limbs of a single anchor v move to a copy n + v.
    for (int e = 0; e < limbs.size(); e++) {
      eulerian.add(limbs.from(e), limbCount[limbs.to(e)] == 2 ? n + limbs.to(e) : limbs.to(e));
    }
    int[] walk =
        Arrays.stream(EulerTour.walk(2 * n, Edges.union(eulerian, goodEdges)))
            .map(v -> v % n)
            .toArray();
    return Shortcut.amongGoodVertices(graph, walk, bad);
  }
}

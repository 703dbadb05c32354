package org.nmtsp.algorithms.paper.alg4;

import java.util.Arrays;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/**
 * SHORTCUT (Lemma 7): no limb may be shortcut, so a single anchor must be passed from limb to limb.
 */
final class AnchoredShortcut {
  private AnchoredShortcut() {}

  /**
   * A tour that weighs no more than the three sets of edges, which form an Eulerian graph.
   *
   * @param limbs each from its bad vertex to its anchor
   * @param goodEdges the forest, the connections and the matching
   */
  static Tour tour(Split split, Forest forest, Edges chains, Edges limbs, Edges goodEdges) {
    int n = split.size();
    int[] limbCount = limbs.degrees(n);
    Edges eulerian = Edges.union(chains);
    // Case 2: the limbs of a single anchor v move to a copy n + v.
    for (int e = 0; e < limbs.size(); e++) {
      eulerian.add(limbs.from(e), limbCount[limbs.to(e)] == 2 ? n + limbs.to(e) : limbs.to(e));
    }
    // Case 1: a tree of single anchors alone loses its edges.
    boolean[] needed = new boolean[forest.trees()];
    for (int v : split.good) {
      needed[forest.treeOf(v)] |= limbCount[v] < 2;
    }
    for (int e = 0; e < goodEdges.size(); e++) {
      if (needed[forest.treeOf(goodEdges.from(e))]) {
        eulerian.add(goodEdges.from(e), goodEdges.to(e));
      }
    }
    int[] walk = Arrays.stream(EulerTour.walk(2 * n, eulerian)).map(v -> v % n).toArray();
    return Shortcut.amongGoodVertices(split.graph, walk, split::isBad);
  }
}

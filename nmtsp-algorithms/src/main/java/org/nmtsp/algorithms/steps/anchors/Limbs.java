package org.nmtsp.algorithms.steps.anchors;

import com.google.common.collect.Ordering;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Assignment;
import org.nmtsp.core.tree.Edges;

/**
 * LIMB (Lemma 4), once each anchor's tree is guessed. Only the limbs' weight depends on which
 * vertices the anchors are, so a cheapest assignment replaces the innermost enumeration.
 */
public final class Limbs {
  private final MatrixGraph graph;
  private final Forest forest;
  private final Map<Gap.Anchor, int[]> potentialSets = new ConcurrentHashMap<>();

  public Limbs(Split split, Forest forest) {
    graph = split.graph();
    this.forest = forest;
  }

  /**
   * The paper's ℬ′, each limb from its bad vertex to its anchor. No tree may have too many anchors.
   */
  public Edges lightest(List<Gap> gaps) {
    List<List<Gap.Anchor>> byTree =
        Stream.<List<Gap.Anchor>>generate(ArrayList::new).limit(forest.trees()).toList();
    gaps.forEach(gap -> gap.anchors().forEach(anchor -> byTree.get(anchor.tree()).add(anchor)));
    Edges limbs = new Edges();
    for (List<Gap.Anchor> anchors : byTree) {
      int[] vertices = place(anchors);
      for (int i = 0; i < vertices.length; i++) {
        int vertex = vertices[i];
        anchors.get(i).neighbors().forEach(bad -> limbs.add(bad, vertex));
      }
    }
    return limbs;
  }

  /**
   * Distinct vertices for the m anchors of one tree. Each needs only its m best: one of them is
   * free.
   */
  private int[] place(List<Gap.Anchor> anchors) {
    BitSet useful = new BitSet();
    int[] favourites = new int[anchors.size()];
    for (int i = 0; i < favourites.length; i++) {
      favourites[i] = potentialSet(anchors.get(i))[0];
      useful.set(favourites[i]);
    }
    if (useful.cardinality() == favourites.length) {
      return favourites;
    }
    anchors.forEach(
        anchor -> Arrays.stream(potentialSet(anchor), 0, anchors.size()).forEach(useful::set));
    int[] vertices = useful.stream().toArray();
    long[][] cost =
        anchors.stream()
            .map(anchor -> Arrays.stream(vertices).mapToLong(v -> weight(anchor, v)).toArray())
            .toArray(long[][]::new);
    return Arrays.stream(Assignment.cheapest(cost)).map(column -> vertices[column]).toArray();
  }

  /** The paper's Vx, best first. With k trees there are at most 2k anchors. */
  private int[] potentialSet(Gap.Anchor anchor) {
    return potentialSets.computeIfAbsent(
        anchor,
        a ->
            Ints.toArray(
                Ordering.from(
                        Comparator.<Integer>comparingLong(v -> weight(a, v))
                            .thenComparingInt(v -> v))
                    .leastOf(Ints.asList(forest.members(a.tree())), 2 * forest.trees())));
  }

  private long weight(Gap.Anchor anchor, int vertex) {
    long sum = 0;
    for (int i = 0; i < anchor.neighbors().length(); i++) {
      sum += graph.weight(anchor.neighbors().get(i), vertex);
    }
    return sum;
  }
}

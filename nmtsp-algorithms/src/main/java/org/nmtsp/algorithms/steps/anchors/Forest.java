package org.nmtsp.algorithms.steps.anchors;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.MatchingMemory;
import org.nmtsp.api.Context;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/** The lightest k trees that span the good vertices. */
public final class Forest {
  private final Edges edges = new Edges();
  private final int[] treeOf;
  private final int[][] members;

  /** Drops the k - 1 heaviest edges of the good vertices' minimum spanning tree. */
  public Forest(Split split, SpanningTree spanning, int k) {
    Set<Integer> dropped =
        IntStream.range(1, spanning.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> -spanning.cost(i)))
            .limit(k - 1L)
            .collect(toImmutableSet());
    treeOf = new int[split.size()];
    Arrays.fill(treeOf, -1);
    int trees = 0;
    for (int i = 0; i < spanning.size(); i++) {
      if (i == 0 || dropped.contains(i)) {
        treeOf[spanning.vertex(i)] = trees++;
      } else {
        treeOf[spanning.vertex(i)] = treeOf[spanning.parent(i)];
        edges.add(spanning.parent(i), spanning.vertex(i));
      }
    }
    members =
        IntStream.range(0, k)
            .mapToObj(tree -> Arrays.stream(split.good()).filter(v -> treeOf[v] == tree).toArray())
            .toArray(int[][]::new);
  }

  public int trees() {
    return members.length;
  }

  /** The tree of a good vertex. */
  public int treeOf(int v) {
    return treeOf[v];
  }

  /** The vertices of a tree, which must not be written. */
  public int[] members(int tree) {
    return members[tree];
  }

  public Edges edges() {
    return Edges.union(edges);
  }

  /**
   * Lemma 6: in each tree, a matching of the vertices whose degree in {@code connected} is odd.
   * Each tree must have an even number of them.
   */
  public Edges matchInsideEachTree(Edges connected, MatchingMemory matchings, Context context) {
    int[] degree = connected.degrees(treeOf.length);
    return Edges.union(
        Arrays.stream(members)
            .map(tree -> Arrays.stream(tree).filter(v -> degree[v] % 2 == 1).toArray())
            .map(odd -> matchings.on(odd, context))
            .toArray(Edges[]::new));
  }

  /** Case 1 of SHORTCUT: the good edges, but for those in a tree of single anchors alone. */
  public Edges withoutUsedUpTrees(Edges goodEdges, Edges limbs) {
    int[] limbCount = limbs.degrees(treeOf.length);
    boolean[] needed = new boolean[trees()];
    for (int tree = 0; tree < needed.length; tree++) {
      needed[tree] = Arrays.stream(members[tree]).anyMatch(v -> limbCount[v] < 2);
    }
    Edges kept = new Edges();
    for (int e = 0; e < goodEdges.size(); e++) {
      if (needed[treeOf[goodEdges.from(e)]]) {
        kept.add(goodEdges.from(e), goodEdges.to(e));
      }
    }
    return kept;
  }
}

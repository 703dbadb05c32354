package org.nmtsp.algorithms.paper.anchors;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.paper.split.Split;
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
            .mapToObj(tree -> Arrays.stream(split.good).filter(v -> treeOf[v] == tree).toArray())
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
}

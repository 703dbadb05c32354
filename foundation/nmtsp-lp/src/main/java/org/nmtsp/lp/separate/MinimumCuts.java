package org.nmtsp.lp.separate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.core.tree.DisjointSets;

/** Exact separation of subtour inequalities: it finds a violated one if there is any. */
final class MinimumCuts {
  private static final double VIOLATED = 2 - 10 * Support.TOLERANCE;

  private MinimumCuts() {}

  /** The components, if there are several. */
  static List<Cut> components(Support support) {
    DisjointSets sets = new DisjointSets(support.size);
    for (int e = 0; e < support.x.length; e++) {
      sets.union(support.edges.from[e], support.edges.to[e]);
    }
    int[] roots = IntStream.range(0, support.size).map(sets::find).toArray();
    return IntStream.range(0, support.size)
        .filter(root -> roots[root] == root)
        .mapToObj(root -> IntStream.range(0, roots.length).filter(v -> roots[v] == root).toArray())
        .flatMap(nodes -> support.subtour(nodes).stream())
        .toList();
  }

  /** Nagamochi and Ibaraki's algorithm on a connected support, with each violated cut it meets. */
  static List<Cut> violated(Support support) {
    List<Cut> cuts = new ArrayList<>();
    Contraction graph = new Contraction(support, new long[support.x.length]);
    int newest = 0;
    for (int left = support.size; left > 2; ) {
      for (int e : uncuttable(graph, newest)) {
        if (!graph.isGone(e) && left > 2) {
          newest = graph.merge(graph.from[e], graph.to[e]);
          left--;
          if (graph.boundary[newest] < VIOLATED) {
            support.subtour(graph.members(newest)).ifPresent(cuts::add);
          }
        }
      }
    }
    return cuts;
  }

  /**
   * The edges that a maximum-adjacency order shows to be in no violated cut. Its last edge counts
   * in any case: if that is in one, so is the boundary of the last cluster, which is known already.
   */
  private static List<Integer> uncuttable(Contraction graph, int start) {
    double[] attached = new double[graph.clusters];
    boolean[] taken = new boolean[graph.clusters];
    List<Integer> edges = new ArrayList<>();
    int last = -1;
    LongHeap heap = new LongHeap();
    heap.push(LongHeap.entry(0, start));
    while (!heap.isEmpty()) {
      int v = LongHeap.item(heap.pop());
      if (taken[v]) {
        continue;
      }
      taken[v] = true;
      for (int e : graph.edgesAt(v)) {
        int other = graph.from[e] + graph.to[e] - v;
        if (!graph.isGone(e) && !taken[other]) {
          last = e;
          attached[other] += graph.x[e];
          if (attached[other] >= VIOLATED) {
            edges.add(e);
          }
          heap.push(LongHeap.entry(Math.max(0, 2 - attached[other]), other));
        }
      }
    }
    edges.add(last);
    return edges;
  }
}

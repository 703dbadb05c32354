package org.nmtsp.core.points;

import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;

/** Minimum spanning trees of all pairs of points, by Borůvka's method on the k-d tree. */
public final class PointTrees {
  private final PointGraph graph;
  private final long precision;
  private final long[] potentials;
  private final int[] labels;

  /** For each part, by its label: the cheapest edge out of it. */
  private final long[] least;

  private final int[] from;
  private final int[] to;

  /** No edge out of a vertex's part costs it less. */
  private final long[] floor;

  /** Bars the pairs within a part. Group -1 holds all parts. */
  private final class Parts implements PairSearch.Groups {
    @Override
    public int of(int v) {
      return labels[v];
    }

    @Override
    public int around(int first, int second) {
      return first == second ? first : -1;
    }

    @Override
    public long surcharge(int group) {
      return group < 0 ? 0 : PairSearch.BARRED;
    }
  }

  private PointTrees(PointGraph graph, long precision, long[] potentials) {
    this.graph = graph;
    this.precision = precision;
    this.potentials = potentials;
    int n = graph.size();
    labels = new int[n];
    least = new long[n];
    from = new int[n];
    to = new int[n];
    floor = new long[n];
    Arrays.fill(floor, Long.MIN_VALUE);
  }

  public static Edges of(PointGraph graph, Context context) {
    return of(graph, 1, new long[graph.size()], -1, context);
  }

  /**
   * The tree under the costs {@code precision * w(u, v) + π(u) + π(v)}, without one vertex, or with
   * all if that is -1.
   */
  public static Edges of(
      PointGraph graph, long precision, long[] potentials, int without, Context context) {
    long[] barring = potentials.clone();
    if (without >= 0) {
      barring[without] = PairSearch.BARRED;
    }
    return new PointTrees(graph, precision, barring).grow(without, context);
  }

  private Edges grow(int without, Context context) {
    int n = graph.size();
    Edges tree = new Edges();
    Edges exceptions = graph.exceptions();
    DisjointSets parts = new DisjointSets(n);
    int[] order = graph.tree().order();
    while (tree.size() < n - (without < 0 ? 1 : 2)) {
      Arrays.setAll(labels, parts::find);
      Arrays.fill(least, Long.MAX_VALUE / 8);
      for (int e = 0; e < exceptions.size(); e++) {
        offer(exceptions.from(e), exceptions.to(e));
        offer(exceptions.to(e), exceptions.from(e));
      }
      PairSearch search =
          graph.tree().new Search(precision, potentials, new Parts(), context.budget());
      for (int u : order) {
        int part = labels[u];
        if (u != without && floor[u] < least[part]) {
          search.below(
              u,
              least[part] - potentials[u],
              v -> {
                offer(u, v);
                return least[part] - potentials[u];
              });
          floor[u] = least[part];
        }
      }
      for (int part = 0; part < n; part++) {
        if (labels[part] == part && part != without && parts.union(from[part], to[part])) {
          tree.add(from[part], to[part]);
        }
      }
    }
    return tree;
  }

  private void offer(int u, int v) {
    long cost = precision * graph.weight(u, v) + potentials[u] + potentials[v];
    if (labels[u] != labels[v] && cost < least[labels[u]]) {
      least[labels[u]] = cost;
      from[labels[u]] = u;
      to[labels[u]] = v;
    }
  }
}

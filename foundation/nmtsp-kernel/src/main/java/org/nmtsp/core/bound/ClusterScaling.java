package org.nmtsp.core.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/**
 * A preconditioner for the ascent. A far-off cluster needs all its potentials moved together, by
 * about the width of the moat around it, and plain subgradients take very long to do that. So each
 * cluster of the single-linkage hierarchy moves as one, by its moat times the sum of the direction
 * over it.
 */
public final class ClusterScaling implements Scaling {

  private final int n;

  /**
   * Clusters 0 to n - 1 are the vertices. Each cluster comes before the one that it merges into.
   */
  private final int[] parent;

  private final double[] moat;
  private final double[] sum;

  /** The clusters of the minimum spanning tree. */
  public ClusterScaling(MatrixGraph graph) {
    this(graph, SpanningTree.of(graph).edges());
  }

  /** The clusters of a connected subgraph. */
  ClusterScaling(Graph graph, Edges edges) {
    n = graph.size();
    parent = new int[2 * n - 1];
    moat = new double[2 * n - 1];
    sum = new double[2 * n - 1];
    Integer[] order = new Integer[edges.size()];
    Arrays.setAll(order, e -> e);
    Arrays.sort(order, Comparator.comparingLong(e -> graph.weight(edges.from(e), edges.to(e))));
    DisjointSets sets = new DisjointSets(n);
    int[] cluster = IntStream.range(0, n).toArray();
    double[] height = new double[2 * n - 1];
    int next = n;
    for (int e : order) {
      int a = sets.find(edges.from(e));
      int b = sets.find(edges.to(e));
      if (sets.union(a, b)) {
        height[next] = (double) graph.weight(edges.from(e), edges.to(e));
        parent[cluster[a]] = next;
        parent[cluster[b]] = next;
        cluster[sets.find(a)] = next++;
      }
    }
    // Each vertex can also move alone, unless any at distance 0 from it could take its place.
    boolean twinsAreAlike = graph.violationBound().isPresent();
    double[] positive = Arrays.stream(height).filter(h -> h > 0).toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
    for (int c = 0; c < 2 * n - 2; c++) {
      moat[c] = (height[parent[c]] - height[c]) / typical + (c < n && !twinsAreAlike ? 1 : 0);
    }
  }

  @Override
  public double apply(double[] direction, double[] scaled) {
    int root = 2 * n - 2;
    System.arraycopy(direction, 0, sum, 0, n);
    Arrays.fill(sum, n, root + 1, 0);
    double product = 0;
    for (int c = 0; c < root; c++) {
      sum[parent[c]] += sum[c];
      product += moat[c] * sum[c] * sum[c];
    }
    sum[root] = 0;
    for (int c = root - 1; c >= 0; c--) {
      sum[c] = sum[parent[c]] + moat[c] * sum[c];
    }
    System.arraycopy(sum, 0, scaled, 0, n);
    return product;
  }
}

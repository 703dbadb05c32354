package org.nmtsp.core.tree;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A minimum spanning tree, by Prim's algorithm in O(n²). Its vertices are listed so that each comes
 * after its parent.
 */
public final class SpanningTree {
  private final int[] vertex;
  private final int[] parent;
  private final long[] cost;

  /** The costs of a graph, a row at a time. */
  @FunctionalInterface
  public interface Rows {
    /** Writes the costs from u to the vertices at {@code from} and later indices. */
    void fill(int u, int[] vertices, int from, long[] costs);
  }

  private SpanningTree(int[] vertices) {
    vertex = vertices.clone();
    parent = new int[vertex.length];
    cost = new long[vertex.length];
  }

  public static SpanningTree of(MatrixGraph graph) {
    return of(Costs.plain(graph), IntStream.range(0, graph.size()).toArray());
  }

  /** The tree on some of the vertices, rooted at the first. */
  public static SpanningTree of(Costs costs, int[] vertices) {
    return of(costs, vertices, () -> {});
  }

  /** The same, with something to do after each vertex, such as a look at the budget. */
  public static SpanningTree of(Costs costs, int[] vertices, Runnable afterEach) {
    return of((Rows) costs, vertices, afterEach);
  }

  /** The same on any costs that come a row at a time. */
  public static SpanningTree of(Rows costs, int[] vertices, Runnable afterEach) {
    SpanningTree tree = new SpanningTree(vertices);
    Arrays.fill(tree.cost, Long.MAX_VALUE);
    tree.grow(costs, afterEach);
    return tree;
  }

  /**
   * The minimum forest with one root in each tree. The roots take the first indices, and have no
   * parent.
   */
  public static SpanningTree rootedAt(Costs costs, int[] roots, int[] others) {
    SpanningTree forest = new SpanningTree(Ints.concat(roots, others));
    Arrays.fill(forest.cost, roots.length, forest.size(), Long.MAX_VALUE);
    // A root counts as nearer than any vertex, so Prim's algorithm takes all roots first.
    Arrays.fill(forest.cost, 0, roots.length, Long.MIN_VALUE);
    forest.grow(costs, () -> {});
    return forest;
  }

  private void grow(Rows costs, Runnable afterEach) {
    long[] offers = new long[size()];
    for (int i = 1; i < size(); i++) {
      costs.fill(vertex[i - 1], vertex, i, offers);
      swap(i, nearest(offers, i));
      afterEach.run();
    }
  }

  /** Offers the newest tree vertex to those from {@code from} on, and finds the one to add next. */
  private int nearest(long[] offers, int from) {
    long[] known = cost;
    int u = vertex[from - 1];
    int best = from;
    long least = Long.MAX_VALUE;
    for (int j = from; j < known.length; j++) {
      long price = known[j];
      if (offers[j] < price) {
        price = offers[j];
        known[j] = price;
        parent[j] = u;
      }
      if (price < least) {
        least = price;
        best = j;
      }
    }
    return best;
  }

  private void swap(int i, int j) {
    int v = vertex[i];
    int p = parent[i];
    long c = cost[i];
    vertex[i] = vertex[j];
    parent[i] = parent[j];
    cost[i] = cost[j];
    vertex[j] = v;
    parent[j] = p;
    cost[j] = c;
  }

  /** The number of vertices. */
  public int size() {
    return vertex.length;
  }

  /** The vertex at an index. The root has index 0. */
  public int vertex(int index) {
    return vertex[index];
  }

  /** The parent of the vertex at an index above 0. */
  public int parent(int index) {
    return parent[index];
  }

  /** The cost of the edge to that parent. */
  public long cost(int index) {
    return cost[index];
  }

  public Edges edges() {
    Edges edges = new Edges();
    for (int i = 1; i < vertex.length; i++) {
      edges.add(parent[i], vertex[i]);
    }
    return edges;
  }
}

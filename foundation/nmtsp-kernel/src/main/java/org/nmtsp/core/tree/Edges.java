package org.nmtsp.core.tree;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Step;

/** A growing multiset of edges. */
public final class Edges {
  private int[] ends = new int[16];
  private int size;

  /** An empty set. */
  public Edges() {}

  /** All edges of the parts, with their repeats. */
  public static Edges union(Edges... parts) {
    Edges all = new Edges();
    for (Edges part : parts) {
      for (int e = 0; e < part.size; e++) {
        all.add(part.from(e), part.to(e));
      }
    }
    return all;
  }

  /** The edges of the closed tour through the vertices. */
  public static Edges cycle(int... vertices) {
    Edges edges = new Edges();
    edges.addPath(vertices);
    edges.add(vertices[vertices.length - 1], vertices[0]);
    return edges;
  }

  /** The edges from each vertex to its neighbours. Two that list each other have one edge. */
  public static Edges toNeighbors(int[][] neighbors) {
    Edges edges = new Edges();
    for (int u = 0; u < neighbors.length; u++) {
      for (int v : neighbors[u]) {
        if (u < v || !Ints.contains(neighbors[v], u)) {
          edges.add(u, v);
        }
      }
    }
    return edges;
  }

  /** The edges' indices by their weight, of which only the first seven digits count. */
  public int[] lightestFirst(Graph graph) {
    long[] keys = new long[size];
    for (int e = 0; e < size; e++) {
      keys[e] = (long) Float.floatToIntBits((float) graph.weight(from(e), to(e))) << 32 | e;
    }
    Arrays.sort(keys);
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }

  public int size() {
    return size;
  }

  public int from(int edge) {
    return ends[2 * edge];
  }

  public int to(int edge) {
    return ends[2 * edge + 1];
  }

  public void add(int u, int v) {
    if (2 * size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    ends[2 * size] = u;
    ends[2 * size + 1] = v;
    size++;
  }

  public void addPath(int... vertices) {
    for (int i = 1; i < vertices.length; i++) {
      add(vertices[i - 1], vertices[i]);
    }
  }

  /** Removes one copy of an edge, which must be there. The last edge takes its index. */
  public void remove(int u, int v) {
    for (int e = size - 1; e >= 0; e--) {
      if ((from(e) == u && to(e) == v) || (from(e) == v && to(e) == u)) {
        size--;
        System.arraycopy(ends, 2 * size, ends, 2 * e, 2);
        return;
      }
    }
    throw new IllegalArgumentException("no edge " + u + "-" + v);
  }

  public long weight(Graph graph) {
    long sum = 0;
    for (int e = 0; e < size; e++) {
      sum += graph.weight(from(e), to(e));
    }
    return sum;
  }

  /** The degree of each of the vertices 0 to n - 1. */
  public int[] degrees(int n) {
    int[] degree = new int[n];
    for (int i = 0; i < 2 * size; i++) {
      degree[ends[i]]++;
    }
    return degree;
  }

  public int[] oddVertices(int n) {
    int[] degree = degrees(n);
    return IntStream.range(0, n).filter(v -> degree[v] % 2 == 1).toArray();
  }

  /** These edges as a stage of a construction. */
  public Step asStep(String name) {
    return new Step(name, ImmutableIntArray.copyOf(Arrays.copyOf(ends, 2 * size)));
  }
}

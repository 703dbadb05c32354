package org.nmtsp.lp.separate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The edges with a positive value in a solution. Each of its nodes is a set of the instance's
 * vertices that has a boundary of 2.
 */
public final class Support {
  static final double TOLERANCE = 1e-6;

  final IncidenceLists edges;
  final double[] x;
  final int size;

  /** The node of each vertex, and one vertex of each node. */
  private final int[] node;

  private final int[] delegate;

  private Support(IncidenceLists edges, double[] x, int[] node) {
    this.edges = edges;
    this.x = x;
    this.node = node;
    size = edges.vertices();
    delegate = new int[size];
    for (int v = 0; v < node.length; v++) {
      delegate[node[v]] = v;
    }
  }

  /** The support of a value for each edge, with a node for each vertex. */
  public static Support of(IncidenceLists edges, double[] x) {
    return new Support(
        edges.filter(e -> x[e] > TOLERANCE),
        Arrays.stream(x).filter(value -> value > TOLERANCE).toArray(),
        IntStream.range(0, edges.vertices()).toArray());
  }

  /**
   * Merges two nodes wherever they are joined by 1, and together by 1 to a third. By Padberg and
   * Rinaldi, that keeps a violated subtour inequality if there is one.
   */
  Support shrunk() {
    int[] label = new int[size];
    Arrays.fill(label, -1);
    double[] joined = new double[size];
    int count = 0;
    for (int e = 0; e < x.length && size - count > 4; e++) {
      int u = edges.from[e];
      int v = edges.to[e];
      if (Math.abs(x[e] - 1) < TOLERANCE
          && label[u] < 0
          && label[v] < 0
          && hasThird(u, v, joined)) {
        label[u] = count;
        label[v] = count++;
      }
    }
    if (count == 0) {
      return this;
    }
    for (int v = 0; v < size; v++) {
      label[v] = label[v] < 0 ? count++ : label[v];
    }
    return merged(label, count).shrunk();
  }

  private boolean hasThird(int u, int v, double[] joined) {
    boolean found = false;
    for (int end : new int[] {u, v}) {
      for (int k = edges.start[end]; k < edges.start[end + 1]; k++) {
        int third = edges.neighbor[k];
        joined[third] += x[edges.edge[k]];
        found |= third != u && third != v && joined[third] > 1 - TOLERANCE;
      }
    }
    for (int end : new int[] {u, v}) {
      for (int k = edges.start[end]; k < edges.start[end + 1]; k++) {
        joined[edges.neighbor[k]] = 0;
      }
    }
    return found;
  }

  private Support merged(int[] label, int count) {
    long[] keyed = new long[x.length];
    for (int e = 0; e < x.length; e++) {
      long a = label[edges.from[e]];
      long b = label[edges.to[e]];
      keyed[e] = ((Math.min(a, b) * count + Math.max(a, b)) << 24) | e;
    }
    Arrays.sort(keyed);
    int[] from = new int[x.length];
    int[] to = new int[x.length];
    double[] sums = new double[x.length];
    int m = 0;
    for (long key : keyed) {
      int a = (int) ((key >> 24) / count);
      int b = (int) ((key >> 24) % count);
      if (a != b) {
        if (m == 0 || from[m - 1] != a || to[m - 1] != b) {
          from[m] = a;
          to[m++] = b;
        }
        sums[m - 1] += x[(int) (key & 0xFFFFFF)];
      }
    }
    int[] nodes = new int[node.length];
    Arrays.setAll(nodes, v -> label[node[v]]);
    return new Support(
        new IncidenceLists(count, Arrays.copyOf(from, m), Arrays.copyOf(to, m)),
        Arrays.copyOf(sums, m),
        nodes);
  }

  /** The value of an edge, in a support that is not shrunk. */
  double between(int u, int v) {
    int e = edges.find(u, v);
    return e < 0 ? 0 : x[e];
  }

  int nodeOf(int vertex) {
    return node[vertex];
  }

  /** The role that each node's delegate has in a cut. */
  long[] rolesIn(Cut cut) {
    long[] roles = new long[size];
    for (int k = 0; k < cut.size(); k++) {
      int v = cut.vertices[k];
      if (delegate[node[v]] == v) {
        roles[node[v]] = cut.roles[k];
      }
    }
    return roles;
  }

  /** The cut in which each vertex has the role of its node, if that is a valid one. */
  Optional<Cut> cut(int dominoes, long[] roles) {
    long[] all = new long[node.length];
    for (int v = 0; v < all.length; v++) {
      all[v] = roles[node[v]];
    }
    return Cut.of(dominoes, all);
  }

  Optional<Cut> subtour(int[] nodes) {
    long[] roles = new long[size];
    for (int v : nodes) {
      roles[v] = Roles.HANDLE;
    }
    return cut(0, roles);
  }

  /** The left-hand side of the cut with these roles of the nodes. */
  double activity(long[] roles) {
    double sum = 0;
    for (int e = 0; e < x.length; e++) {
      long a = roles[edges.from[e]];
      long b = roles[edges.to[e]];
      if (a != b) {
        sum += x[e] * Roles.coefficient(a, b);
      }
    }
    return sum;
  }
}

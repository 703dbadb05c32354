package org.nmtsp.core.tree;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Union-find over 0 to n - 1, with path halving. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int n) {
    parent = new int[n];
    for (int v = 0; v < n; v++) {
      parent[v] = v;
    }
  }

  public int find(int element) {
    int v = element;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  /** Joins two sets, and tells whether they were apart. */
  @CanIgnoreReturnValue
  public boolean union(int u, int v) {
    int a = find(u);
    int b = find(v);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}

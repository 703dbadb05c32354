package org.nmtsp.api;

import com.google.common.primitives.ImmutableLongArray;

/** What {@link PrizeGraph#of} makes. */
record Penalized(Graph graph, int root, ImmutableLongArray penalties) implements PrizeGraph {
  @Override
  public int size() {
    return graph.size();
  }

  @Override
  public long weight(int u, int v) {
    return graph.weight(u, v);
  }

  @Override
  public int scale() {
    return graph.scale();
  }

  @Override
  public long penalty(int v) {
    return penalties.get(v);
  }
}

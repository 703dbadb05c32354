package org.nmtsp.core.graph;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nmtsp.api.PrizeGraph;

/** A complete table with a root and penalties. */
public final class PrizeTable implements WorkingGraph, PrizeGraph {
  private final MatrixGraph table;
  private final int root;
  private final long[] penalties;

  /** The root is required, whatever the function says of it. */
  public PrizeTable(MatrixGraph table, int root, IntToLongFunction penalty) {
    this.table = table;
    this.root = root;
    penalties =
        IntStream.range(0, table.size())
            .mapToLong(v -> v == root ? REQUIRED : penalty.applyAsLong(v))
            .toArray();
  }

  @Override
  public int root() {
    return root;
  }

  @Override
  public long penalty(int v) {
    return penalties[v];
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public long weight(int u, int v) {
    return table.weight(u, v);
  }

  @Override
  public int scale() {
    return table.scale();
  }

  @Override
  public long maxWeight() {
    return table.maxWeight();
  }

  @Override
  public MatrixGraph matrix(String user) {
    return table;
  }
}

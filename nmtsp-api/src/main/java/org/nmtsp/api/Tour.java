package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A closed tour: an immutable order of the vertices 0 to n - 1. Only where vertices have penalties
 * may it {@linkplain #skipped skip} some.
 */
public final class Tour {
  private final int[] order;

  private final int graphSize;

  private Tour(int[] order, int graphSize) {
    this.order = order;
    this.graphSize = graphSize;
  }

  /**
   * The tour that visits the vertices in this order.
   *
   * @throws IllegalArgumentException unless each of 0 to n - 1 appears exactly once
   */
  public static Tour of(int... order) {
    return through(order.length, order);
  }

  /**
   * The tour that visits some of n vertices in this order, and skips the others.
   *
   * @throws IllegalArgumentException if there is none, or one is repeated or not among the n
   */
  public static Tour through(int n, int... order) {
    int[] copy = order.clone();
    checkArgument(copy.length > 0, "a tour needs a vertex");
    boolean[] seen = new boolean[n];
    for (int v : copy) {
      checkArgument(v >= 0 && v < n, "a tour of %s vertices has no vertex %s", n, v);
      checkArgument(!seen[v], "the tour visits vertex %s twice", v);
      seen[v] = true;
    }
    return new Tour(copy, n);
  }

  /** The tour 0, 1, ..., n - 1. */
  public static Tour identity(int n) {
    return of(IntStream.range(0, n).toArray());
  }

  /** The number of vertices that it visits. */
  public int size() {
    return order.length;
  }

  /** The number of vertices that it visits or skips. */
  public int graphSize() {
    return graphSize;
  }

  /** The vertices that it does not visit, in rising order. */
  public int[] skipped() {
    BitSet skipped = new BitSet();
    skipped.set(0, graphSize);
    Arrays.stream(order).forEach(skipped::clear);
    return skipped.stream().toArray();
  }

  /** The vertex at a position, which wraps around in both directions. */
  public int vertex(int position) {
    return order[Math.floorMod(position, order.length)];
  }

  public int[] toArray() {
    return order.clone();
  }

  /** The weight of this tour, with the edge back to its first vertex. */
  public long weight(Graph graph) {
    checkArgument(
        graph.size() == graphSize, "the tour has %s of %s vertices", graphSize, graph.size());
    return graph.pathWeight(order) + graph.weight(order[order.length - 1], order[0]);
  }

  /** The same cycle in the same direction, from another first vertex. */
  public Tour startingAt(int first) {
    int offset = Ints.indexOf(order, first);
    checkArgument(offset >= 0, "the tour has no vertex %s", first);
    int[] rotated = order.clone();
    Ints.rotate(rotated, -offset);
    return new Tour(rotated, graphSize);
  }

  /** The same cycle from the same first vertex, in the other direction. */
  public Tour reversed() {
    int[] reversed = order.clone();
    Ints.reverse(reversed, 1, reversed.length);
    return new Tour(reversed, graphSize);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tour tour
        && graphSize == tour.graphSize
        && Arrays.equals(order, tour.order);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(order);
  }

  @Override
  public String toString() {
    return Arrays.toString(order);
  }
}

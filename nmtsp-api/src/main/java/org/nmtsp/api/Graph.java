package org.nmtsp.api;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A complete graph with exact, non-negative weights. It is immutable, and every graph that an
 * oracle receives is symmetric with a zero diagonal.
 *
 * <p>Weights are fixed-point numbers: the weight in the user's units is {@code weight(u, v) /
 * 10^scale()}. Any sum of {@code 4 * size()} weights fits a {@code long}. Where the user's numbers
 * are too long for that, these are working weights, which are never larger. If some are negative,
 * all are shifted by one amount. A {@link Result} speaks of the user's numbers all the same.
 */
public interface Graph {
  /** The number of vertices, which are numbered from 0. */
  int size();

  /** The weight of the edge from {@code u} to {@code v}. */
  long weight(int u, int v);

  /**
   * Whether the table gives no way from u to v. Its weight is then 0. No oracle meets such a pair.
   */
  default boolean isMissing(int u, int v) {
    return false;
  }

  /** The number of decimal places that the weights carry. */
  default int scale() {
    return 0;
  }

  /** A weight or a sum of weights, in the user's units. */
  default BigDecimal toUnits(long weight) {
    return Decimals.plain(BigDecimal.valueOf(weight, scale()));
  }

  /** The weight of the open path through {@code vertices}. */
  default long pathWeight(int... vertices) {
    long sum = 0;
    for (int i = 1; i < vertices.length; i++) {
      sum += weight(vertices[i - 1], vertices[i]);
    }
    return sum;
  }

  /** The most by which an edge can exceed a detour, if that is known without a scan. */
  default OptionalLong violationBound() {
    return OptionalLong.empty();
  }

  /** So many other vertices, nearest first. A graph of points finds them without looking at all. */
  default int[] nearest(int v, int count) {
    return IntStream.range(0, size())
        .filter(u -> u != v && !isMissing(v, u))
        .boxed()
        .sorted(Comparator.comparingLong(u -> weight(v, u)))
        .limit(count)
        .mapToInt(u -> u)
        .toArray();
  }
}

package org.nmtsp.algorithms.walk;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Step 5: the span of some sets of at most 2q vertices. A set's vector has the largest minors of
 * its columns (1, v, ..., v^(2q - 1)), so a set that others span is disjoint only from what one of
 * them is.
 */
final class Thinning {
  private static final long PRIME = Integer.MAX_VALUE;

  private final int rows;

  /** By its first key, where it is 1. A key is a set of rows, so sets of other sizes never mix. */
  private final Map<Long, NavigableMap<Long, Long>> basis = new HashMap<>();

  Thinning(int q) {
    rows = 2 * q;
  }

  /** Adds a set, unless the earlier ones span it. */
  boolean add(int[] vertices) {
    NavigableMap<Long, Long> vector = minors(vertices);
    while (!vector.isEmpty()) {
      long lead = vector.firstEntry().getValue();
      NavigableMap<Long, Long> known = basis.get(vector.firstKey());
      if (known == null) {
        long inverse =
            BigInteger.valueOf(lead).modInverse(BigInteger.valueOf(PRIME)).longValueExact();
        vector.replaceAll((key, value) -> value * inverse % PRIME);
        basis.put(vector.firstKey(), vector);
        return true;
      }
      known.forEach((key, value) -> addTo(vector, key, (PRIME - lead) * value));
    }
    return false;
  }

  /** Laplace's expansion, a column at a time. */
  private NavigableMap<Long, Long> minors(int[] vertices) {
    NavigableMap<Long, Long> minors = new TreeMap<>(Map.of(0L, 1L));
    for (int v : vertices) {
      NavigableMap<Long, Long> wider = new TreeMap<>();
      minors.forEach(
          (taken, minor) -> {
            long term = minor;
            for (int row = 0; row < rows; row++, term = term * v % PRIME) {
              if (((taken >> row) & 1) == 0) {
                addTo(
                    wider,
                    taken | (1L << row),
                    Long.bitCount(taken >> row) % 2 == 0 ? term : PRIME - term);
              }
            }
          });
      minors = wider;
    }
    return minors;
  }

  private static void addTo(Map<Long, Long> vector, long key, long term) {
    long sum = (vector.getOrDefault(key, 0L) + term) % PRIME;
    if (sum == 0) {
      vector.remove(key);
    } else {
      vector.put(key, sum);
    }
  }
}

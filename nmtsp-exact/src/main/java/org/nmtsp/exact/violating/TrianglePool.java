package org.nmtsp.exact.violating;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * At most a fixed number of violating triangles. Once it is full, a new one replaces a random one.
 */
final class TrianglePool {
  private final int capacity;
  private final int[] degree;
  private final SplittableRandom random;
  private int[] corners = new int[0];
  private int size;

  TrianglePool(int n, int capacity, SplittableRandom random) {
    this.capacity = capacity;
    this.degree = new int[n];
    this.random = random;
  }

  void add(int a, int b, int c) {
    int at;
    if (size < capacity) {
      at = 3 * size++;
      if (at == corners.length) {
        corners = Arrays.copyOf(corners, 3 * Math.min(capacity, 2 * size));
      }
    } else {
      at = 3 * random.nextInt(size);
      for (int i = at; i < at + 3; i++) {
        degree[corners[i]]--;
      }
    }
    corners[at] = a;
    corners[at + 1] = b;
    corners[at + 2] = c;
    degree[a]++;
    degree[b]++;
    degree[c]++;
  }

  /** The one of three vertices that lies in the most triangles here. */
  int busiest(int a, int b, int c) {
    int best = degree[a] >= degree[b] ? a : b;
    return degree[best] >= degree[c] ? best : c;
  }

  Hypergraph snapshot() {
    return Hypergraph.ofTriples(degree.length, Arrays.copyOf(corners, 3 * size));
  }
}

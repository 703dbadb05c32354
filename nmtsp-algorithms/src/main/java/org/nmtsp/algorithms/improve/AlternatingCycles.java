package org.nmtsp.algorithms.improve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Splits the edges in which two tours differ into cycles that alternate between the two, at random.
 */
final class AlternatingCycles {
  /** For each of the two tours, at 2v and 2v + 1: v's unused edges that the other lacks, or -1. */
  private final int[][] unused;

  /** For each parity, the index on the walk at which a vertex stands, or -1. */
  private final int[][] seenAt;

  private final int[] walk;
  private final int[] starts;

  AlternatingCycles(int n) {
    unused = new int[2][2 * n];
    seenAt = new int[2][n];
    Arrays.stream(seenAt).forEach(row -> Arrays.fill(row, -1));
    walk = new int[2 * n + 1];
    starts = new int[n];
  }

  /** Up to so many cycles. Each begins with an edge of a. */
  List<int[]> between(Member a, Member b, int most, SplittableRandom random) {
    int count = 0;
    for (int v = 0; v < starts.length; v++) {
      if (a.links[2 * v] + a.links[2 * v + 1] != b.links[2 * v] + b.links[2 * v + 1]
          || !b.hasEdge(v, a.links[2 * v])) {
        starts[count++] = v;
        for (int slot = 2 * v; slot < 2 * v + 2; slot++) {
          unused[0][slot] = b.hasEdge(v, a.links[slot]) ? -1 : a.links[slot];
          unused[1][slot] = a.hasEdge(v, b.links[slot]) ? -1 : b.links[slot];
        }
      }
    }
    List<int[]> cycles = new ArrayList<>();
    while (count > 0 && cycles.size() < most) {
      int pick = random.nextInt(count);
      int start = starts[pick];
      if (unused[0][2 * start] < 0 && unused[0][2 * start + 1] < 0) {
        starts[pick] = starts[--count];
      } else {
        walkFrom(start, cycles, random);
      }
    }
    return cycles.subList(0, Math.min(most, cycles.size()));
  }

  /**
   * Cuts off a cycle whenever the walk comes back after an even number of steps, until none is
   * left.
   */
  private void walkFrom(int start, List<int[]> cycles, SplittableRandom random) {
    walk[0] = start;
    seenAt[0][start] = 0;
    int end = 0;
    do {
      int v = take(unused[end & 1], walk[end], random);
      walk[++end] = v;
      int earlier = seenAt[end & 1][v];
      if (earlier < 0) {
        seenAt[end & 1][v] = end;
      } else {
        cycles.add(Arrays.copyOfRange(walk, earlier + (earlier & 1), end + (earlier & 1)));
        for (end--; end > earlier; end--) {
          seenAt[end & 1][walk[end]] = -1;
        }
      }
    } while (end > 0);
    seenAt[0][start] = -1;
  }

  private static int take(int[] edges, int u, SplittableRandom random) {
    int slot =
        edges[2 * u] < 0 || (edges[2 * u + 1] >= 0 && random.nextBoolean()) ? 2 * u + 1 : 2 * u;
    int v = edges[slot];
    edges[slot] = -1;
    edges[edges[2 * v] == u ? 2 * v : 2 * v + 1] = -1;
    return v;
  }
}

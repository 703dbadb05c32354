package org.nmtsp.algorithms.cover;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;

/**
 * A lower bound for the root: the optimum for up to 16 spread-out free vertices, by dynamic
 * programming. Skipping the other free vertices adds no weight to a cover. Unlike the other bounds,
 * this one notices that a path which runs out along a thin strip must come back.
 */
final class SampleBound {
  /** The table has {@code size * 2^size} entries. */
  static final int LARGEST = 16;

  private SampleBound() {}

  /**
   * The bound from at most {@code size} vertices, or 0 if the time is up. A pair may start and end
   * at one vertex.
   */
  static long of(Graph graph, Demand demand, int size, Context context) {
    int[] sample = farthest(graph, demand, Math.min(Math.min(size, LARGEST), demand.free.length));
    int m = sample.length;
    long[] between = new long[m * m];
    Arrays.setAll(between, i -> graph.weight(sample[i / m], sample[i % m]));
    // covered[S]: the pairs so far visit exactly S. open[S * m + v]: so do they and the next path,
    // which has reached v.
    long[] covered = new long[1 << m];
    long[] open = new long[covered.length * m];
    Arrays.fill(covered, 1, covered.length, Long.MAX_VALUE);
    for (int pair = 0; pair < demand.pairs(); pair++) {
      if (context.expired()) {
        return 0;
      }
      long[] closed = new long[1 << m];
      for (int set = 0; set < closed.length; set++) {
        closed[set] = plus(covered[set], demand.distance(graph, pair));
        for (int ends = set; ends != 0; ends &= ends - 1) {
          int v = Integer.numberOfTrailingZeros(ends);
          int before = set ^ (1 << v);
          long least = plus(covered[before], graph.weight(demand.sources[pair], sample[v]));
          for (int rest = before; rest != 0; rest &= rest - 1) {
            int u = Integer.numberOfTrailingZeros(rest);
            least = Math.min(least, open[before * m + u] + between[v * m + u]);
          }
          open[set * m + v] = least;
          closed[set] =
              Math.min(closed[set], least + graph.weight(demand.targets[pair], sample[v]));
        }
      }
      covered = closed;
    }
    return covered[covered.length - 1];
  }

  private static long plus(long sum, long weight) {
    return LongMath.saturatedAdd(sum, weight);
  }

  /**
   * Each pick is the vertex whose cheapest detour, from a pair's edge or out and back from an
   * earlier pick, is longest.
   */
  private static int[] farthest(Graph graph, Demand demand, int size) {
    int[] free = demand.free;
    long[] detour = new long[free.length];
    Arrays.fill(detour, Long.MAX_VALUE);
    for (int pair = 0; pair < demand.pairs(); pair++) {
      for (int i = 0; i < free.length; i++) {
        detour[i] =
            Math.min(
                detour[i],
                graph.pathWeight(demand.sources[pair], free[i], demand.targets[pair])
                    - demand.distance(graph, pair));
      }
    }
    int[] sample = new int[size];
    for (int picked = 0; picked < size; picked++) {
      int pick = Longs.indexOf(detour, Longs.max(detour));
      sample[picked] = free[pick];
      Arrays.setAll(detour, i -> Math.min(detour[i], 2 * graph.weight(free[pick], free[i])));
      detour[pick] = Long.MIN_VALUE;
    }
    return sample;
  }
}

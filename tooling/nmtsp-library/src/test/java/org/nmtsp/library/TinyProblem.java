package org.nmtsp.library;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.testkit.BruteForce;

/**
 * A table and the shape of its answer, small enough to enumerate. A weight of -1 is a missing pair.
 */
record TinyProblem(long[][] w, int scale, Route route) {
  /** The table with any shape of answer. */
  static TinyProblem anyShape(long[][] w, int scale, SplittableRandom random) {
    Route shape = random.nextBoolean() ? Route.TOUR : Route.PATH;
    shape = random.nextBoolean() ? shape : shape.from(random.nextInt(w.length));
    return new TinyProblem(
        w, scale, random.nextInt(3) > 0 ? shape : shape.to(random.nextInt(w.length)));
  }

  Instance instance() {
    WeightTable table = new WeightTable("t", w.length);
    for (int u = 0; u < w.length; u++) {
      for (int v = 0; v < w.length; v++) {
        if (w[u][v] < 0) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, w[u][v], scale);
        }
      }
    }
    return Instance.of("t", table.build(Monitor.SILENT));
  }

  /** What an order weighs, if it is an answer. */
  OptionalLong weight(int[] order) {
    int n = w.length;
    boolean allowed =
        route.start().orElse(order[0]) == order[0]
            && route.end().orElse(order[n - 1]) == order[n - 1];
    long sum = 0;
    for (int i = 0; i < (route.open() ? n - 1 : n) && allowed; i++) {
      long leg = w[order[i]][order[(i + 1) % n]];
      allowed = leg >= 0;
      sum += leg;
    }
    return allowed ? OptionalLong.of(sum) : OptionalLong.empty();
  }

  OptionalLong optimum() {
    LongStream.Builder weights = LongStream.builder();
    BruteForce.permutations(
        IntStream.range(0, w.length).toArray(), order -> weight(order).ifPresent(weights));
    return weights.build().min();
  }

  @Override
  public String toString() {
    return Arrays.deepToString(w) + " / 10^" + scale + ", " + route;
  }
}

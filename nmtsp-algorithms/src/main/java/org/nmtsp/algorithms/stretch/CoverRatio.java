package org.nmtsp.algorithms.stretch;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.core.directed.CycleCover;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The largest x(C) / y(C) over all cycle covers C, rounded up, by Dinkelbach's method.
 *
 * @param duals n for the tails and n for the heads, whose sum is not positive, and with x - ratio y
 *     at most tail + head on each arc
 * @param worst the successors in the last cover that raised the ratio, if any did
 */
record CoverRatio(BigDecimal ratio, List<BigDecimal> duals, ImmutableIntArray worst) {
  private static final int DECIMALS = 4;
  private static final long ONE = 10_000;

  /** A ratio beyond this counts as infinite. */
  private static final double MOST = 1e9;

  /** Empty if it is infinite. It is at least {@code least}, which is 0 or 1. */
  static Optional<CoverRatio> of(
      int n,
      MatrixGraph.Weights x,
      MatrixGraph.Weights y,
      IntPredicate mayLoop,
      long largest,
      int least,
      Context context) {
    if (least == 1
        && IntStream.range(0, n)
            .allMatch(
                u -> IntStream.range(0, n).allMatch(v -> x.between(u, v) <= y.between(u, v)))) {
      return Optional.of(
          new CoverRatio(
              BigDecimal.ONE, Collections.nCopies(2 * n, BigDecimal.ZERO), ImmutableIntArray.of()));
    }
    ImmutableIntArray worst = ImmutableIntArray.of();
    long[] duals = new long[n];
    for (long units = Math.max(least * ONE, start(n, x, y)); ; ) {
      // Weights too large for exact sums are made coarser, each to the side that keeps the proof.
      long grain = 1 + (long) (16.0 * n * (double) largest * (double) (units + ONE) / 0x1p63);
      MatrixGraph.Weights above = grain == 1 ? x : (u, v) -> (x.between(u, v) + grain - 1) / grain;
      MatrixGraph.Weights below = grain == 1 ? y : (u, v) -> y.between(u, v) / grain;
      long r = units;
      long[][] costs =
          IntStream.range(0, n)
              .mapToObj(
                  u ->
                      IntStream.range(0, n)
                          .mapToLong(v -> r * below.between(u, v) - ONE * above.between(u, v))
                          .toArray())
              .toArray(long[][]::new);
      CycleCover cover = new CycleCover((u, v) -> costs[u][v], mayLoop, duals, context);
      duals = cover.ofHead;
      long top = cover.sum(above);
      long bottom = cover.sum(below);
      if (ONE * top <= units * bottom) {
        return Optional.of(
            new CoverRatio(
                new BigDecimal(
                    BigDecimal.valueOf(units, DECIMALS).stripTrailingZeros().toPlainString()),
                Arrays.stream(Longs.concat(cover.ofTail, cover.ofHead))
                    .mapToObj(
                        dual ->
                            BigDecimal.valueOf(-dual, DECIMALS)
                                .multiply(BigDecimal.valueOf(grain))
                                .stripTrailingZeros())
                    .toList(),
                worst));
      }
      if ((double) top > MOST * (double) bottom) {
        return Optional.empty();
      }
      units = LongMath.divide(ONE * top, bottom, RoundingMode.CEILING);
      worst = ImmutableIntArray.copyOf(cover.successor);
    }
  }

  /** A ratio of at most 1 that some cover reaches. The assignment at 0 would be the slowest. */
  private static long start(int n, MatrixGraph.Weights x, MatrixGraph.Weights y) {
    double top = IntStream.range(0, n).mapToDouble(u -> (double) x.between(u, (u + 1) % n)).sum();
    double bottom =
        IntStream.range(0, n).mapToDouble(u -> (double) y.between(u, (u + 1) % n)).sum();
    return (long) (Math.min(1, top / Math.max(1, bottom)) * (double) ONE);
  }

  /** Whether duals prove a ratio, in exact arithmetic. */
  static boolean isProved(
      int n,
      MatrixGraph.Weights x,
      MatrixGraph.Weights y,
      BigDecimal ratio,
      List<BigDecimal> duals) {
    return duals.size() == 2 * n
        && duals.stream().reduce(BigDecimal.ZERO, BigDecimal::add).signum() <= 0
        && IntStream.range(0, n)
            .allMatch(
                u ->
                    IntStream.range(0, n)
                        .allMatch(
                            v ->
                                u == v
                                    || BigDecimal.valueOf(x.between(u, v))
                                            .subtract(
                                                ratio.multiply(BigDecimal.valueOf(y.between(u, v))))
                                            .compareTo(duals.get(u).add(duals.get(n + v)))
                                        <= 0));
  }
}

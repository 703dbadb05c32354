package org.nmtsp.core.claim;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nmtsp.api.Guarantee;

/**
 * A claim that holds if the optimum is large enough, as every guarantee and lower bound does. So a
 * proven bound can confirm it, and any answer can refute it. The audit of a run, the verifier and
 * an ablation's report all judge by this.
 */
public final class Claim {
  private final Predicate<BigDecimal> holdsAt;

  private Claim(Predicate<BigDecimal> holdsAt) {
    this.holdsAt = holdsAt;
  }

  /** An answer of this weight meets the guarantee. */
  public static Claim of(Guarantee guarantee, BigDecimal weight) {
    return new Claim(optimum -> weight.compareTo(guarantee.limit(optimum)) <= 0);
  }

  /** No answer weighs less. */
  public static Claim ofBound(BigDecimal bound) {
    return new Claim(optimum -> bound.compareTo(optimum) <= 0);
  }

  public boolean isProvedBy(BigDecimal lowerBound) {
    return holdsAt.test(lowerBound);
  }

  public boolean isRefutedBy(BigDecimal weightOfAnAnswer) {
    return !holdsAt.test(weightOfAnAnswer);
  }

  /** Why some vertices are no tour of n, if they are not. The message numbers them from 1. */
  public static Optional<String> whyNoTour(int[] vertices, int n) {
    return whyNoTour(vertices, n, Set.of());
  }

  /** The same where some vertices may be skipped. */
  public static Optional<String> whyNoTour(int[] vertices, int n, Set<Integer> optional) {
    boolean[] seen = new boolean[n];
    for (int v : vertices) {
      if (v < 0 || v >= n) {
        return Optional.of(
            "the tour has vertex " + (v + 1L) + ", but the instance has only 1 to " + n);
      }
      if (seen[v]) {
        return Optional.of("the tour visits vertex " + (v + 1) + " twice");
      }
      seen[v] = true;
    }
    return IntStream.range(0, n)
        .filter(v -> !seen[v] && (!optional.contains(v) || vertices.length == 0))
        .mapToObj(v -> "the tour misses vertex " + (v + 1))
        .findFirst();
  }
}

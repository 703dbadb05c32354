package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkState;

import java.math.BigDecimal;

/**
 * One step of a proof, with the numbers of a run. It claims {@code left <= right + timesOptimum *
 * OPT}.
 *
 * @param name the lemma, and what it says
 */
public record Inequality(String name, BigDecimal left, BigDecimal right, BigDecimal timesOptimum) {
  /** Gives each number one spelling. */
  public Inequality {
    left = Decimals.plain(left);
    right = Decimals.plain(right);
    timesOptimum = Decimals.plain(timesOptimum);
  }

  public boolean needsOptimum() {
    return timesOptimum.signum() != 0;
  }

  /** The same claim, with the optimum's term added into the right side. */
  public Inequality given(BigDecimal optimum) {
    return new Inequality(name, left, right.add(timesOptimum.multiply(optimum)), BigDecimal.ZERO);
  }

  /** Whether it is true. It must not {@linkplain #needsOptimum need the optimum}. */
  public boolean holds() {
    checkState(!needsOptimum(), "%s needs the optimum", name);
    return left.compareTo(right) <= 0;
  }
}

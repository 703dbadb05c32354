package org.nmtsp.algorithms.ttour;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.nmtsp.algorithms.steps.chains.TourParts;
import org.nmtsp.api.Ratio;

/**
 * The arithmetic of the guarantee. With a matcher of ratio r, the guess of an optimal tour with k
 * good chains gives at most max(r, 1 + 2r/3)·OPT + (1 + r)(k - 1)·δ. The last term is the excess.
 */
record Accuracy(BigDecimal r, BigDecimal epsilon) {
  private static final BigDecimal THREE = BigDecimal.valueOf(3);

  /** Whether a cluster may have an edge of this weight. */
  boolean allows(long delta, int chains, long lowerBound) {
    return excess(delta, chains).compareTo(epsilon.multiply(BigDecimal.valueOf(lowerBound))) <= 0;
  }

  /** The ratio on every graph. */
  Ratio promised() {
    return ratio(epsilon, BigDecimal.ONE);
  }

  /** The ratio if the clusters' heaviest edge is an allowed δ. */
  Ratio proved(long delta, int chains, long lowerBound) {
    // A bound of 0 allows no excess.
    return ratio(excess(delta, chains), BigDecimal.valueOf(Math.max(1, lowerBound)));
  }

  private BigDecimal excess(long delta, int chains) {
    return r.add(BigDecimal.ONE)
        .multiply(BigDecimal.valueOf(chains - 1L))
        .multiply(BigDecimal.valueOf(delta));
  }

  /** Rounds up, to enough places that a small ε still shows. */
  private Ratio ratio(BigDecimal excess, BigDecimal lowerBound) {
    BigDecimal thirds = r.multiply(THREE).max(r.add(r).add(THREE));
    return new Ratio(
        thirds
            .multiply(lowerBound)
            .add(excess.multiply(THREE))
            .divide(
                lowerBound.multiply(THREE),
                Math.max(4, epsilon.scale() + 1),
                RoundingMode.CEILING));
  }

  /** Three times the most that the guess of a tour with these parts can give. */
  static BigDecimal tripledLimit(BigDecimal r, TourParts parts, BigDecimal delta) {
    BigDecimal excess =
        r.add(BigDecimal.ONE).multiply(BigDecimal.valueOf(parts.count() - 1L)).multiply(delta);
    return THREE
        .multiply(parts.chains().add(r.multiply(parts.limbs())).add(excess))
        .add(THREE.add(r).add(r).multiply(parts.goodChains()));
  }
}

package org.nmtsp.api;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A tour and what is proved of it. Weights are in the user's units.
 *
 * @param algorithm the id of the algorithm that was asked for
 * @param directed whether the table is asymmetric, so that the tour's direction matters
 * @param certificate for a path or a directed table it speaks of the reduced graph, and exceeds the
 *     lower bound by that one's offset
 * @param constructedWeight the weight before any improver
 * @param lowerBound no tour weighs less
 * @param construction the algorithm's own tour and report
 * @param oracles the id of each oracle that the run called, by kind
 * @param seconds the time spent in each phase, without the phases nested in it
 * @param audit what was cut short, never called or refuted
 * @param boundBySearch whether the lower bound exceeds what the certificate shows, because an exact
 *     search raised it; that search may have been cut short
 * @param proof present if {@link Settings#withProof} asked for one
 */
public record Result(
    String algorithm,
    Tour tour,
    Route route,
    boolean directed,
    BigDecimal weight,
    BigDecimal constructedWeight,
    BigDecimal lowerBound,
    Optional<Guarantee> guarantee,
    Optional<Certificate> certificate,
    Construction construction,
    ImmutableMap<String, String> oracles,
    ImmutableMap<String, Double> seconds,
    Audit audit,
    boolean boundBySearch,
    Optional<Proof> proof) {
  /** The result of a run that went as asked. */
  public Result(
      String algorithm,
      Tour tour,
      Route route,
      boolean directed,
      BigDecimal weight,
      BigDecimal constructedWeight,
      BigDecimal lowerBound,
      Optional<Guarantee> guarantee,
      Optional<Certificate> certificate,
      Construction construction,
      ImmutableMap<String, String> oracles,
      ImmutableMap<String, Double> seconds) {
    this(
        algorithm,
        tour,
        route,
        directed,
        weight,
        constructedWeight,
        lowerBound,
        guarantee,
        certificate,
        construction,
        oracles,
        seconds,
        Audit.CLEAN,
        false,
        Optional.empty());
  }

  public boolean provenOptimal() {
    return weight.compareTo(lowerBound) == 0;
  }

  /**
   * The most by which the tour can exceed the optimum, as a fraction, rounded up. Empty if the
   * bound is 0 and the weight is not.
   */
  public Optional<BigDecimal> gap() {
    if (provenOptimal()) {
      return Optional.of(BigDecimal.ZERO);
    }
    return lowerBound.signum() == 0
        ? Optional.empty()
        : Optional.of(weight.subtract(lowerBound).divide(lowerBound, 6, RoundingMode.CEILING));
  }
}

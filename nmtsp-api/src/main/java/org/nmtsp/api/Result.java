package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A tour and what is proved of it. Weights are in the user's units.
 *
 * @param algorithm the id of the algorithm that was asked for
 * @param directed whether the table is asymmetric, so that the tour's direction matters
 * @param route what was solved, with the instance's own required edges
 * @param certificate for anything but the lightest tour of a symmetric table without negative
 *     weights it speaks of the reduced graph, and not of the user's numbers
 * @param constructedWeight the weight before any improver
 * @param lowerBound no tour weighs less; if the route maximizes, it is trivial: see {@link #bound}
 * @param construction the algorithm's own tour and report
 * @param oracles the id of each oracle that the run called, by kind
 * @param seconds the time spent in each phase, without the phases nested in it
 * @param audit what was cut short, never called or refuted
 * @param boundBySearch whether the {@link #bound} is past what the certificate shows, because an
 *     exact search tightened it; that search may have been cut short
 * @param proof present if {@link Settings#withProof} asked for one
 * @param upperBound no tour weighs more; present if the route maximizes
 * @param initial present if {@link Settings#withInitial} gave one
 * @param history each gain of the run, in order
 * @param trace present if {@link Settings#withTrace} asked for one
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
    Optional<Proof> proof,
    Optional<BigDecimal> upperBound,
    Optional<InitialTour> initial,
    DecidedBy decidedBy,
    Optional<Trace> trace,
    Method method,
    ImmutableList<Milestone> history) {
  /** A result without a trace, in which nothing fell back. */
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
      ImmutableMap<String, Double> seconds,
      Audit audit,
      boolean boundBySearch,
      Optional<Proof> proof,
      Optional<BigDecimal> upperBound,
      Optional<InitialTour> initial) {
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
        audit,
        boundBySearch,
        proof,
        upperBound,
        initial,
        DecidedBy.of(construction.smallCase(), construction.search(), false),
        Optional.empty(),
        new Method(construction.explanation(), "", "", false),
        ImmutableList.of());
  }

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
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** No tour is better: the upper bound if the route maximizes, and else the lower bound. */
  public BigDecimal bound() {
    return upperBound.orElse(lowerBound);
  }

  public boolean provenOptimal() {
    return weight.compareTo(bound()) == 0;
  }

  /**
   * The most by which the tour can miss the optimum, as a fraction of the optimum's size, rounded
   * up. Empty if the optimum may be 0 and the tour may miss it without limit: where the bound is 0
   * and the weight is not, or the two have opposite signs.
   */
  public Optional<BigDecimal> gap() {
    if (provenOptimal()) {
      return Optional.of(BigDecimal.ZERO);
    }
    BigDecimal bound = bound();
    return bound.signum() == 0 || bound.signum() == -weight.signum()
        ? Optional.empty()
        : Optional.of(weight.subtract(bound).abs().divide(bound.abs(), 6, RoundingMode.CEILING));
  }
}

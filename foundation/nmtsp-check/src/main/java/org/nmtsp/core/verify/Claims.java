package org.nmtsp.core.verify;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Result;
import org.nmtsp.api.Tour;

/**
 * What a result says of its tour, which need not be true. A plain tour file says nothing.
 *
 * @param tour vertices numbered from 0
 * @param boundBySearch whether the result says that its lower bound rests on a search, and not on
 *     the certificate alone
 * @param upperBound what a result for the heaviest tour has in place of a lower bound
 * @param initial a tour that the result is no worse than
 */
public record Claims(
    ImmutableIntArray tour,
    Optional<BigDecimal> weight,
    Optional<BigDecimal> lowerBound,
    Optional<BigDecimal> gap,
    boolean provenOptimal,
    Optional<Guarantee> guarantee,
    Optional<Certificate> certificate,
    boolean boundBySearch,
    Optional<BigDecimal> upperBound,
    Optional<Initial> initial) {
  /** The tour that a run started from, and its weight if that is claimed too. */
  public record Initial(Tour tour, Optional<BigDecimal> weight) {}

  /** These claims, and that the tour is no worse than another. */
  public Claims noWorseThan(Tour other) {
    return new Claims(
        tour,
        weight,
        lowerBound,
        gap,
        provenOptimal,
        guarantee,
        certificate,
        boundBySearch,
        upperBound,
        Optional.of(new Initial(other, Optional.empty())));
  }

  /** Claims about the lightest tour, from a run with no initial one. */
  public Claims(
      ImmutableIntArray tour,
      Optional<BigDecimal> weight,
      Optional<BigDecimal> lowerBound,
      Optional<BigDecimal> gap,
      boolean provenOptimal,
      Optional<Guarantee> guarantee,
      Optional<Certificate> certificate,
      boolean boundBySearch) {
    this(
        tour,
        weight,
        lowerBound,
        gap,
        provenOptimal,
        guarantee,
        certificate,
        boundBySearch,
        Optional.empty(),
        Optional.empty());
  }

  /** Claims whose lower bound is the optimum or follows from the certificate. */
  public Claims(
      ImmutableIntArray tour,
      Optional<BigDecimal> weight,
      Optional<BigDecimal> lowerBound,
      Optional<BigDecimal> gap,
      boolean provenOptimal,
      Optional<Guarantee> guarantee,
      Optional<Certificate> certificate) {
    this(tour, weight, lowerBound, gap, provenOptimal, guarantee, certificate, false);
  }

  public static Claims ofTour(int... vertices) {
    return new Claims(
        ImmutableIntArray.copyOf(vertices),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        Optional.empty());
  }

  public static Claims of(Result result) {
    return new Claims(
        ImmutableIntArray.copyOf(result.tour().toArray()),
        Optional.of(result.weight()),
        result.upperBound().isPresent() ? Optional.empty() : Optional.of(result.lowerBound()),
        result.gap(),
        result.provenOptimal(),
        result.guarantee(),
        result.certificate(),
        result.boundBySearch(),
        result.upperBound(),
        result.initial().map(start -> new Initial(start.tour(), Optional.of(start.weight()))));
  }
}

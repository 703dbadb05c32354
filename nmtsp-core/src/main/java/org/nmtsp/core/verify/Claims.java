package org.nmtsp.core.verify;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Result;

/**
 * What a result says of its tour, which need not be true. A plain tour file says nothing.
 *
 * @param tour vertices numbered from 0
 * @param boundBySearch whether the result says that its lower bound rests on a search, and not on
 *     the certificate alone
 */
public record Claims(
    ImmutableIntArray tour,
    Optional<BigDecimal> weight,
    Optional<BigDecimal> lowerBound,
    Optional<BigDecimal> gap,
    boolean provenOptimal,
    Optional<Guarantee> guarantee,
    Optional<Certificate> certificate,
    boolean boundBySearch) {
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
        Optional.of(result.lowerBound()),
        result.gap(),
        result.provenOptimal(),
        result.guarantee(),
        result.certificate(),
        result.boundBySearch());
  }
}

package org.nmtsp.core.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.claim.Claim;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.PointRoute;

/** Checks claims about points, without a matrix and without solving again. */
final class PointVerifier {
  private final PointRoute graph;
  private final ImmutableList.Builder<String> checked = ImmutableList.builder();
  private final ImmutableList.Builder<String> unchecked = ImmutableList.builder();
  private final ImmutableList.Builder<String> faults = ImmutableList.builder();

  PointVerifier(PointGraph points, Route route) {
    graph = new PointRoute(points, route);
  }

  Verdict verify(Claims claims) {
    Optional<String> fault =
        Claim.whyNoTour(claims.tour().toArray(), graph.points.size())
            .or(
                () ->
                    Optional.of("the tour is not allowed: it does not start and end where it must")
                        .filter(any -> !graph.allows(Tour.of(claims.tour().toArray()))));
    if (fault.isPresent()) {
      return new Verdict(
          Optional.empty(),
          Optional.empty(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(fault.get()));
    }
    checked.add("the tour visits each vertex once");
    BigDecimal weight = weigh(Tour.of(claims.tour().toArray()));
    claims.weight().ifPresent(claimed -> check(claimed.compareTo(weight) == 0, "the weight"));
    claims
        .initial()
        .ifPresent(
            first ->
                check(
                    first.tour().size() == graph.points.size()
                        && weigh(first.tour()).compareTo(weight) >= 0
                        && first
                            .weight()
                            .filter(claimed -> claimed.compareTo(weigh(first.tour())) != 0)
                            .isEmpty(),
                    "the tour is no worse than the initial one"));
    claims
        .upperBound()
        .ifPresent(
            any ->
                faults.add(
                    "the result is for the heaviest tour, but is checked without --maximize"));
    Optional<BigDecimal> certified = claims.certificate().flatMap(this::evaluate);
    BigDecimal bound = certified.orElse(BigDecimal.ZERO);
    claims
        .lowerBound()
        .ifPresent(
            claimed ->
                follows(claimed.compareTo(bound) <= 0, claims.boundBySearch(), "the lower bound"));
    BigDecimal stated = claims.lowerBound().orElse(bound);
    claims
        .gap()
        .filter(
            gap -> gap.signum() < 0 || weight.subtract(stated).compareTo(gap.multiply(stated)) > 0)
        .ifPresent(
            gap ->
                faults.add(
                    "the gap " + gap + " does not follow from the weight and the lower bound"));
    if (claims.provenOptimal()) {
      follows(weight.compareTo(bound) == 0, claims.boundBySearch(), "optimality");
    }
    claims
        .guarantee()
        .ifPresent(
            claimed ->
                follows(
                    Claim.of(claimed, weight).isProvedBy(bound), true, "the guarantee " + claimed));
    return new Verdict(
        Optional.of(weight), certified, checked.build(), unchecked.build(), faults.build());
  }

  private BigDecimal weigh(Tour tour) {
    return graph.toUnits(graph.route.weight(tour, graph.points));
  }

  private void check(boolean holds, String claim) {
    if (holds) {
      checked.add(claim);
    } else {
      faults.add("this is false: " + claim);
    }
  }

  private void follows(boolean shown, boolean mayRestOnMore, String claim) {
    if (shown || !mayRestOnMore) {
      check(shown, claim);
    } else {
      unchecked.add(claim + ": the certificate does not show it");
    }
  }

  private Optional<BigDecimal> evaluate(Certificate certificate) {
    BigDecimal precision = BigDecimal.valueOf(graph.precision);
    BigDecimal limit = BigDecimal.valueOf(graph.points.maxWeight() * graph.precision);
    List<BigDecimal> scaled =
        Lists.transform(
            certificate.potentials(),
            p -> p.scaleByPowerOfTen(graph.scale()).multiply(precision).stripTrailingZeros());
    if (scaled.size() != graph.size()
        || certificate.specialVertex() != graph.special
        || scaled.stream().anyMatch(p -> p.scale() > 0 || p.abs().compareTo(limit) > 0)) {
      faults.add("the certificate does not fit the instance");
      return Optional.empty();
    }
    long[] potentials = scaled.stream().mapToLong(BigDecimal::longValueExact).toArray();
    BigDecimal bound =
        graph.toUnits(graph.bound(graph.value(graph.oneTree(potentials), potentials)));
    check(certificate.bound().compareTo(bound) == 0, "the 1-tree bound of the potentials");
    return Optional.of(bound);
  }
}

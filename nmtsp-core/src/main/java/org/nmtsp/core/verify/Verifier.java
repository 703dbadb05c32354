package org.nmtsp.core.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.core.proof.FalseProofException;
import org.nmtsp.core.proof.ProofChecker;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.tree.Costs;

/**
 * Checks claims in exact arithmetic. A claim beyond the certificate is confirmed, refuted or
 * reported as unchecked.
 */
public final class Verifier {
  private final Reduction reduction;
  private final MatrixGraph graph;
  private final Claims claims;
  private final Supplier<Optional<Result>> ownRun;
  private final Optional<Source> proof;
  private final ImmutableList.Builder<String> checked = ImmutableList.builder();
  private final ImmutableList.Builder<String> unchecked = ImmutableList.builder();
  private final ImmutableList.Builder<String> faults = ImmutableList.builder();

  private Verifier(
      Reduction reduction,
      Claims claims,
      Supplier<Optional<Result>> ownRun,
      Optional<Source> proof) {
    this.proof = proof;
    this.reduction = reduction;
    this.graph = reduction.graph();
    this.claims = claims;
    this.ownRun = Suppliers.memoize(ownRun::get);
  }

  /**
   * The supplier solves the instance afresh, if it can. It is asked only about claims that the
   * certificate leaves open.
   */
  public static Verdict verify(
      Instance instance, Route route, Claims claims, Supplier<Optional<Result>> ownRun) {
    return new Verifier(
            Reduction.of(instance, route, Monitor.SILENT), claims, ownRun, Optional.empty())
        .run();
  }

  /**
   * Checks a proof file in place of solving again.
   *
   * @throws org.nmtsp.api.InputException if the proof is damaged, or is for other weights
   */
  public static Verdict verifyWithProof(
      Instance instance, Route route, Claims claims, Source proof) {
    return new Verifier(
            Reduction.of(instance, route, Monitor.SILENT),
            claims,
            Optional::empty,
            Optional.of(proof))
        .run();
  }

  /**
   * The same for a problem that is already reduced.
   *
   * @deprecated its first parameter is internal; pass the instance and the route
   */
  @Deprecated
  public static Verdict verify(
      Reduction reduction, Claims claims, Supplier<Optional<Result>> ownRun) {
    return new Verifier(reduction, claims, ownRun, Optional.empty()).run();
  }

  private Verdict run() {
    Optional<String> fault =
        TourFile.fault(claims.tour().toArray(), reduction.original().size())
            .or(
                () ->
                    reduction
                        .fault(Tour.of(claims.tour().toArray()))
                        .map(why -> "the tour is not allowed: " + why));
    if (fault.isPresent()) {
      return new Verdict(
          Optional.empty(),
          Optional.empty(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(fault.get()));
    }
    BigDecimal weight = reduction.givenWeight(Tour.of(claims.tour().toArray()));
    checked.add("the tour visits each vertex once");
    claims
        .weight()
        .ifPresent(
            claimed ->
                check(
                    claimed.compareTo(weight) == 0,
                    "the weight",
                    "the tour weighs " + weight.toPlainString() + ", not " + claimed));
    Optional<BigDecimal> certified =
        Stream.of(claims.certificate().flatMap(this::evaluate), proof.flatMap(this::follow))
            .flatMap(Optional::stream)
            .max(Long::compare)
            .map(reduction::givenBound);
    BigDecimal bound =
        graph.size() <= 3 && !reduction.directed()
            ? weight
            : certified.orElse(reduction.givenBound(0));
    claims.lowerBound().ifPresent(claimed -> checkBound(claimed, bound, weight));
    if (faults.build().isEmpty()) {
      claims
          .gap()
          .ifPresent(
              claimed ->
                  checkGap(
                      claimed,
                      claims.provenOptimal()
                          ? weight
                          : bound.max(claims.lowerBound().orElse(bound)),
                      weight));
      if (claims.provenOptimal()) {
        checkGuarantee("optimality", Guarantee.OPTIMAL, bound, weight);
      }
      claims
          .guarantee()
          .ifPresent(claimed -> checkGuarantee("the guarantee " + claimed, claimed, bound, weight));
    }
    return new Verdict(
        Optional.of(weight), certified, checked.build(), unchecked.build(), faults.build());
  }

  private void check(boolean holds, String claim, String fault) {
    if (holds) {
      checked.add(claim);
    } else {
      faults.add(fault);
    }
  }

  /**
   * Only a search can take the lower bound past its certificate, and the result must say so. One of
   * release 0.1.0 does not where it proved the optimum of rounded weights.
   */
  private void checkBound(BigDecimal claimed, BigDecimal bound, BigDecimal weight) {
    if (claims.provenOptimal() != (claimed.compareTo(weight) == 0)) {
      faults.add(
          "provenOptimal is "
              + claims.provenOptimal()
              + ", with a lower bound of "
              + claimed
              + " and a weight of "
              + weight.toPlainString());
    } else if (!claims.provenOptimal()
        && claimed.compareTo(bound) > 0
        && (claims.boundBySearch() || !reduction.original().isExact())) {
      checkBySolving("the lower bound", weight, optimum -> claimed.compareTo(optimum) <= 0);
    } else if (!claims.provenOptimal()) {
      check(
          claimed.compareTo(bound) <= 0,
          "the lower bound",
          "the lower bound is "
              + claimed
              + (proof.isPresent()
                  ? ", but what is proved is only "
                  : ", but the potentials prove only ")
              + bound.toPlainString());
    }
  }

  /** The gap only restates the lower bound, so it is mentioned only if it says more. */
  private void checkGap(BigDecimal claimed, BigDecimal bound, BigDecimal weight) {
    if (claimed.signum() < 0 || weight.subtract(bound).compareTo(claimed.multiply(bound)) > 0) {
      faults.add(
          "the gap "
              + claimed
              + " does not follow from the weight "
              + weight.toPlainString()
              + " and the lower bound "
              + bound.toPlainString());
    }
  }

  private void checkGuarantee(
      String claim, Guarantee guarantee, BigDecimal bound, BigDecimal weight) {
    Predicate<BigDecimal> holdsAt = optimum -> weight.compareTo(guarantee.limit(optimum)) <= 0;
    if (holdsAt.test(bound)) {
      checked.add(claim);
    } else {
      checkBySolving(claim, weight, holdsAt);
    }
  }

  /** Checks a claim that holds if the optimum is large enough, given one tour's weight. */
  private void checkBySolving(String claim, BigDecimal weight, Predicate<BigDecimal> holdsAt) {
    BigDecimal found = ownRun.get().map(Result::weight).orElse(weight).min(weight);
    if (!holdsAt.test(found)) {
      faults.add(claim + " is false: there is a tour of weight " + found.toPlainString());
    } else if (ownRun.get().map(Result::lowerBound).filter(holdsAt).isPresent()) {
      checked.add(claim + ", by solving again");
    } else {
      unchecked.add(
          claim
              + ": it rests on the run's own search, and "
              + (proof.isPresent()
                  ? "the proof falls short of it"
                  : "the certificate does not show it"));
    }
  }

  /** The bound that a proof file proves of the reduced graph. */
  private Optional<Long> follow(Source file) {
    try {
      long proved = ProofChecker.check(graph, file);
      checked.add("the proof of the lower bound " + reduction.givenBound(proved).toPlainString());
      return Optional.of(proved);
    } catch (FalseProofException e) {
      faults.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** The bound that a certificate proves of the reduced graph. */
  private Optional<Long> evaluate(Certificate certificate) {
    int n = graph.size();
    long precision = OneTree.precisionFor(graph);
    BigDecimal limit = BigDecimal.valueOf(graph.maxWeight() * precision);
    List<BigDecimal> scaled =
        certificate.potentials().stream()
            .map(
                p ->
                    p.scaleByPowerOfTen(graph.scale())
                        .multiply(BigDecimal.valueOf(precision))
                        .stripTrailingZeros())
            .toList();
    if (n < 3
        || scaled.size() != n
        || certificate.specialVertex() < 0
        || certificate.specialVertex() >= n
        || scaled.stream().anyMatch(p -> p.scale() > 0 || p.abs().compareTo(limit) > 0)) {
      faults.add(
          "the certificate does not fit the instance: it needs a special vertex and "
              + n
              + " potentials, each a multiple of "
              + graph.toUnits(1).divide(BigDecimal.valueOf(precision)).toPlainString()
              + " and at most the largest weight in size");
      return Optional.empty();
    }
    long[] potentials = scaled.stream().mapToLong(BigDecimal::longValueExact).toArray();
    long proved =
        new OneTree(new Costs(graph, precision, potentials), certificate.specialVertex()).bound();
    BigDecimal bound = graph.toUnits(proved);
    check(
        certificate.bound().compareTo(bound) == 0,
        "the 1-tree bound of the potentials",
        "the potentials give the bound " + bound.toPlainString() + ", not " + certificate.bound());
    return Optional.of(proved);
  }
}

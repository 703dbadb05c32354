package org.nmtsp.core.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.claim.Claim;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.proof.FalseProofException;
import org.nmtsp.core.proof.ProofChecker;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.reduce.TableReduction;

/**
 * Checks claims in exact arithmetic. A claim beyond the certificate is confirmed, refuted or
 * reported as unchecked. Weights and bounds are compared as {@linkplain Reduction#signed costs}.
 */
public final class Verifier {
  private final Reduction reduction;
  private final WorkingGraph graph;
  private final boolean maximize;
  private final String boundName;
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
    maximize = reduction.route().maximize();
    boundName = maximize ? "the upper bound" : "the lower bound";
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
   * @throws InputException if the proof is damaged, or is for other weights
   */
  public static Verdict verifyWithProof(
      Instance instance, Route route, Claims claims, Source proof) {
    return new Verifier(
            TableReduction.of(instance, route, Monitor.SILENT),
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
    int[] order = claims.tour().toArray();
    int n = reduction.original().size();
    Optional<String> fault =
        Claim.whyNoTour(order, n, reduction.route().penalties().keySet())
            .or(
                () ->
                    reduction
                        .fault(Tour.through(n, order))
                        .map(why -> "the tour is not allowed: " + why));
    if (fault.isPresent()) {
      return Verdict.ofFault(fault.get());
    }
    BigDecimal cost = reduction.cost(Tour.through(n, order));
    checked.add(
        order.length == n
            ? "the tour visits each vertex once"
            : "the tour visits no vertex twice, and skips only those with a penalty");
    if (!reduction.route().required().isEmpty()) {
      checked.add("the tour uses each required edge");
    }
    claims
        .weight()
        .ifPresent(
            claimed ->
                check(
                    reduction.signed(claimed).compareTo(cost) == 0,
                    "the weight",
                    "the tour weighs " + show(cost) + ", not " + claimed));
    claims.initial().ifPresent(initial -> checkInitial(initial, cost));
    if ((maximize ? claims.lowerBound() : claims.upperBound()).isPresent()) {
      faults.add(
          maximize
              ? "the result is for the lightest tour, but is checked under --maximize"
              : "the result is for the heaviest tour, but is checked without --maximize");
      return verdict(cost, Optional.empty());
    }
    Optional<BigDecimal> certified =
        Stream.of(claims.certificate().flatMap(this::evaluate), proof.flatMap(this::follow))
            .flatMap(Optional::stream)
            .max(Long::compare)
            .map(reduction::costBound);
    BigDecimal bound =
        graph.size() <= 3 && !reduction.directed()
            ? cost
            : certified.orElse(reduction.costBound(0));
    Optional<BigDecimal> claimedBound =
        claims.lowerBound().or(claims::upperBound).map(reduction::signed);
    claimedBound.ifPresent(claimed -> checkBound(claimed, bound, cost));
    if (faults.build().isEmpty()) {
      BigDecimal best = claims.provenOptimal() ? cost : bound.max(claimedBound.orElse(bound));
      claims.gap().ifPresent(claimed -> checkGap(claimed, best, cost));
      if (claims.provenOptimal()) {
        checkGuarantee("optimality", Guarantee.OPTIMAL, bound, cost);
      }
      claims
          .guarantee()
          .ifPresent(
              claimed ->
                  checkGuarantee(
                      maximize ? "the guarantee" : "the guarantee " + claimed,
                      claimed,
                      bound,
                      cost));
    }
    return verdict(cost, certified);
  }

  private Verdict verdict(BigDecimal cost, Optional<BigDecimal> bound) {
    return new Verdict(
        Optional.of(reduction.signed(cost)),
        bound.map(reduction::signed),
        checked.build(),
        unchecked.build(),
        faults.build());
  }

  /** A cost as the weight that the user knows. */
  private String show(BigDecimal cost) {
    return reduction.signed(cost).toPlainString();
  }

  private void checkInitial(Claims.Initial initial, BigDecimal cost) {
    BigDecimal before;
    try {
      before = reduction.cost(reduction.initial(initial.tour()));
    } catch (InputException e) {
      faults.add(String.valueOf(e.getMessage()));
      return;
    }
    if (initial
        .weight()
        .filter(claimed -> reduction.signed(claimed).compareTo(before) != 0)
        .isPresent()) {
      faults.add("the initial tour weighs " + show(before) + ", not " + initial.weight().get());
    }
    check(
        cost.compareTo(before) <= 0,
        "the tour is no worse than the initial one",
        "the tour is worse than the initial one, which weighs " + show(before));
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
  private void checkBound(BigDecimal claimed, BigDecimal bound, BigDecimal cost) {
    // A claimed number may have a huge exponent, so it keeps its own spelling.
    BigDecimal shown = reduction.signed(claimed);
    if (claims.provenOptimal() != (claimed.compareTo(cost) == 0)) {
      faults.add(
          "provenOptimal is "
              + claims.provenOptimal()
              + (maximize ? ", with an upper bound of " : ", with a lower bound of ")
              + shown
              + " and a weight of "
              + show(cost));
    } else if (!claims.provenOptimal()
        && claimed.compareTo(bound) > 0
        && (claims.boundBySearch() || !reduction.isExact())) {
      checkBySolving(boundName, cost, Claim.ofBound(claimed));
    } else if (!claims.provenOptimal()) {
      check(
          Claim.ofBound(claimed).isProvedBy(bound),
          boundName,
          boundName
              + " is "
              + shown
              + (proof.isPresent()
                  ? ", but what is proved is only "
                  : ", but the potentials prove only ")
              + show(bound));
    }
  }

  /** The gap only restates the lower bound, so it is mentioned only if it says more. */
  private void checkGap(BigDecimal claimed, BigDecimal bound, BigDecimal cost) {
    if (claimed.signum() < 0
        || bound.signum() * cost.signum() < 0
        || cost.subtract(bound).compareTo(claimed.multiply(bound.abs())) > 0) {
      faults.add(
          "the gap "
              + claimed
              + " does not follow from the weight "
              + show(cost)
              + " and "
              + boundName
              + " "
              + show(bound));
    }
  }

  private void checkGuarantee(String name, Guarantee guarantee, BigDecimal bound, BigDecimal cost) {
    Claim claim = Claim.of(guarantee, cost);
    if (maximize && !guarantee.equals(Guarantee.OPTIMAL)) {
      faults.add("no run proves a ratio for the heaviest tour");
    } else if (claim.isProvedBy(bound)) {
      checked.add(name);
    } else {
      checkBySolving(name, cost, claim);
    }
  }

  /** Checks a claim by a run of the caller's, given one tour's cost. */
  private void checkBySolving(String name, BigDecimal cost, Claim claim) {
    BigDecimal found =
        claim.isRefutedBy(cost)
            ? cost
            : ownRun.get().map(Result::weight).map(reduction::signed).orElse(cost).min(cost);
    if (claim.isRefutedBy(found)) {
      faults.add(name + " is false: there is a tour of weight " + show(found));
    } else if (ownRun
        .get()
        .map(Result::bound)
        .map(reduction::signed)
        .filter(claim::isProvedBy)
        .isPresent()) {
      checked.add(name + ", by solving again");
    } else {
      unchecked.add(
          name
              + ": it rests on the run's own search, and "
              + (proof.isPresent()
                  ? "the proof falls short of it"
                  : "the certificate does not show it"));
    }
  }

  /** The bound that a proof file proves of the reduced graph. */
  private Optional<Long> follow(Source file) {
    try {
      long proved = ProofChecker.check(MatrixGraph.of(graph), file);
      checked.add("the proof of " + boundName + " " + reduction.givenBound(proved).toPlainString());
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
        Lists.transform(
            certificate.potentials(),
            p ->
                p.scaleByPowerOfTen(graph.scale())
                    .multiply(BigDecimal.valueOf(precision))
                    .stripTrailingZeros());
    OptionalInt special = reduction.special(certificate);
    if (n < 3
        || scaled.size() != n
        || special.isEmpty()
        || scaled.stream().anyMatch(p -> p.scale() > 0 || p.abs().compareTo(limit) > 0)) {
      faults.add(
          "the certificate does not fit the instance: it needs a special vertex and "
              + n
              + " potentials, each a multiple of "
              + graph.toUnits(1).divide(BigDecimal.valueOf(precision)).toPlainString()
              + " and at most the largest weight in size");
      return Optional.empty();
    }
    long[] potentials = new long[n];
    Arrays.setAll(potentials, v -> scaled.get(reduction.certified(v)).longValueExact());
    OneTree tree = new OneTree(graph, potentials, special.getAsInt());
    BigDecimal bound = reduction.certified(tree);
    check(
        certificate.bound().compareTo(bound) == 0,
        "the 1-tree bound of the potentials",
        "the potentials give the bound " + bound.toPlainString() + ", not " + certificate.bound());
    return Optional.of(tree.bound());
  }
}

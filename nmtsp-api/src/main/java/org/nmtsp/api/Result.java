package org.nmtsp.api;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tour and what is proved of it. Weights are in the user's units. If the route has penalties, the
 * weights, the bound and the guarantee are of the cost: {@link #travel} plus {@link #penalty}.
 *
 * @param algorithm the id of the algorithm that was asked for
 * @param directed whether the table is asymmetric, so that the tour's direction matters
 * @param route what was solved, with the instance's own required edges and penalties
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

  /** The penalties of the places that the tour {@linkplain Tour#skipped skips}. */
  public BigDecimal penalty() {
    return route.penalty(tour);
  }

  /** The weight without the penalties. */
  public BigDecimal travel() {
    return Decimals.plain(weight.subtract(penalty()));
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
    return provenOptimal() ? Optional.of(BigDecimal.ZERO) : Milestone.gap(weight, bound());
  }

  /** A builder that starts from the algorithm's own tour and report. */
  public static Builder builder(String algorithm, Construction construction) {
    return new Builder(algorithm, construction);
  }

  /**
   * Fills a result by name. The two weights and the lower bound must be set; the rest starts as in
   * a run that went as asked and proved nothing more.
   */
  public static final class Builder {
    private final String algorithm;
    private final Construction construction;
    private Tour tour;
    private Route route = Route.TOUR;
    private boolean directed;
    private @Nullable BigDecimal weight;
    private @Nullable BigDecimal constructedWeight;
    private @Nullable BigDecimal lowerBound;
    private Optional<Guarantee> guarantee = Optional.empty();
    private Optional<Certificate> certificate = Optional.empty();
    private ImmutableMap<String, String> oracles = ImmutableMap.of();
    private ImmutableMap<String, Double> seconds = ImmutableMap.of();
    private Audit audit = Audit.CLEAN;
    private boolean boundBySearch;
    private Optional<Proof> proof = Optional.empty();
    private Optional<BigDecimal> upperBound = Optional.empty();
    private Optional<InitialTour> initial = Optional.empty();
    private DecidedBy decidedBy;
    private Optional<Trace> trace = Optional.empty();
    private Method method;
    private ImmutableList<Milestone> history = ImmutableList.of();

    private Builder(String algorithm, Construction construction) {
      this.algorithm = algorithm;
      this.construction = construction;
      tour = construction.tour();
      decidedBy = DecidedBy.of(construction.smallCase(), construction.search(), false);
      method = new Method(construction.explanation(), "", "", false);
    }

    public Builder tour(Tour value) {
      tour = value;
      return this;
    }

    public Builder route(Route value) {
      route = value;
      return this;
    }

    public Builder directed(boolean value) {
      directed = value;
      return this;
    }

    public Builder weight(BigDecimal value) {
      weight = value;
      return this;
    }

    public Builder constructedWeight(BigDecimal value) {
      constructedWeight = value;
      return this;
    }

    public Builder lowerBound(BigDecimal value) {
      lowerBound = value;
      return this;
    }

    public Builder guarantee(Optional<Guarantee> value) {
      guarantee = value;
      return this;
    }

    public Builder certificate(Optional<Certificate> value) {
      certificate = value;
      return this;
    }

    public Builder oracles(ImmutableMap<String, String> value) {
      oracles = value;
      return this;
    }

    public Builder seconds(ImmutableMap<String, Double> value) {
      seconds = value;
      return this;
    }

    public Builder audit(Audit value) {
      audit = value;
      return this;
    }

    public Builder boundBySearch(boolean value) {
      boundBySearch = value;
      return this;
    }

    public Builder proof(Optional<Proof> value) {
      proof = value;
      return this;
    }

    public Builder upperBound(Optional<BigDecimal> value) {
      upperBound = value;
      return this;
    }

    public Builder initial(Optional<InitialTour> value) {
      initial = value;
      return this;
    }

    public Builder decidedBy(DecidedBy value) {
      decidedBy = value;
      return this;
    }

    public Builder trace(Optional<Trace> value) {
      trace = value;
      return this;
    }

    public Builder method(Method value) {
      method = value;
      return this;
    }

    public Builder history(ImmutableList<Milestone> value) {
      history = value;
      return this;
    }

    public Result build() {
      return new Result(
          algorithm,
          tour,
          route,
          directed,
          requireNonNull(weight, "weight"),
          requireNonNull(constructedWeight, "constructedWeight"),
          requireNonNull(lowerBound, "lowerBound"),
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
          decidedBy,
          trace,
          method,
          history);
    }
  }
}

package org.nmtsp.ablation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Settings;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;

/**
 * One finished trial of an ablation.
 *
 * @param instance a name that no other instance of the ablation has
 * @param axes the value of "algorithm", and of each other axis that the trial used, in a fixed
 *     order
 * @param message what went wrong, or else empty
 * @param best the best known weight, if the spec gives one
 * @param parameters of the instance as it is, without any lift, by id
 * @param file the instance's file, counted from the spec's folder; empty if it was generated
 * @param optimum the proven optimum, if the spec has {@code reference: exact} and it was in reach
 * @param provenance empty if the store does not hold it
 * @param group shared by related instances, which count as one sample
 * @param instanceOptions the options of the generator or reader that made the instance
 */
public record TrialRow(
    String key,
    String instance,
    int n,
    ImmutableMap<String, String> axes,
    long seed,
    Status status,
    String message,
    Optional<Outcome> outcome,
    Optional<BigDecimal> best,
    ImmutableMap<String, Measurement> parameters,
    Optional<String> file,
    Optional<BigDecimal> optimum,
    Optional<Provenance> provenance,
    String group,
    ImmutableMap<String, String> instanceOptions) {
  /** A row whose instance has no options, and is related to no other. */
  public TrialRow(
      String key,
      String instance,
      int n,
      ImmutableMap<String, String> axes,
      long seed,
      Status status,
      String message,
      Optional<Outcome> outcome,
      Optional<BigDecimal> best,
      ImmutableMap<String, Measurement> parameters,
      Optional<String> file,
      Optional<BigDecimal> optimum,
      Optional<Provenance> provenance) {
    this(
        key,
        instance,
        n,
        axes,
        seed,
        status,
        message,
        outcome,
        best,
        parameters,
        file,
        optimum,
        provenance,
        instance,
        ImmutableMap.of());
  }

  /** A row without a file, an optimum or a provenance. */
  public TrialRow(
      String key,
      String instance,
      int n,
      ImmutableMap<String, String> axes,
      long seed,
      Status status,
      String message,
      Optional<Outcome> outcome,
      Optional<BigDecimal> best,
      ImmutableMap<String, Measurement> parameters) {
    this(
        key,
        instance,
        n,
        axes,
        seed,
        status,
        message,
        outcome,
        best,
        parameters,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** How a trial ended. Only {@code OK} has an outcome. */
  public enum Status {
    OK,
    ERROR,
    TIMEOUT,
    OUT_OF_MEMORY,
    CRASHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * What a trial found.
   *
   * @param seconds the wall time of the solve, without reading the instance
   * @param phases the seconds in each phase, without the phases nested in it
   * @param warmUps the untimed runs that came before it
   * @param audit whether the time limit cut it short, and which extensions went unused or were
   *     refuted
   * @param called the id of each extension that the run really called, by axis (such as {@code
   *     matcher}, {@code improver} or {@code guide}); empty if the store does not say
   * @param smallCase what answered in place of the algorithm, if anything did
   * @param tour empty if the store does not hold it
   * @param decidedBy what made the tour, before any improver
   * @param history the gains of its tour, thinned out; empty if the store does not hold them
   */
  public record Outcome(
      BigDecimal weight,
      BigDecimal constructedWeight,
      BigDecimal lowerBound,
      Optional<Guarantee> guarantee,
      Optional<SearchReport> search,
      double seconds,
      ImmutableMap<String, Double> phases,
      int warmUps,
      Audit audit,
      Optional<ImmutableMap<String, String>> called,
      Optional<SmallCase> smallCase,
      Optional<Tour> tour,
      DecidedBy decidedBy,
      ImmutableList<Milestone> history) {
    /** An outcome whose small case, search and guide tell what decided it. */
    public Outcome(
        BigDecimal weight,
        BigDecimal constructedWeight,
        BigDecimal lowerBound,
        Optional<Guarantee> guarantee,
        Optional<SearchReport> search,
        double seconds,
        ImmutableMap<String, Double> phases,
        int warmUps,
        Audit audit,
        Optional<ImmutableMap<String, String>> called,
        Optional<SmallCase> smallCase,
        Optional<Tour> tour) {
      this(
          weight,
          constructedWeight,
          lowerBound,
          guarantee,
          search,
          seconds,
          phases,
          warmUps,
          audit,
          called,
          smallCase,
          tour,
          audit.fallbacks().isEmpty()
              ? DecidedBy.of(
                  smallCase,
                  search,
                  called
                      .map(ids -> ids.get("guide"))
                      .filter(id -> !id.equals(Settings.NONE))
                      .isPresent())
              : DecidedBy.FALLBACK,
          ImmutableList.of());
    }

    /** The same, with what the run itself has said of its course. */
    public Outcome withCourse(DecidedBy decider, ImmutableList<Milestone> gains) {
      return new Outcome(
          weight,
          constructedWeight,
          lowerBound,
          guarantee,
          search,
          seconds,
          phases,
          warmUps,
          audit,
          called,
          smallCase,
          tour,
          decider,
          gains);
    }

    /** An outcome of which no more is known. An incomplete search shows that it was cut short. */
    public Outcome(
        BigDecimal weight,
        BigDecimal constructedWeight,
        BigDecimal lowerBound,
        Optional<Guarantee> guarantee,
        Optional<SearchReport> search,
        double seconds,
        ImmutableMap<String, Double> phases,
        int warmUps) {
      this(
          weight,
          constructedWeight,
          lowerBound,
          guarantee,
          search,
          seconds,
          phases,
          warmUps,
          new Audit(
              search.filter(report -> !report.complete()).isPresent(),
              ImmutableList.of(),
              ImmutableList.of()),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
    }

    /** Whether the time limit ended the construction, so that its time is only a lower bound. */
    public boolean cutShort() {
      return audit.cutShort();
    }
  }

  /**
   * Where and when a trial ran.
   *
   * @param build nmtsp's version and a hash of its code
   * @param date when the trial ended
   */
  public record Provenance(String build, String jvm, String cpu, Instant date) {}
}

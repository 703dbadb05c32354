package org.nmtsp.ablation.report.trial;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.ablation.TrialRow.Status;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;

/**
 * A row, and what the other rows say of it.
 *
 * @param wholeSeconds with the bound's phase; NaN if a failure left no time
 * @param seconds the same without that phase
 */
public record Trial(
    TrialRow row,
    Reference reference,
    Optional<Refutation> refutation,
    double wholeSeconds,
    double seconds) {
  /** The axis of the guide, and its key among the extensions called. */
  public static final String GUIDE = "guide";

  /** Every algorithm pays for this phase, so comparisons leave it out. */
  private static final String BOUND_PHASE = "bound";

  /** Times are compared as logarithms, and no clock is good for less. */
  private static final double LEAST_SECONDS = 1e-6;

  /** The timeout is how long a trial that timed out has run at least, if that is known. */
  public static List<Trial> of(List<TrialRow> rows, Optional<Duration> timeout) {
    Map<String, List<TrialRow>> byInstance =
        rows.stream().collect(Collectors.groupingBy(TrialRow::instance));
    Set<Map<String, String>> discredited = Discredit.configurations(byInstance.values());
    Map<String, Reference> references = new HashMap<>();
    Map<String, Double> boundSeconds = new HashMap<>();
    double longest = longestBound(rows).orElse(0);
    byInstance.forEach(
        (instance, alike) -> {
          references.put(instance, Reference.of(alike, row -> !discredited.contains(row.axes())));
          boundSeconds.put(instance, longestBound(alike).orElse(longest));
        });
    double limit = timeout.map(time -> time.getSeconds() + time.getNano() / 1e9).orElse(Double.NaN);
    List<Trial> trials =
        rows.stream()
            .map(
                row ->
                    of(
                        row,
                        requireNonNull(references.get(row.instance())),
                        limit,
                        requireNonNull(boundSeconds.get(row.instance()))))
            .toList();
    // A reference may be lighter than any trial, and refute more.
    Discredit all =
        new Discredit(trials.stream().flatMap(trial -> trial.refutation.stream()).toList());
    return trials.stream().map(trial -> trial.under(all)).toList();
  }

  private Trial under(Discredit discredit) {
    return new Trial(row, reference, refutation.or(() -> discredit.of(row)), wholeSeconds, seconds);
  }

  private static Trial of(TrialRow row, Reference reference, double timeout, double longestBound) {
    double whole =
        row.outcome()
            .map(Outcome::seconds)
            .orElse(row.status() == Status.TIMEOUT ? timeout : Double.NaN);
    double bound = row.outcome().map(Trial::boundSeconds).orElse(longestBound);
    return new Trial(
        row,
        reference,
        Refutation.of(row, reference.bestTour()),
        Math.max(LEAST_SECONDS, whole),
        Math.max(LEAST_SECONDS, whole - bound));
  }

  private static OptionalDouble longestBound(List<TrialRow> rows) {
    return rows.stream()
        .flatMap(row -> row.outcome().stream())
        .mapToDouble(Trial::boundSeconds)
        .max();
  }

  private static double boundSeconds(Outcome outcome) {
    return outcome.phases().getOrDefault(BOUND_PHASE, 0.0);
  }

  /** Two zeros are in the ratio 1. Anything else over zero is infinite. */
  static double ratio(BigDecimal weight, BigDecimal base) {
    return weight.compareTo(base) == 0 ? 1 : weight.doubleValue() / base.doubleValue();
  }

  /** What two trials must share to be compared. */
  public record Problem(String instance, long seed) {}

  public Problem problem() {
    return new Problem(row.instance(), row.seed());
  }

  /** Whether it ran to its end. Only then is its weight the configuration's. */
  public boolean finished() {
    return !failed() && !cutShort();
  }

  /** Whether it gave no tour. */
  public boolean failed() {
    return row.outcome().isEmpty();
  }

  /** Whether it gave the tour that it had when the time limit came. */
  public boolean cutShort() {
    return row.outcome()
        .filter(
            outcome ->
                outcome.cutShort() || !outcome.search().map(SearchReport::complete).orElse(true))
        .isPresent();
  }

  /** Whether it has a time, or a lower bound on one. */
  public boolean timed() {
    return !Double.isNaN(seconds);
  }

  /** Whether it was cut short or timed out, so that its time is a lower bound. */
  public boolean censored() {
    return timed() && !finished();
  }

  public Optional<SmallCase> smallCase() {
    return row.outcome().flatMap(Outcome::smallCase);
  }

  public Optional<SearchReport> search() {
    return row.outcome().flatMap(Outcome::search);
  }

  /** The ids of the extensions that really ran, by axis. Empty if that is not recorded. */
  public Optional<ImmutableMap<String, String>> called() {
    return row.outcome().flatMap(Outcome::called);
  }

  /** The guide that really ran, which may be "none". */
  public Optional<String> guide() {
    return called().map(ids -> ids.get(GUIDE));
  }

  /** Only for a trial that has not failed, like all that follows. */
  public Outcome outcome() {
    return row.outcome().orElseThrow();
  }

  public double ratioToReference() {
    return ratio(outcome().weight(), reference.weight().orElseThrow());
  }

  public double ratioToBound() {
    return ratio(outcome().weight(), outcome().lowerBound());
  }
}

package org.nmtsp.ablation.report.trial;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.ablation.TrialRow.Status;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;

/**
 * A row, and what the other rows say of it.
 *
 * @param wholeSeconds with the bound's phase; NaN if a failure left no time
 * @param seconds the same without that phase
 * @param leftOut why it is in no comparison, which depends on this row alone
 */
public record Trial(
    TrialRow row,
    Reference reference,
    Optional<Refutation> refutation,
    double wholeSeconds,
    double seconds,
    Optional<LeftOut> leftOut) {
  /** Every algorithm pays for this phase, so comparisons leave it out. */
  private static final String BOUND_PHASE = "bound";

  /** Times are compared as logarithms, and no clock is good for less. */
  private static final double LEAST_SECONDS = 1e-6;

  /** The timeout is how long a trial that timed out has run at least. */
  public static List<Trial> of(List<TrialRow> rows, Duration timeout) {
    Map<String, List<TrialRow>> byInstance =
        rows.stream().collect(Collectors.groupingBy(TrialRow::instance));
    Set<Map<String, String>> discredited = Discredit.configurations(byInstance.values());
    Map<String, Reference> references =
        Maps.toMap(
            byInstance.keySet(),
            instance ->
                Reference.of(
                    requireNonNull(byInstance.get(instance)),
                    row -> !discredited.contains(row.axes())));
    Function<TrialRow, Reference> referenceOf =
        row -> requireNonNull(references.get(row.instance()));
    Function<TrialRow, Optional<Refutation>> own =
        row -> Refutation.of(row, referenceOf.apply(row).bestTour());
    // A reference may be lighter than any trial, and refute more.
    Discredit all = new Discredit(rows.stream().map(own).flatMap(Optional::stream).toList());
    double longestBound =
        rows.stream()
            .flatMap(row -> row.outcome().stream())
            .mapToDouble(Trial::boundSeconds)
            .max()
            .orElse(0);
    List<Trial> trials = new ArrayList<>();
    for (TrialRow row : rows) {
      double ended = row.status() == Status.TIMEOUT ? timeout.toMillis() / 1e3 : Double.NaN;
      double whole = row.outcome().map(Outcome::seconds).orElse(ended);
      double bound = row.outcome().map(Trial::boundSeconds).orElse(longestBound);
      trials.add(
          new Trial(
              row,
              referenceOf.apply(row),
              own.apply(row).or(() -> all.of(row)),
              Math.max(LEAST_SECONDS, whole),
              Math.max(LEAST_SECONDS, asWritten(whole) - asWritten(bound)),
              LeftOut.of(row)));
    }
    return trials;
  }

  /** To the microsecond, so that results.csv has all that a comparison is made from. */
  private static double asWritten(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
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

  /** Whether it ran to its end. Only then is its time the configuration's. */
  public boolean finished() {
    return !failed() && !cutShort();
  }

  /** Whether it is evidence about its configuration. A pair counts if both of its trials do. */
  public boolean counts() {
    return leftOut.isEmpty();
  }

  /** Whether it is left out although the configuration did not fail or run out of time. */
  public boolean setAside() {
    return finished() && !counts();
  }

  /** The id of the extension that first had its final tour. */
  public Optional<String> foundBy() {
    return row.outcome()
        .flatMap(
            outcome ->
                outcome.history().stream()
                    .filter(gain -> gain.weight().compareTo(outcome.weight()) == 0)
                    .findFirst())
        .map(Milestone::source);
  }

  /** Whether a search that may stop early tried no second guess. */
  public boolean endedAtFirstGuess() {
    return search().filter(search -> search.mode().isGuided() && search.guesses() <= 1).isPresent();
  }

  /** Whether it gave no tour. */
  public boolean failed() {
    return row.outcome().isEmpty();
  }

  /** Whether it gave the tour that it had when the time limit came. */
  public boolean cutShort() {
    return row.outcome().filter(LeftOut::isCutShort).isPresent();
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
    return called().map(ids -> ids.get(Axes.GUIDE));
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

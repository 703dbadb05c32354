package org.nmtsp.ablation.report.trial;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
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
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.api.Audit;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;

/**
 * A row, and what the other rows say of it.
 *
 * @param wholeSeconds with the bound's phase; NaN if a failure left no time
 * @param seconds the same without that phase
 * @param setAside whether something answered in place of what the study compares
 */
public record Trial(
    TrialRow row,
    Reference reference,
    Optional<Refutation> refutation,
    double wholeSeconds,
    double seconds,
    boolean setAside) {
  /** The axis of the guide, and its key among the extensions called. */
  public static final String GUIDE = "guide";

  /** The extensions that stand before or above the oracles. Any other is one, whatever its kind. */
  private static final ImmutableSet<String> NO_ORACLES =
      ImmutableSet.of("path-cover", "parameter", GUIDE, Axes.IMPROVER);

  /** Every algorithm pays for this phase, so comparisons leave it out. */
  private static final String BOUND_PHASE = "bound";

  /** Times are compared as logarithms, and no clock is good for less. */
  public static final double LEAST_SECONDS = 1e-6;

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
    SetMultimap<String, String> values =
        Arm.values(rows.stream().map(TrialRow::axes).distinct().toList());
    Set<String> compared =
        Set.copyOf(Sets.filter(values.keySet(), axis -> values.get(axis).size() > 1));
    return trials.stream().map(trial -> trial.under(all, compared)).toList();
  }

  private Trial under(Discredit discredit, Set<String> compared) {
    return new Trial(
        row,
        reference,
        refutation.or(() -> discredit.of(row)),
        wholeSeconds,
        seconds,
        (smallCase().isPresent() && compared.contains(Arm.ALGORITHM))
            || Sets.intersection(compared, row.axes().keySet()).stream()
                .anyMatch(this::fallbackHides));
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
        Math.max(LEAST_SECONDS, whole - bound),
        false);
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

  /** Whether it finished, and is evidence about its configuration. */
  public boolean counts() {
    return finished() && !setAside;
  }

  public boolean isDecidedBy(DecidedBy decider) {
    return row.outcome().filter(outcome -> outcome.decidedBy() == decider).isPresent();
  }

  public List<Audit.Finding> fallbacks() {
    return row.outcome().map(outcome -> outcome.audit().fallbacks()).orElse(ImmutableList.of());
  }

  /** Whether a fallback made the tour in place of what an axis chooses or tunes. */
  public boolean fallbackHides(String axis) {
    return fallbacks().stream()
        .anyMatch(
            fallback ->
                (Axes.choosesAnExtension(axis) && !NO_ORACLES.contains(axis))
                    || Axes.isOption(axis)
                    || fallback.kind() == Kind.ALGORITHM
                    || (fallback.kind().toString().equals(axis) && !isOwnWork(fallback)));
  }

  /** The search of this path cover replaces the oracles, but is what the cover is meant to do. */
  private static boolean isOwnWork(Audit.Finding fallback) {
    return fallback.kind() == Kind.PATH_COVER && fallback.id().equals("branching");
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

  /** The same for the tour that it had after so many seconds, or for its first. */
  public double ratioAt(double moment) {
    List<Milestone> gains = outcome().history();
    return ratio(
        gains.stream()
            .filter(gain -> gain.seconds() <= moment)
            .reduce(gains.get(0), (earlier, later) -> later)
            .weight(),
        reference.weight().orElseThrow());
  }

  public double ratioToBound() {
    return ratio(outcome().weight(), outcome().lowerBound());
  }
}

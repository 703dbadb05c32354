package org.nmtsp.ablation.report.trial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;

/**
 * What the weights on one instance are held against.
 *
 * @param weight what gaps are measured against; empty if nothing is known
 * @param bestTour the least weight that some tour is known to have
 * @param complaints sentences on given values that the trials contradict
 */
public record Reference(
    Optional<BigDecimal> weight,
    Source source,
    Optional<BigDecimal> bestTour,
    List<String> complaints) {
  /** Where a reference's weight comes from. */
  public enum Source {
    /** The proven optimum. */
    EXACT,
    /** The spec's {@code best}. */
    KNOWN,
    /** The lightest tour of any trial. */
    FOUND;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Of one instance's rows. Only a trusted row's lower bound can overrule the spec. */
  static Reference of(List<TrialRow> rows, Predicate<TrialRow> trusted) {
    String instance = rows.get(0).instance();
    List<String> complaints = new ArrayList<>();
    Optional<BigDecimal> lightest = lightest(rows);
    Optional<BigDecimal> optimum = first(rows, TrialRow::optimum);
    if (below(lightest, optimum)) {
      complaints.add(
          "%s: a trial found a tour of %s, below the reference optimum %s, which is false and is not used."
              .formatted(instance, text(lightest), text(optimum)));
      optimum = Optional.empty();
    }
    Optional<BigDecimal> bound =
        optimum.or(
            () ->
                outcomes(rows.stream().filter(trusted))
                    .map(Outcome::lowerBound)
                    .max(Comparator.naturalOrder()));
    Optional<BigDecimal> given = first(rows, TrialRow::best);
    if (below(given, bound)) {
      complaints.add(
          "%s: the spec's best, %s, is below the proven lower bound %s, and is not used."
              .formatted(instance, text(given), text(bound)));
      given = Optional.empty();
    } else if (below(lightest, given)) {
      complaints.add(
          "%s: a trial found a tour of %s, which beats the spec's best, %s%s."
              .formatted(
                  instance,
                  text(lightest),
                  text(given),
                  optimum.isPresent() ? "" : ", so its gap is negative"));
    }
    Optional<BigDecimal> bestTour =
        Stream.of(optimum, given, lightest)
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder());
    if (optimum.isPresent()) {
      return new Reference(optimum, Source.EXACT, bestTour, complaints);
    }
    return given.isPresent()
        ? new Reference(given, Source.KNOWN, bestTour, complaints)
        : new Reference(lightest, Source.FOUND, bestTour, complaints);
  }

  /** The proven optimum. */
  public Optional<BigDecimal> optimum() {
    return source == Source.EXACT ? weight : Optional.empty();
  }

  static Optional<BigDecimal> lightest(List<TrialRow> rows) {
    return outcomes(rows.stream()).map(Outcome::weight).min(Comparator.naturalOrder());
  }

  private static Stream<Outcome> outcomes(Stream<TrialRow> rows) {
    return rows.flatMap(row -> row.outcome().stream());
  }

  private static Optional<BigDecimal> first(
      List<TrialRow> rows, Function<TrialRow, Optional<BigDecimal>> value) {
    return rows.stream().flatMap(row -> value.apply(row).stream()).findFirst();
  }

  private static boolean below(Optional<BigDecimal> one, Optional<BigDecimal> other) {
    return one.isPresent() && other.isPresent() && one.get().compareTo(other.get()) < 0;
  }

  private static String text(Optional<BigDecimal> weight) {
    return weight.orElseThrow().toPlainString();
  }
}

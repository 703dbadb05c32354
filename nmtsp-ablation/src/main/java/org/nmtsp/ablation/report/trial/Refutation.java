package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Kind;

/**
 * A claim of a trial that is false.
 *
 * @param suspects the extension that made it, or else all that it rests on
 * @param evidence a clause with the weights that show it
 */
public record Refutation(String suspects, String evidence) {
  private static final ImmutableList<Kind> CLAIMANTS =
      ImmutableList.of(
          Kind.ALGORITHM,
          Kind.METRIC_ORACLE,
          Kind.MATCHER,
          Kind.EXACT_ORACLE,
          Kind.PATH_COVER,
          Kind.PARAMETER);

  /** What the run itself refuted, or else what a tour of the given weight does. */
  static Optional<Refutation> of(TrialRow row, Optional<BigDecimal> bestTour) {
    return row.outcome()
        .flatMap(
            outcome ->
                byTheRun(outcome)
                    .or(
                        () ->
                            bestTour
                                .flatMap(best -> evidence(outcome, best))
                                .map(
                                    evidence ->
                                        new Refutation(
                                            suspects(outcome.called().orElse(row.axes()), row),
                                            evidence))));
  }

  private static Optional<Refutation> byTheRun(Outcome outcome) {
    List<Audit.Finding> findings = outcome.audit().refuted();
    return findings.stream()
        .findFirst()
        .map(
            first ->
                new Refutation(
                    findings.stream()
                        .map(Audit.Finding::subject)
                        .collect(Collectors.joining(" or ")),
                    first.reason()));
  }

  private static Optional<String> evidence(Outcome outcome, BigDecimal best) {
    String known = ", but a tour of " + best.toPlainString() + " is known";
    return outcome
        .guarantee()
        .filter(claim -> outcome.weight().compareTo(claim.limit(best)) > 0)
        .map(
            claim ->
                "the trial claims "
                    + claim
                    + " and weighs "
                    + outcome.weight().toPlainString()
                    + known)
        .or(
            () ->
                Optional.of(outcome.lowerBound())
                    .filter(bound -> bound.compareTo(best) > 0)
                    .map(
                        bound ->
                            "the trial claims the lower bound " + bound.toPlainString() + known));
  }

  private static String suspects(Map<String, String> called, TrialRow row) {
    Map<String, String> ids = new HashMap<>(called);
    ids.putIfAbsent(Configuration.ALGORITHM, row.axes().getOrDefault(Configuration.ALGORITHM, ""));
    return CLAIMANTS.stream()
        .filter(kind -> ids.containsKey(kind.toString()))
        .map(kind -> kind + " '" + ids.get(kind.toString()) + "'")
        .collect(Collectors.joining(" or "));
  }
}

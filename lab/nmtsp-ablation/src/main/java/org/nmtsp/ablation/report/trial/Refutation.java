package org.nmtsp.ablation.report.trial;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.api.Audit;
import org.nmtsp.core.claim.Claim;

/**
 * A claim of a trial that is false.
 *
 * @param claimants the extension that made it, or else all that it rests on
 * @param evidence a clause with the weights that show it; none if only another trial shows it
 */
public record Refutation(List<Claimant> claimants, Optional<String> evidence) {
  /** The claimants, in words. */
  public String suspects() {
    return claimants.stream().map(Claimant::subject).collect(Collectors.joining(" or "));
  }

  /** What the run itself refuted, or else what a tour of the given weight does. */
  static Optional<Refutation> of(TrialRow row, Optional<BigDecimal> bestTour) {
    return row.outcome()
        .flatMap(
            outcome ->
                byTheRun(outcome, row)
                    .or(
                        () ->
                            bestTour
                                .flatMap(best -> evidence(outcome, best))
                                .map(
                                    evidence ->
                                        new Refutation(Claimant.of(row), Optional.of(evidence)))));
  }

  private static Optional<Refutation> byTheRun(Outcome outcome, TrialRow row) {
    List<Audit.Finding> findings = outcome.audit().refuted();
    return findings.stream()
        .findFirst()
        .map(
            first ->
                new Refutation(
                    findings.stream()
                        .map(finding -> Claimant.of(finding.kind(), finding.id(), row))
                        .toList(),
                    Optional.of(first.reason())));
  }

  private static Optional<String> evidence(Outcome outcome, BigDecimal best) {
    String known = ", but a tour of " + best.toPlainString() + " is known";
    return outcome
        .guarantee()
        .filter(claim -> Claim.of(claim, outcome.weight()).isRefutedBy(best))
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
                    .filter(bound -> Claim.ofBound(bound).isRefutedBy(best))
                    .map(
                        bound ->
                            "the trial claims the lower bound " + bound.toPlainString() + known));
  }
}

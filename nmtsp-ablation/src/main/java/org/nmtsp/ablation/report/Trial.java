package org.nmtsp.ablation.report;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;

/**
 * A row, and the weight that its gap is measured against.
 *
 * @param reference the best known weight, or else the lightest tour of the instance in any row
 */
record Trial(TrialRow row, Optional<BigDecimal> reference) {
  /** Every algorithm pays for this phase, so comparisons leave it out. */
  static final String BOUND_PHASE = "bound";

  /** Times are compared as logarithms, and no clock is good for less. */
  private static final double LEAST_SECONDS = 1e-6;

  static List<Trial> of(List<TrialRow> rows) {
    Map<String, BigDecimal> lightest = new HashMap<>();
    for (TrialRow row : rows) {
      row.outcome()
          .ifPresent(outcome -> lightest.merge(row.instance(), outcome.weight(), BigDecimal::min));
    }
    return rows.stream()
        .map(
            row ->
                new Trial(
                    row, row.best().or(() -> Optional.ofNullable(lightest.get(row.instance())))))
        .toList();
  }

  /** Two zeros are in the ratio 1. Anything else over zero is infinite. */
  static double ratio(BigDecimal weight, BigDecimal base) {
    return weight.compareTo(base) == 0 ? 1 : weight.doubleValue() / base.doubleValue();
  }

  /** What two trials must share to be compared. */
  record Problem(String instance, long seed) {}

  Problem problem() {
    return new Problem(row.instance(), row.seed());
  }

  boolean finished() {
    return row.outcome().isPresent();
  }

  /** Only for a finished trial, like all that follows. */
  Outcome outcome() {
    return row.outcome().orElseThrow();
  }

  double ratioToReference() {
    return ratio(outcome().weight(), reference.orElseThrow());
  }

  double ratioToBound() {
    return ratio(outcome().weight(), outcome().lowerBound());
  }

  /** The time without the lower bound's phase. */
  double seconds() {
    return Math.max(
        LEAST_SECONDS, outcome().seconds() - outcome().phases().getOrDefault(BOUND_PHASE, 0.0));
  }
}

package org.nmtsp.ablation.report.compare;

import java.util.Comparator;
import java.util.List;
import org.nmtsp.ablation.report.stats.Significance;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;

/**
 * A negative control against the real extension that it loses to most often.
 *
 * @param pairs those that both finished, whatever decided them
 * @param worse those of them in which the control's tour is the heavier
 * @param weight the control's weight over the rival's
 */
public record ControlCheck(
    String axis, Arm control, Arm rival, int pairs, long worse, Effect.Estimate weight) {
  public static List<ControlCheck> of(Evidence evidence) {
    return evidence.design().controls().stream()
        .flatMap(
            control ->
                evidence.arm(control.axes()).stream()
                    .flatMap(
                        own ->
                            control.rivals().stream()
                                .flatMap(axes -> evidence.arm(axes).stream())
                                .map(rival -> of(control.axis(), own, rival))
                                .max(
                                    Comparator.comparing(ControlCheck::passes)
                                        .thenComparingLong(ControlCheck::worse))
                                .stream()))
        .toList();
  }

  private static ControlCheck of(String axis, Arm control, Arm rival) {
    List<Pair> pairs = Pair.of(axis, rival.finished(), control.finished());
    return new ControlCheck(
        axis,
        control,
        rival,
        pairs.size(),
        pairs.stream()
            .filter(pair -> Measure.WEIGHT.logRatio(pair.changed(), pair.base()) > 0)
            .count(),
        Effect.Estimate.of(Samples.of(pairs, Measure.WEIGHT)));
  }

  /** Whether the control is worse in more than half of the pairs. */
  public boolean isMostlyWorse() {
    return 2 * worse > pairs;
  }

  /**
   * A slot that only adds noise is mostly worse in up to half of all studies, so that is too
   * little.
   */
  public boolean passes() {
    return isMostlyWorse()
        && (weight.wins() == 0 || (weight.p() < Significance.LEVEL && weight.factor().mean() > 1));
  }
}

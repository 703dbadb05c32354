package org.nmtsp.ablation.report.compare;

import java.math.BigDecimal;
import java.util.Locale;
import org.nmtsp.ablation.report.trial.Trial;

/** What two trials are compared in. Less is better. */
public enum Measure {
  WEIGHT,
  TIME;

  /** The logarithm of one trial's value over another's, if both count. */
  double logRatio(Trial trial, Trial base) {
    return this == TIME
        ? Math.log(trial.seconds()) - Math.log(base.seconds())
        : logRatio(trial.outcome().weight(), base.outcome().weight());
  }

  /** From the exact difference, so that no two weights tie by rounding, and swapping negates it. */
  private static double logRatio(BigDecimal weight, BigDecimal base) {
    BigDecimal difference = weight.subtract(base);
    return difference.signum() == 0
        ? 0
        : difference.signum()
            * Math.log1p(difference.abs().doubleValue() / weight.min(base).doubleValue());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

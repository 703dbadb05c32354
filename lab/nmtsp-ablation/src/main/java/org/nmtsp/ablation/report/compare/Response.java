package org.nmtsp.ablation.report.compare;

import java.util.Locale;
import org.nmtsp.ablation.report.trial.Trial;

/** Something that may grow with a {@link Variable}. */
public enum Response {
  TIME,
  GUESSES,
  GAP;

  /** Whether a trial has a value, or a lower bound on one. A small case is not the algorithm's. */
  public boolean isKnown(Trial trial) {
    return trial.smallCase().isEmpty()
        && !trial.setAside()
        && switch (this) {
          case TIME -> trial.timed();
          case GUESSES -> trial.search().isPresent();
          case GAP -> trial.finished() && Double.isFinite(trial.ratioToReference());
        };
  }

  /** The value on the scale of means and fits: the logarithm of a cost, or the gap in percent. */
  public double position(Trial trial) {
    return switch (this) {
      case TIME -> Math.log(1000 * trial.seconds());
      case GUESSES -> Math.log((double) Math.max(1, trial.search().orElseThrow().guesses()));
      case GAP -> 100 * (trial.ratioToReference() - 1);
    };
  }

  /** From that scale to milliseconds, guesses or percent. */
  public double value(double position) {
    return this == GAP ? position : Math.exp(position);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

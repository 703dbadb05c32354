package org.nmtsp.core.run;

import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;

/**
 * Orders the steps of a run, and shares its budget among them. An algorithm that implements this
 * conducts its own runs. Any other gets the {@link PlainSchedule}.
 */
public interface Schedule {
  /** Takes steps until the run has its answer, and returns the construction to report. */
  Construction conduct(Run run);

  /** The guarantee to report, where {@code built} is in terms of the user's instance. */
  default Optional<Guarantee> guarantee(Construction built, boolean provenOptimal) {
    return built.guarantee();
  }
}

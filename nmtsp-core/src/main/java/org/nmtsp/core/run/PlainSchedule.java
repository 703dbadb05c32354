package org.nmtsp.core.run;

import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;

/** Constructs, bounds, and improves if the user named an improver. */
public final class PlainSchedule implements Schedule {
  /** It has no state. */
  public PlainSchedule() {}

  @Override
  public Construction conduct(Run run) {
    return steps(run, true);
  }

  /** The same tour, for a caller that has no use for a lower bound. */
  public static Construction withoutBound(Run run) {
    return steps(run, false);
  }

  private static Construction steps(Run run, boolean bounds) {
    Context context = run.context();
    boolean improves = run.improves(false);
    // Without a time limit a share scales the work, which the improver must not change.
    Construction built =
        run.construct(context.share(improves && context.budget().isLimited() ? 0.7 : 0.9));
    if (bounds) {
      run.bound(context.share(improves ? 0.3 : 1));
    }
    if (improves && !run.isOptimal()) {
      run.improveLast();
    }
    return built;
  }
}

package org.nmtsp.core.run;

import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;

/** Constructs, bounds, and improves if the user named an improver. */
public final class PlainSchedule implements Schedule {
  /** It has no state. */
  public PlainSchedule() {}

  @Override
  public Construction conduct(Run run) {
    Context context = run.context();
    boolean improves = run.improves(false);
    // Without a time limit a share scales the work, which the improver must not change.
    Construction built =
        run.construct(context.share(improves && context.budget().isLimited() ? 0.7 : 0.9));
    run.bound(context.share(improves ? 0.3 : 1));
    if (improves && !run.isOptimal()) {
      run.improve(context);
    }
    return built;
  }
}

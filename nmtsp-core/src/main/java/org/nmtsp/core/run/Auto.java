package org.nmtsp.core.run;

import jakarta.inject.Inject;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;

/**
 * Bounds, constructs with the {@link StrongestGuarantee}, improves, and tries to prove. Under a
 * time limit a locally optimal tour comes before the scans that a guarantee needs.
 */
@Id(
    value = Settings.AUTO,
    description = "Takes the strongest guarantee in reach, then improves and bounds its tour")
final class Auto implements TspAlgorithm {
  /** Up to this size a proof seldom needs more than a locally optimal tour to start from. */
  private static final int MOST_FOR_QUICK_TOUR = 250;

  /** About what the improver needs to find an optimal tour. */
  private static final double SECONDS_PER_VERTEX = 0.0018;

  private final StrongestGuarantee strongest;

  @Inject
  Auto(StrongestGuarantee strongest) {
    this.strongest = strongest;
  }

  @Override
  public boolean takesDirectedTables() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    return strongest.solve(graph, context);
  }

  static Construction conduct(Run run) {
    Context context = run.context();
    boolean improves = run.improves(true);
    run.bound(context.share(0.35));
    if (improves && (context.budget().isLimited() || isSmall(run))) {
      run.secure(context.share(0.5));
    }
    Construction built = construct(run, context.share(improves ? 0.3 : 0.9));
    run.bound(context.share(improves ? 0.3 : 1));
    if (improves && !run.isOptimal() && !context.expired()) {
      improveAndProve(run);
    }
    return built;
  }

  private static Construction construct(Run run, Context share) {

    return run.reduction()
        .obstacleToRatios()
        .map(
            obstacle ->
                run.nearestNeighbor(
                    "The nearest-neighbour tour as a start, because the paper's ratios do not hold"
                        + " for "
                        + obstacle
                        + "."))
        .orElseGet(() -> run.construct(share));
  }

  private static boolean isSmall(Run run) {
    return run.reduction().graph().size() <= MOST_FOR_QUICK_TOUR;
  }

  private static void improveAndProve(Run run) {
    Context context = run.context();
    if (context.budget().isLimited()) {
      takeTurns(run);
    } else if (isSmall(run)) {
      if (!run.prove(context)) {
        run.improve(context);
      }
    } else {
      run.improve(context);
      run.prove(context);
    }
  }

  /**
   * Under a time limit either would take all the time. The proof gets what the improver can spare,
   * and the improver a second turn in case its first tour is what holds the proof up.
   */
  private static void takeTurns(Run run) {
    Context context = run.context();
    double needed = SECONDS_PER_VERTEX * run.reduction().graph().size();
    if (context.budget().secondsLeft() > 1.5 * needed) {
      if (!isSmall(run)) {
        run.improve(context.share(Math.min(1, needed / context.budget().secondsLeft())));
      }
      if (run.prove(context.share(0.6))) {
        return;
      }
      run.improve(context.share(Math.min(0.5, 2 * needed / context.budget().secondsLeft())));
      if (run.prove(context)) {
        return;
      }
    }
    if (!context.expired()) {
      run.improve(context);
    }
  }
}

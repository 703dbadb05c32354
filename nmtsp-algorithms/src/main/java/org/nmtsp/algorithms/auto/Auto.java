package org.nmtsp.algorithms.auto;

import jakarta.inject.Inject;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.run.Run;
import org.nmtsp.core.run.Schedule;

/**
 * Bounds, constructs with the {@link StrongestGuarantee}, improves, and tries to prove. Under a
 * time limit a locally optimal tour comes before the scans that a guarantee needs.
 */
@Id(
    value = Settings.AUTO,
    description = "Takes the strongest guarantee in reach, then improves and bounds its tour")
final class Auto implements TspAlgorithm, Schedule {
  /** Above this size a proof is too unlikely to take time from the improver. */
  private static final int MOST_TO_PROVE = 400;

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

  @Override
  public Construction conduct(Run run) {
    Context context = run.context();
    boolean improves = run.improves(true);
    run.bound(context.share(0.35));
    if (improves && context.budget().isLimited()) {
      run.secure(context.share(0.5));
    }
    Construction built = construct(run, context.share(improves ? 0.3 : 0.9));
    run.bound(context.share(improves ? 0.3 : 1));
    if (improves && !run.isOptimal() && !context.expired()) {
      improveAndProve(run);
    }
    return built;
  }

  @Override
  public Optional<Guarantee> guarantee(Construction built, boolean provenOptimal) {
    return provenOptimal ? Optional.of(Guarantee.OPTIMAL) : built.guarantee();
  }

  private static Construction construct(Run run, Context share) {
    Reduction reduction = run.reduction();
    return reduction.offset() == 0
        ? run.construct(share)
        : run.nearestNeighbor(
            "The nearest-neighbour tour as a start, because the paper's ratios do not hold for "
                + (reduction.directed() ? "a directed table." : "a path with one fixed end."));
  }

  /**
   * With a time limit the improver would take it all, so it gets a second before the proof, and the
   * rest after.
   */
  private static void improveAndProve(Run run) {
    Context context = run.context();
    if (run.reduction().graph().size() > MOST_TO_PROVE) {
      run.improve(context);
      return;
    }
    boolean limited = context.budget().isLimited();
    run.improve(
        limited ? context.share(Math.min(0.3, 1 / context.budget().secondsLeft())) : context);
    if (!run.prove(context.share(0.6)) && limited) {
      run.improve(context);
    }
  }
}

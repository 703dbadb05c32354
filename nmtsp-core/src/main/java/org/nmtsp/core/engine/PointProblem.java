package org.nmtsp.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.points.GreedyTour;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.reduce.PointReduction;
import org.nmtsp.core.reduce.Reduction;

/**
 * Points without a matrix. In each round the improver works on the tour, while the bound takes more
 * steps.
 */
final class PointProblem implements Problem {
  private static final int DEFAULT_ROUNDS = 5;
  private static final int MOST_ROUNDS = 1000;

  private final PointReduction reduction;
  private final PointGraph graph;
  private final Ascent ascent;

  private PointProblem(PointReduction reduction) {
    this.reduction = reduction;
    graph = reduction.graph();
    ascent = Ascent.onNearest(graph);
  }

  /** Empty if the instance is no points, or if the run is to make their matrix. */
  static Optional<Problem> of(
      Instance instance, Route route, Supplier<Optional<String>> matrixUser) {
    if (!(instance.graph() instanceof PointGraph points)) {
      return Optional.empty();
    }
    Optional<String> user = matrixUser.get();
    if (user.isPresent() && !points.allowsMatrix()) {
      throw points.noMatrix(user.get());
    }
    return user.isPresent()
        ? Optional.empty()
        : PointReduction.of(instance, route).map(PointProblem::new);
  }

  @Override
  public Reduction reduction() {
    return reduction;
  }

  @Override
  public Construction start(Incumbent incumbent, String reason, Context context) {
    Tour tour = reduction.fitted(graph.quickTour(context).toArray());
    incumbent.offer(tour, Incumbent.REGIONS);
    return Construction.of(tour, Optional.empty(), "The order of the regions, " + reason + ".");
  }

  @Override
  public Ascent ascent(Context context) {
    return ascent;
  }

  @Override
  public boolean usesOracles() {
    return false;
  }

  @Override
  public int rounds(Workshop shop) {
    return shop.goal() == Workshop.Goal.GUARANTEE
        ? 1
        : shop.timed().budget().isLimited() ? MOST_ROUNDS : DEFAULT_ROUNDS;
  }

  @Override
  public List<Task> tasks(Workshop shop, Task offers) {
    Incumbent incumbent = shop.incumbent();
    if (!incumbent.hasTour()) {
      start(incumbent, "as a start", shop.timed());
    }
    Task greedy =
        (quantum, turn) -> {
          if (quantum == Engine.FIRST_QUANTUM && shop.goal() != Workshop.Goal.IMPROVEMENT) {
            incumbent.offer(
                reduction.fitted(GreedyTour.of(graph, turn).toArray()), Incumbent.GREEDY);
          }
        };
    if (shop.goal() == Workshop.Goal.GUARANTEE) {
      return List.of(greedy, (quantum, turn) -> incumbent.raise(ascent.finish(turn)));
    }
    List<Consumer<Context>> sideBySide =
        List.of(new PointImproving(graph, shop)::advance, this::bound);
    return List.of(
        greedy,
        (quantum, turn) -> {
          try {
            turn.timed(
                    "improve",
                    () -> Parallel.map(turn.threads(), sideBySide, task -> apart(task, turn)))
                .forEach(turn.budget()::book);
          } finally {
            ascent.best().ifPresent(incumbent::raise);
          }
        });
  }

  /** Each task counts its own work, so that the other does not change its course. */
  private static long apart(Consumer<Context> task, Context turn) {
    Budget own = turn.budget().withOwnWork();
    try {
      task.accept(turn.withBudget(own));
    } catch (OutOfTimeException expected) {
      // The tour so far stands, as does the last bound over all pairs.
    }
    return own.work();
  }

  private void bound(Context turn) {
    if (!ascent.isDone()) {
      ascent.step(turn);
    }
  }
}

package org.nmtsp.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.reduce.PointReduction;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.tree.EulerTour;

/**
 * Points without a matrix. In each round the improver passes over windows of the tour, while the
 * bound takes more steps.
 */
final class PointProblem implements Problem {
  private static final int DEFAULT_ROUNDS = 4;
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
    Task first =
        (quantum, turn) -> {
          if (incumbent.oneTree().isEmpty()) {
            ascent.step(turn);
            OneTree tree = ascent.best().orElseThrow();
            incumbent.raise(tree);
            incumbent.offer(
                reduction.fitted(EulerTour.around(graph.size(), tree.edges())),
                Incumbent.AROUND_A_TREE);
          }
        };
    if (shop.goal() == Workshop.Goal.GUARANTEE) {
      return List.of(first, (quantum, turn) -> incumbent.raise(ascent.finish(turn)));
    }
    WindowPasses windows = new WindowPasses(graph, shop);
    return List.of(
        first,
        (quantum, turn) -> {
          turn.timed(
              "improve",
              () ->
                  Parallel.map(
                      turn.threads(),
                      List.<Consumer<Context>>of(windows::advance, this::bound),
                      task -> {
                        task.accept(turn);
                        return task;
                      }));
          ascent.best().ifPresent(incumbent::raise);
        });
  }

  private void bound(Context turn) {
    try {
      if (!ascent.isDone()) {
        ascent.step(turn);
      }
    } catch (OutOfTimeException expected) {
      // The last bound over all pairs stands.
    }
  }
}

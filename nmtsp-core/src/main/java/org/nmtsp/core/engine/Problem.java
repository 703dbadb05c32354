package org.nmtsp.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.reduce.Reduction;

/**
 * A kind of problem, as the solver and the engine see it. Its {@link Reduction} has the graph and
 * takes answers back to the user's numbers; that part stands apart, as the verifier may know
 * nothing that searches. The rest is what suits that graph.
 */
public interface Problem {
  /**
   * The problem of an instance.
   *
   * @param matrixUser tells what needs a matrix in this run, if anything does
   */
  static Problem of(
      Instance instance, Route route, Supplier<Optional<String>> matrixUser, Monitor monitor) {
    return PointProblem.of(instance, route, matrixUser)
        .orElseGet(() -> TableProblem.of(instance, route, monitor));
  }

  /** The closed tour of a matrix. */
  static Problem of(MatrixGraph graph) {
    return TableProblem.of(Instance.of("the matrix", graph), Route.TOUR, Monitor.SILENT);
  }

  Reduction reduction();

  /**
   * Refuses settings, or an algorithm, that cannot serve this problem.
   *
   * @throws org.nmtsp.api.InputException with the reason
   */
  default void admit(Settings settings, Supplier<TspAlgorithm> algorithm) {}

  /** The graph that a named algorithm gets. */
  default Arena arena(TspAlgorithm algorithm) {
    return arena(algorithm.takesArcs());
  }

  /** The graph that an algorithm gets: the user's own arcs if it takes those and they are plain. */
  default Arena arena(boolean takesArcs) {
    return takesArcs && reduction().hasPlainArcs()
        ? Arena.ofArcs(reduction())
        : Arena.of(reduction().graph());
  }

  /**
   * Offers the tour of last resort, which takes next to no time, and gives it with the reason for
   * it.
   */
  Construction start(Incumbent incumbent, String reason, Context context);

  /** The run's one ascent of the bound. */
  Ascent ascent(Context context);

  /** The tasks of each round, in the order of their turns. */
  List<Task> tasks(Workshop shop, Task offers);

  /** All that the time allows, or without a limit a number that the size decides. */
  int rounds(Workshop shop);

  /** Whether its tasks include the offers of algorithms. */
  boolean usesOracles();
}

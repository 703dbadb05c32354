package org.nmtsp.exact.violating;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/** Measures q once in a run. Out of time or work, it gives proved bounds and its best set. */
@Id(
    value = TriangleParameters.Q,
    description = "The fewest vertices whose removal leaves a metric graph")
public final class MinimumViolatingSet implements Parameter {
  private static final int POOL_CAPACITY = 1 << 20;

  /** Some seconds' worth. A unit is about one visit to an edge. */
  private static final long WORK = 400_000_000;

  private record Known(Measurement q) {}

  @Inject
  MinimumViolatingSet() {}

  @Override
  public Optional<String> whyNever(int n, BigDecimal value) {
    return Optional.of("any two vertices are metric, so q is at most n - 2")
        .filter(any -> value.intValue() > Math.max(0, n - 2));
  }

  @Override
  public Measurement measure(Graph graph, Context context) {
    return context
        .once(
            graph,
            Known.class,
            () ->
                new Known(
                    context.timed(
                        "parameter",
                        () -> measure(graph, POOL_CAPACITY, effort(context.budget()), context))))
        .q();
  }

  /** Time if the run has a limit, and else a count of work that no clock affects. */
  static Budget effort(Budget budget) {
    return budget.withWork(budget.isLimited() ? Long.MAX_VALUE : (long) (WORK * budget.effort()));
  }

  /** Measures q with at most {@code capacity} triangles in the pool. */
  static Measurement measure(Graph graph, int capacity, Budget effort, Context context) {
    int[] suspects;
    boolean fits;
    try {
      TriangleCensus census = TriangleCensus.of(graph, context.share(0.75));
      suspects = census.badVertices().toArray();
      fits = census.violatingTriangles() <= capacity;
    } catch (OutOfTimeException e) {
      // The census only narrows the search: a sweep proves its own set, however early it stops.
      suspects = IntStream.range(0, graph.size()).toArray();
      fits = false;
    }
    // A copy of most of the matrix would cost more than it saves.
    int[] vertices =
        suspects.length > graph.size() / 2 ? IntStream.range(0, graph.size()).toArray() : suspects;
    LazySearch search =
        new LazySearch(MatrixGraph.of(graph).induced(vertices), capacity, effort, context);
    int[] set = search.run(fits).stream().map(v -> vertices[v]).toArray();
    return Measurement.between(search.lower(), set.length).withViolatingSet(set);
  }
}

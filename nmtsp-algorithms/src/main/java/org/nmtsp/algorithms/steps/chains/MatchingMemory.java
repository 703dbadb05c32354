package org.nmtsp.algorithms.steps.chains;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Matchings;

/** The matchings of one search. Most guesses share their odd vertices with many others. */
public final class MatchingMemory {
  /** The remembered problems have at most so many vertices in all. */
  private static final long MOST_VERTICES = 4_000_000;

  /** Two vertices, and the weight that stands in for that of their edge. */
  record Link(int from, int to, long weight) {}

  private record Problem(ImmutableIntArray vertices, List<Link> links) {}

  private final MatrixGraph graph;
  private final MatchingOracle matcher;
  private final Cache<Problem, int[]> mates =
      CacheBuilder.newBuilder()
          .maximumWeight(MOST_VERTICES)
          .<Problem, int[]>weigher((problem, mate) -> 32 + mate.length)
          .build();

  public MatchingMemory(MatrixGraph graph, MatchingOracle matcher) {
    this.graph = graph;
    this.matcher = matcher;
  }

  /** The oracle's perfect matching on an even number of vertices. */
  public Edges on(int[] vertices, Context context) {
    return on(vertices, List.of(), context);
  }

  /** The same, with other weights for some disjoint pairs of those vertices. */
  Edges on(int[] vertices, List<Link> links, Context context) {
    Problem problem = new Problem(ImmutableIntArray.copyOf(vertices), links);
    try {
      // Threads share one call, so that the booked work does not depend on their number.
      return Matchings.edges(
          vertices, mates.get(problem, () -> matcher.match(auxiliary(vertices, links), context)));
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private MatrixGraph auxiliary(int[] vertices, List<Link> links) {
    int[] partner = new int[graph.size()];
    long[] weight = new long[graph.size()];
    Arrays.fill(partner, -1);
    for (Link link : links) {
      partner[link.from()] = link.to();
      partner[link.to()] = link.from();
      weight[link.from()] = link.weight();
      weight[link.to()] = link.weight();
    }
    return MatrixGraph.tabulate(
        vertices.length,
        graph.scale(),
        (i, j) ->
            partner[vertices[i]] == vertices[j]
                ? weight[vertices[i]]
                : graph.weight(vertices[i], vertices[j]));
  }
}

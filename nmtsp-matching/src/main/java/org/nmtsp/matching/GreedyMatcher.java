package org.nmtsp.matching;

import static com.google.common.base.Preconditions.checkArgument;

import jakarta.inject.Inject;
import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;

/**
 * Takes the lightest edge between exposed vertices until none is left. It has no constant ratio,
 * even on a metric. Following chains of nearest neighbours finds these edges in O(n^2), unsorted.
 */
@Id(value = "greedy", description = "Lightest free edge first; fast, with no ratio")
final class GreedyMatcher implements MatchingOracle {
  @Inject
  GreedyMatcher() {}

  @Override
  public int[] match(Graph graph, Context context) {
    return complete(graph, emptyMatching(graph));
  }

  /** The matching with no edge, on a graph that has a perfect one. */
  static int[] emptyMatching(Graph graph) {
    checkArgument(
        graph.size() % 2 == 0,
        "a perfect matching needs an even number of vertices, not %s",
        graph.size());
    int[] mate = new int[graph.size()];
    Arrays.fill(mate, -1);
    return mate;
  }

  /** Matches the exposed vertices in place. */
  static int[] complete(Graph graph, int[] mate) {
    // Weights fall strictly along the chain, so it never meets itself.
    int[] chain = new int[mate.length];
    for (int start = 0; start < mate.length; start++) {
      int length = 0;
      while (mate[start] < 0) {
        if (length == 0) {
          chain[length++] = start;
        }
        int u = chain[length - 1];
        int previous = length > 1 ? chain[length - 2] : -1;
        int v = nearestExposed(graph, mate, u, previous);
        if (v == previous) {
          mate[u] = v;
          mate[v] = u;
          length -= 2;
        } else {
          chain[length++] = v;
        }
      }
    }
    return mate;
  }

  private static int nearestExposed(Graph graph, int[] mate, int u, int preferred) {
    int best = preferred;
    long least = preferred < 0 ? Long.MAX_VALUE : graph.weight(u, preferred);
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] < 0 && v != u && graph.weight(u, v) < least) {
        least = graph.weight(u, v);
        best = v;
      }
    }
    return best;
  }
}

package org.nmtsp.algorithms.chains;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The shortest paths in the graph H of one guess. H has the chains' edges, and every edge from a
 * good vertex to another or to a chain's end.
 *
 * <p>No path from a good vertex is lighter than its edge. So a shortest path stays in one chain, or
 * else it goes to an end, crosses by one edge or one bypass, and goes on from an end.
 */
final class ChainClosure {
  private final Split split;
  private final MatrixGraph graph;
  private final Bypasses bypasses;

  /** The chain of each vertex, and its position there. A good vertex is a chain of its own. */
  private final int[][] chain;

  private final int[] position;

  /** What a vertex's chain weighs up to it. */
  private final long[] offset;

  /** Where a shortest path from a vertex may leave its chain: both ends, or itself if it is one. */
  private final int[][] exits;

  ChainClosure(Split split, Bypasses bypasses, BadChains chains) {
    this.split = split;
    this.bypasses = bypasses;
    graph = split.graph();
    chain = new int[split.size()][];
    Arrays.setAll(chain, v -> new int[] {v});
    exits = chain.clone();
    position = new int[split.size()];
    offset = new long[split.size()];
    chains.stream().forEach(this::add);
  }

  private void add(int[] vertices) {
    int last = vertices.length - 1;
    chain[vertices[0]] = vertices;
    for (int i = 1; i <= last; i++) {
      int v = vertices[i];
      chain[v] = vertices;
      position[v] = i;
      offset[v] = offset[vertices[i - 1]] + graph.weight(vertices[i - 1], v);
      if (i < last) {
        exits[v] = new int[] {vertices[0], vertices[last]};
      }
    }
  }

  /**
   * The closure, as an oracle may receive it. A path along a chain can outweigh what a graph may
   * hold. It then counts as that limit, which leaves a metric.
   */
  MatrixGraph metric() {
    long limit = limit(split.size());
    return MatrixGraph.tabulateSymmetric(
        split.size(), graph.scale(), (u, v) -> Math.min(limit, distance(u, v)));
  }

  /** The largest weight of which any sum of 4n fits a long. */
  static long limit(int n) {
    return 4 * MatrixGraph.weightLimit(n);
  }

  /**
   * The closed walk in H that passes these vertices in their order, by shortest paths. They may be
   * any of the vertices, but the first is good. The walk does not repeat it at its end.
   */
  int[] walk(int... order) {
    checkArgument(!split.isBad(order[0]), "the walk must start at a good vertex");
    ImmutableIntArray.Builder walk = ImmutableIntArray.builder().add(order[0]);
    for (int i = 0; i < order.length; i++) {
      follow(order[i], order[(i + 1) % order.length], walk);
    }
    int[] closed = walk.build().toArray();
    return Arrays.copyOf(closed, Math.max(1, closed.length - 1));
  }

  /** Each vertex's first visit in a {@link #walk}. Their cycle weighs no more than the walk. */
  static int[] firstVisits(int[] walk) {
    return Arrays.stream(walk).distinct().toArray();
  }

  private long distance(int u, int v) {
    if (!split.isBad(u) && !split.isBad(v)) {
      return graph.weight(u, v);
    }
    long least = chain[u] == chain[v] ? along(u, v) : Long.MAX_VALUE;
    for (int exit : exits[u]) {
      for (int entry : exits[v]) {
        least = Math.min(least, across(u, exit, entry, v));
      }
    }
    return least;
  }

  /** Adds a shortest path from u to v, without u. */
  private void follow(int u, int v, ImmutableIntArray.Builder walk) {
    long distance = distance(u, v);
    if (chain[u] == chain[v] && along(u, v) == distance) {
      followChain(u, v, walk);
      return;
    }
    for (int exit : exits[u]) {
      for (int entry : exits[v]) {
        if (across(u, exit, entry, v) == distance) {
          followChain(u, exit, walk);
          if (needsBypass(exit, entry)) {
            walk.add(bypasses.via(exit, entry));
          }
          followChain(entry, v, walk.add(entry));
          return;
        }
      }
    }
  }

  private void followChain(int u, int v, ImmutableIntArray.Builder walk) {
    for (int i = position[u]; i != position[v]; ) {
      i += Integer.signum(position[v] - i);
      walk.add(chain[u][i]);
    }
  }

  private long along(int u, int v) {
    return Math.abs(offset[u] - offset[v]);
  }

  private long across(int u, int exit, int entry, int v) {
    return along(u, exit)
        + (needsBypass(exit, entry) ? bypasses.weight(exit, entry) : graph.weight(exit, entry))
        + along(entry, v);
  }

  private boolean needsBypass(int exit, int entry) {
    return split.isBad(exit) && split.isBad(entry);
  }
}

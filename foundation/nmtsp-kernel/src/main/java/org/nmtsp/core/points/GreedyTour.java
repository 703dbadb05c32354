package org.nmtsp.core.points;

import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;

/**
 * The greedy tour of points: edges join from the lightest on, if they keep a set of paths. Only
 * neighbours are tried, at first among all points and then among the paths' ends.
 */
public final class GreedyTour {
  private static final int WORK_PER_EDGE = 100;

  private final DisjointSets paths;
  private final int[] degree;
  private final Edges taken = new Edges();

  private GreedyTour(int n) {
    paths = new DisjointSets(n);
    degree = new int[n];
  }

  private record Known(Tour tour) {}

  /** A run finds it once. */
  public static Tour of(PointGraph graph, Context context) {
    return context.once(graph, Known.class, () -> new Known(Tour.of(find(graph, context)))).tour;
  }

  private static int[] find(PointGraph graph, Context context) {
    int n = graph.size();
    GreedyTour greedy = new GreedyTour(n);
    greedy.join(graph, IntStream.range(0, n).toArray(), context);
    while (greedy.taken.size() < n - 1) {
      int[] ends = greedy.ends();
      greedy.join(graph.induced(ends), ends, context.forgetful());
    }
    int[] ends = greedy.ends();
    greedy.taken.add(ends[0], ends[1]);
    return EulerTour.walk(n, greedy.taken);
  }

  private int[] ends() {
    return IntStream.range(0, degree.length).filter(v -> degree[v] < 2).toArray();
  }

  /** Vertex i of the part is {@code vertices[i]}. */
  private void join(PointGraph part, int[] vertices, Context context) {
    Edges edges = undisputed(part, part.neighbors(context));
    context.budget().book((long) WORK_PER_EDGE * edges.size());
    for (int e : edges.lightestFirst(part)) {
      int u = vertices[edges.from(e)];
      int v = vertices[edges.to(e)];
      if (degree[u] < 2 && degree[v] < 2 && paths.union(u, v)) {
        degree[u]++;
        degree[v]++;
        taken.add(u, v);
      }
    }
  }

  /** The edges that are among the nearest at both ends, so that no lighter one is overlooked. */
  private static Edges undisputed(PointGraph part, int[][] neighbors) {
    long[] radius = new long[neighbors.length];
    for (int u = 0; u < radius.length; u++) {
      for (int i = 0; i < Math.min(Surroundings.NEAREST, neighbors[u].length); i++) {
        radius[u] = Math.max(radius[u], part.weight(u, neighbors[u][i]));
      }
    }
    Edges all = Edges.toNeighbors(neighbors);
    Edges edges = new Edges();
    for (int e = 0; e < all.size(); e++) {
      int u = all.from(e);
      int v = all.to(e);
      if (part.weight(u, v) <= Math.min(radius[u], radius[v])) {
        edges.add(u, v);
      }
    }
    return edges;
  }
}

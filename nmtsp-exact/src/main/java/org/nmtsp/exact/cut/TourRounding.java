package org.nmtsp.exact.cut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.SkipLine;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.lp.separate.IncidenceLists;

/** Makes a tour of a fractional solution. A solution that is a tour stays that tour. */
final class TourRounding {
  private TourRounding() {}

  /** Takes edges greedily by their value, and then walks from each path to the nearest other. */
  static Tour of(MatrixGraph graph, IncidenceLists columns, double[] x) {
    int n = graph.size();
    int[] degree = new int[n];
    int[] neighborSum = new int[n];
    DisjointSets paths = new DisjointSets(n);
    for (int e :
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -x[c]))
            .toList()) {
      int u = columns.from(e);
      int v = columns.to(e);
      if (degree[u] < 2 && degree[v] < 2 && paths.union(u, v)) {
        degree[u]++;
        degree[v]++;
        neighborSum[u] += v + 1;
        neighborSum[v] += u + 1;
      }
    }
    int[] ends = IntStream.range(0, n).filter(v -> degree[v] < 2).toArray();
    boolean[] visited = new boolean[n];
    int[] order = new int[n];
    for (int count = 0; count < n; ) {
      int last = count == 0 ? ends[0] : order[count - 1];
      int v =
          Arrays.stream(ends)
              .filter(end -> !visited[end])
              .reduce((a, b) -> graph.weight(last, b) < graph.weight(last, a) ? b : a)
              .orElseThrow();
      for (int previous = -1; v >= 0; ) {
        visited[v] = true;
        order[count++] = v;
        int next = neighborSum[v] - (previous + 1) - 1;
        previous = v;
        v = next;
      }
    }
    Tour tour = Tour.of(order);
    // Joining the paths may have taken edges that stand for no route.
    return SkipLine.of(graph).map(line -> line.encode(line.decode(tour))).orElse(tour);
  }
}

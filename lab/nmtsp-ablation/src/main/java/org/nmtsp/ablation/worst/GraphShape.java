package org.nmtsp.ablation.worst;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleParameters;

/**
 * Turns a network's links into a complete graph that is metric but for its first few vertices.
 *
 * @param bad how many vertices may lie in violating triangles
 * @param hubs if so, one of them is enough for a triangle to violate, and q is at most {@code bad};
 *     if not, it takes three, and p is at most {@code bad}
 */
record GraphShape(int bad, boolean hubs, boolean directed) {
  /** The shape that holds every graph within the limit, or a random one for another parameter. */
  static GraphShape within(
      String parameter, BigDecimal most, int n, boolean directed, Random random) {
    // With fewer than three good vertices an exact oracle answers in the algorithm's place.
    int bad = most.min(BigDecimal.valueOf(n - 3L)).intValue();
    if (parameter.equals(TriangleParameters.P)
        || parameter.equals(TriangleParameters.Q)
        || most.signum() == 0) {
      return new GraphShape(bad, parameter.equals(TriangleParameters.Q), directed);
    }
    return new GraphShape(1 + random.nextInt(n / 2), random.nextBoolean(), directed);
  }

  MatrixGraph graph(int[][] links) {
    int n = links.length;
    int[][] weights = shortestPaths(links, hubs ? bad : 0);
    for (int b = 0; b < bad; b++) {
      for (int v = b + 1; v < (hubs ? n : bad); v++) {
        weights[b][v] =
            hubs ? linkOrPath(links[b][v], weights[b][v]) : capped(links, weights, b, v);
        weights[v][b] =
            hubs ? linkOrPath(links[v][b], weights[v][b]) : capped(links, weights, v, b);
      }
    }
    return directed
        ? MatrixGraph.tabulate(n, 0, (u, v) -> weights[u][v])
        : MatrixGraph.tabulateSymmetric(n, 0, (u, v) -> weights[u][v]);
  }

  private static int linkOrPath(int link, int path) {
    return link == Network.ABSENT ? path : link;
  }

  /** A link between bad vertices may exceed any detour but one through a good vertex. */
  private int capped(int[][] links, int[][] weights, int b, int c) {
    int weight = links[b][c];
    for (int good = bad; good < links.length; good++) {
      weight = Math.min(weight, weights[b][good] + weights[good][c]);
    }
    return weight;
  }

  /** The lengths of the shortest paths that pass no vertex below {@code first}. */
  static int[][] shortestPaths(int[][] links, int first) {
    int[][] lengths = Arrays.stream(links).map(int[]::clone).toArray(int[][]::new);
    for (int via = first; via < links.length; via++) {
      for (int[] row : lengths) {
        for (int v = 0; v < links.length; v++) {
          row[v] = Math.min(row[v], row[via] + lengths[via][v]);
        }
      }
    }
    return lengths;
  }
}

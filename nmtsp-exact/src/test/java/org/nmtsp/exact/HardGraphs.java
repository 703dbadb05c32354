package org.nmtsp.exact;

import java.util.SplittableRandom;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.TinyGraphs;

/** Seeded graphs that make an exact search work. */
public final class HardGraphs {
  private HardGraphs() {}

  /**
   * Ties, zeros and weak bounds, in half of the cases at the largest legal weights with noise in
   * the last place.
   */
  public static MatrixGraph draw(int n, SplittableRandom random) {
    return draw(n, 4 * MatrixGraph.weightLimit(n), random);
  }

  /** The same with another largest weight. */
  public static MatrixGraph draw(int n, long largest, SplittableRandom random) {
    MatrixGraph small =
        MatrixGraph.of(
            switch (random.nextInt(3)) {
              case 0 -> TinyGraphs.arbitrary(n, random);
              case 1 -> TinyGraphs.fewViolators(n, 3, random);
              default -> triangles(n, random);
            });
    if (random.nextBoolean()) {
      return small;
    }
    long factor = (largest - 2) / Math.max(1, small.maxWeight());
    return MatrixGraph.tabulate(n, 0, (u, v) -> factor * small.weight(u, v) + (u * v + u + v) % 3);
  }

  /**
   * Triangles joined by a cheap matching, on which the relaxation takes half of each triangle's
   * edges.
   */
  public static Graph triangles(int n, SplittableRandom random) {
    int[] place = TinyGraphs.shuffled(n, random);
    return MatrixGraph.tabulate(
        n,
        0,
        (u, v) ->
            (place[u] / 2 == place[v] / 2 ? 0 : u / 3 == v / 3 ? 100 : 300)
                + place[u] * place[v] % 7);
  }
}

package org.nmtsp.core.graph;

import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Graph;

/** Looks for the pair of a table whose two directions differ most. */
final class Asymmetry {
  private Asymmetry() {}

  static Optional<int[]> largest(Graph graph) {
    if (graph instanceof MatrixGraph matrix && matrix.isKnownSymmetric()) {
      return Optional.empty();
    }
    int[] pair = new int[2];
    long[] most = {0};
    Graphs.forEachPair(
        graph.size(),
        (u, v) -> {
          long difference =
              graph.isMissing(u, v) != graph.isMissing(v, u)
                  ? Long.MAX_VALUE
                  : Math.abs(graph.weight(u, v) - graph.weight(v, u));
          if (difference > most[0]) {
            most[0] = difference;
            pair[0] = u;
            pair[1] = v;
          }
        });
    if (most[0] > 0) {
      return Optional.of(pair);
    }
    return graph instanceof MatrixGraph matrix
        ? matrix.given().flatMap(Asymmetry::hidden)
        : Optional.empty();
  }

  /** The same for differences that the working weights hide. */
  private static Optional<int[]> hidden(GivenNumbers given) {
    int[] pair = new int[2];
    BigDecimal[] most = {BigDecimal.ZERO};
    Graphs.forEachPair(
        given.cells().size(),
        (u, v) -> {
          if (!given.isSameBothWays(u, v)) {
            BigDecimal difference = given.weight(u, v).subtract(given.weight(v, u)).abs();
            if (difference.compareTo(most[0]) > 0) {
              most[0] = difference;
              pair[0] = u;
              pair[1] = v;
            }
          }
        });
    return most[0].signum() == 0 ? Optional.empty() : Optional.of(pair);
  }
}

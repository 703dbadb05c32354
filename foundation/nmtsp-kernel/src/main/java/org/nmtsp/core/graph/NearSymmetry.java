package org.nmtsp.core.graph;

import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;

/**
 * Tables whose directions differ only by the error of floating point, as {@code 1 - corrcoef(X)}
 * does. Such a table is <i>evened</i>: a pair's working weight is that of its lighter direction. So
 * it is searched as a symmetric one, and every bound holds for the given numbers both ways.
 */
public final class NearSymmetry {
  /**
   * Directions may differ by this part of their size plus the mean weight to a nearest place. No
   * tour of n places weighs less than n such means, so evening takes at most twice this part off
   * it.
   */
  private static final double NOISE = 1e-10;

  private interface Estimates {
    double between(int u, int v);
  }

  private NearSymmetry() {}

  /** Whether a table is asymmetric by noise alone. Whole numbers have none. */
  public static boolean holdsFor(Graph graph) {
    if (!(graph instanceof MatrixGraph table)
        || !hasDecimals(table)
        || table.mostAsymmetricPair().isEmpty()) {
      return false;
    }
    int n = table.size();
    Estimates given = estimates(table);
    double nearest =
        IntStream.range(0, n)
                .mapToDouble(
                    u ->
                        IntStream.range(0, n)
                            .filter(v -> v != u && !table.isMissing(u, v))
                            .mapToDouble(v -> Math.abs(given.between(u, v)))
                            .min()
                            .orElse(0))
                .sum()
            / n;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        double forth = given.between(u, v);
        double back = given.between(v, u);
        double allowed = NOISE * (Math.min(Math.abs(forth), Math.abs(back)) + nearest);
        if (table.isMissing(u, v) != table.isMissing(v, u)
            || !(Math.abs(forth - back) <= allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Estimates estimates(MatrixGraph table) {
    double shift = table.shift().doubleValue();
    double unit = Math.pow(10, -table.scale());
    return table
        .given()
        .<Estimates>map(given -> (u, v) -> given.cells().estimate(u, v) - shift)
        .orElse((u, v) -> (double) table.weight(u, v) * unit - shift);
  }

  private static boolean hasDecimals(MatrixGraph table) {
    return table.given().map(given -> given.cells().finestScale()).orElse(table.scale()) > 0;
  }

  /** Whether a graph came from {@link #evened}. */
  public static boolean isEvened(Graph graph) {
    return graph instanceof MatrixGraph table
        && table.given().filter(given -> given.sides() == GivenNumbers.Sides.EVENED).isPresent();
  }

  /** The same given numbers, with symmetric working weights. */
  public static MatrixGraph evened(MatrixGraph table) {
    return table.mostAsymmetricPair().isEmpty() ? table : WeightTable.evened(table);
  }

  /** A table that was made from another one's given numbers, evened if that one is. */
  public static MatrixGraph evenedLike(Graph model, MatrixGraph table) {
    return isEvened(model) ? evened(table) : table;
  }

  /** An evened table as it was given. */
  public static MatrixGraph directed(MatrixGraph table) {
    if (!isEvened(table)) {
      return table;
    }
    WeightTable given = WeightTable.ofGivenNumbers(table);
    return table.isGivenAsMetric()
        ? given.buildMetric(Monitor.SILENT)
        : given.build(Monitor.SILENT);
  }
}

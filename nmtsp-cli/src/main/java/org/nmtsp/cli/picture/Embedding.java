package org.nmtsp.cli.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Point;

/**
 * Positions for a table without coordinates, by Brandes and Pich's pivot MDS: O(n) for each pivot.
 */
final class Embedding {
  private static final int MOST_PIVOTS = 50;
  private static final int ITERATIONS = 60;

  private Embedding() {}

  static List<Point> of(Graph graph) {
    double[][] columns = pivotDistances(graph);
    int n = graph.size();
    // Double centring turns squared distances into inner products.
    for (double[] column : columns) {
      Arrays.setAll(column, v -> column[v] * column[v]);
    }
    double[] means =
        IntStream.range(0, n)
            .mapToDouble(
                v -> Arrays.stream(columns).mapToDouble(column -> column[v]).average().orElse(0))
            .toArray();
    for (double[] column : columns) {
      double shift =
          IntStream.range(0, n).mapToDouble(v -> column[v] - means[v]).average().orElse(0);
      Arrays.setAll(column, v -> column[v] - means[v] - shift);
    }
    double[] x = takeMainAxis(columns);
    double[] y = takeMainAxis(columns);
    return IntStream.range(0, n).mapToObj(v -> new Point(x[v], y[v])).toList();
  }

  /**
   * From pivots that are spread out. Each distance may take a detour by a pivot, which tames
   * outliers.
   */
  private static double[][] pivotDistances(Graph graph) {
    int n = graph.size();
    int[] pivots =
        IntStream.range(0, Math.min(n, MOST_PIVOTS))
            .map(i -> (int) ((long) i * n / Math.min(n, MOST_PIVOTS)))
            .toArray();
    double[][] columns =
        Arrays.stream(pivots)
            .mapToObj(p -> IntStream.range(0, n).mapToDouble(v -> distance(graph, p, v)).toArray())
            .toArray(double[][]::new);
    // Far outliers and missing pairs would flatten everything else.
    double[] finite =
        Arrays.stream(columns)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double cap =
        Math.max(1, Math.min(finite[finite.length - 1], 4 * finite[finite.length * 3 / 4]));
    for (int i = 0; i < pivots.length; i++) {
      double[] column = columns[i];
      for (int j = 0; j < pivots.length; j++) {
        double[] other = columns[j];
        double toOther = column[pivots[j]];
        Arrays.setAll(
            column,
            v ->
                Double.isFinite(column[v]) && column[v] <= cap
                    ? column[v]
                    : Math.min(column[v], toOther + other[v]));
      }
    }
    for (double[] column : columns) {
      Arrays.setAll(column, v -> Math.min(column[v], 2 * cap) / cap);
    }
    return columns;
  }

  private static double distance(Graph graph, int u, int v) {
    return Math.min(
        graph.isMissing(u, v) ? Double.POSITIVE_INFINITY : (double) graph.weight(u, v),
        graph.isMissing(v, u) ? Double.POSITIVE_INFINITY : (double) graph.weight(v, u));
  }

  /**
   * The leading left singular vector by power iteration, scaled as a coordinate. It is removed from
   * the columns.
   */
  private static double[] takeMainAxis(double[][] columns) {
    double[] axis = new Random(columns.length).doubles(columns[0].length, -1, 1).toArray();
    double length = 0;
    for (int i = 0; i < ITERATIONS; i++) {
      double[] next = new double[axis.length];
      for (double[] column : columns) {
        addMultiple(next, column, dot(column, axis));
      }
      length = Math.sqrt(dot(next, next));
      Arrays.fill(axis, 0);
      addMultiple(axis, next, length > 0 ? 1 / length : 0);
    }
    for (double[] column : columns) {
      addMultiple(column, axis, -dot(column, axis));
    }
    double scale = Math.pow(length, 0.25);
    return Arrays.stream(axis).map(value -> value * scale).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static void addMultiple(double[] sum, double[] term, double factor) {
    Arrays.setAll(sum, i -> sum[i] + factor * term[i]);
  }
}

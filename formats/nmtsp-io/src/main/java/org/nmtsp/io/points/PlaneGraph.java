package org.nmtsp.io.points;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.points.PointGraph;

/**
 * Euclidean distances, rounded up: the ceiling of a sum is at most the sum of the ceilings, so the
 * graph is metric.
 */
public final class PlaneGraph implements Graph {
  /**
   * Added to an inexact distance before it is rounded up. A triangle's two shorter sides gain it
   * twice and the third once, which outweighs the error of doubles.
   */
  static final double MARGIN = 0.01;

  private static final int DIGITS = 8;
  private static final int MOST_DIGITS = 12;
  private static final int LEAST_SCALE = 2;

  /** Up to this, three squares fit a long. */
  private static final double EXACT_EXTENT = 1.7e9;

  private final double[][] points;
  private final int scale;
  private final boolean exact;

  public PlaneGraph(List<List<BigDecimal>> positions) {
    List<BigDecimal> origin = positions.get(0);
    List<List<BigDecimal>> offsets =
        positions.stream()
            .map(
                p ->
                    IntStream.range(0, p.size())
                        .mapToObj(axis -> p.get(axis).subtract(origin.get(axis)))
                        .toList())
            .toList();
    BigDecimal extent =
        offsets.stream()
            .flatMap(List::stream)
            .map(BigDecimal::abs)
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    int magnitude = extent.signum() == 0 ? DIGITS : extent.precision() - extent.scale();
    int places = Math.min(Math.max(LEAST_SCALE, DIGITS - magnitude), MOST_DIGITS - magnitude);
    scale = places;
    points =
        offsets.stream()
            .map(
                p ->
                    p.stream()
                        .mapToDouble(x -> x.scaleByPowerOfTen(places).doubleValue())
                        .toArray())
            .toArray(double[][]::new);
    exact =
        2 * extent.scaleByPowerOfTen(places).doubleValue() < EXACT_EXTENT
            && offsets.stream()
                .flatMap(List::stream)
                .allMatch(x -> x.signum() == 0 || x.stripTrailingZeros().scale() <= places);
  }

  @Override
  public int size() {
    return points.length;
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public long weight(int u, int v) {
    long whole = 0;
    double square = 0;
    for (int axis = 0; axis < points[u].length; axis++) {
      double side = points[u][axis] - points[v][axis];
      whole += square(side);
      square += side * side;
    }
    return root(whole, square);
  }

  /** The whole sum of squares counts only if the coordinates are exact, and else may overflow. */
  private long root(long whole, double square) {
    if (exact) {
      return LongMath.sqrt(whole, RoundingMode.CEILING);
    }
    return square == 0 ? 0 : (long) Math.ceil(Math.sqrt(square) + MARGIN);
  }

  /** For a k-d tree, on the first three axes. */
  public PointGraph.Space space() {
    PointGraph.Norm ofAll =
        (x, y, z) -> root(square(x) + square(y) + square(z), x * x + y * y + z * z);
    PointGraph.Reach ofSome = (x, y, z) -> (long) Math.sqrt(x * x + y * y + z * z);
    return new PointGraph.Space(
        this, v -> Arrays.copyOf(points[v], 3), points[0].length <= 3 ? ofAll : ofSome, 0);
  }

  private static long square(double side) {
    long whole = (long) side;
    return whole * whole;
  }
}

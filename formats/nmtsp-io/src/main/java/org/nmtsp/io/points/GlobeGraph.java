package org.nmtsp.io.points;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.points.PointGraph;

/** Great-circle distances in km, rounded up as those of {@link PlaneGraph} are. */
public final class GlobeGraph implements Graph {
  private static final double MEAN_RADIUS_KM = 6371.0088;

  private final double[][] directions;
  private final int scale;
  private final double radius;

  /** Each position is a longitude and a latitude in degrees. */
  public GlobeGraph(List<List<BigDecimal>> positions) {
    directions = positions.stream().map(GlobeGraph::direction).toArray(double[][]::new);
    double reach =
        MEAN_RADIUS_KM
            * IntStream.range(0, directions.length).mapToDouble(v -> angle(0, v)).max().orElse(0);
    scale = reach < 100 ? 6 : 3;
    radius = MEAN_RADIUS_KM * LongMath.pow(10, scale);
  }

  private static double[] direction(List<BigDecimal> position) {
    double longitude = Math.toRadians(position.get(0).doubleValue());
    double latitude = Math.toRadians(position.get(1).doubleValue());
    return new double[] {
      StrictMath.cos(latitude) * StrictMath.cos(longitude),
      StrictMath.cos(latitude) * StrictMath.sin(longitude),
      StrictMath.sin(latitude)
    };
  }

  /** This form is accurate for neighbours and for antipodes alike. */
  private double angle(int u, int v) {
    double apart = 0;
    double together = 0;
    for (int axis = 0; axis < 3; axis++) {
      double difference = directions[u][axis] - directions[v][axis];
      double sum = directions[u][axis] + directions[v][axis];
      apart += difference * difference;
      together += sum * sum;
    }
    return 2 * StrictMath.atan2(Math.sqrt(apart), Math.sqrt(together));
  }

  @Override
  public int size() {
    return directions.length;
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public long weight(int u, int v) {
    return Arrays.equals(directions[u], directions[v])
        ? 0
        : (long) Math.ceil(radius * angle(u, v) + PlaneGraph.MARGIN);
  }

  /** For a k-d tree. An arc is no shorter than its chord. */
  public PointGraph.Space space() {
    return new PointGraph.Space(
        this,
        v -> directions[v],
        (x, y, z) -> (long) (radius * Math.sqrt(x * x + y * y + z * z)),
        0);
  }
}

package org.nmtsp.io.points;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.graph.Numbers;

/** Places as x, y and perhaps z in a plane, or else as longitude and latitude on the globe. */
public record PointList(boolean plane, List<List<BigDecimal>> positions) {
  /** Beyond this, squares of coordinates may overflow. */
  public static final double LARGEST = 1e100;

  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(CRS:?8[34]|EPSG:[\\d.:]*(4326|4258|4269|4674|4283|4612|6668))");

  /** Whether this names a system of longitudes and latitudes. */
  public static boolean isInDegrees(String system) {
    return DEGREES.matcher(system).matches();
  }

  /** A coordinate, unless it is larger in size than its axis allows. */
  public static BigDecimal coordinate(String axis, String text, double most, Numbers.Position at) {
    BigDecimal value = Numbers.decimal(text, at);
    if (Math.abs(value.doubleValue()) > most) {
      throw at.fault(
          "the %s %s is %s"
              .formatted(
                  axis,
                  quote(text),
                  most == LARGEST ? "out of range" : "beyond " + (int) most + " degrees"));
    }
    return value;
  }

  public PointGraph.Space space() {
    return plane ? new PlaneGraph(positions).space() : new GlobeGraph(positions).space();
  }

  /** The instance, with a matrix if that is small. */
  public Instance instance(String name) {
    return Instance.of(name, PointGraph.orMatrix(space())).withPoints(points(), !plane);
  }

  public List<Point> points() {
    return Lists.transform(
        positions, p -> new Point(p.get(0).doubleValue(), p.get(1).doubleValue()));
  }

  /** How their distances are measured, for the note. */
  public String rule(Graph distances) {
    String unit = BigDecimal.valueOf(1, distances.scale()).toPlainString();
    return (plane ? "Euclidean distances" : "great-circle km") + " rounded up to " + unit;
  }
}

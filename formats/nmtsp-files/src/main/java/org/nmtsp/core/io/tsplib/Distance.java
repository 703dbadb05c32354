package org.nmtsp.core.io.tsplib;

import java.util.Arrays;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Point;
import org.nmtsp.core.points.PointGraph;

/** The weight types that are functions of coordinates, with TSPLIB's own rounding. */
enum Distance {
  EUC_2D(2),
  EUC_3D(3),
  MAN_2D(2),
  MAN_3D(3),
  MAX_2D(2),
  MAX_3D(3),
  CEIL_2D(2),
  ATT(2),
  GEO(2),
  XRAY1(3),
  XRAY2(3),
  // LKH adds these.
  CEIL_3D(3),
  FLOOR_2D(2),
  FLOOR_3D(3),
  EXACT_2D(2),
  EXACT_3D(3),
  GEOM(2);

  /** The published optima rest on this value, and not on the true one. */
  private static final double TSPLIB_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  final int dimensions;

  Distance(int dimensions) {
    this.dimensions = dimensions;
  }

  /** The weight between two points of three coordinates: a whole number, which may be huge. */
  double between(double[] a, double[] b) {
    return this == GEOM
        ? metres(a, b)
        : this == GEO
            ? geographical(a, b)
            : across(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
  }

  /**
   * Some points, for a search on a k-d tree. The X-ray types wrap around, and have no such tree.
   */
  PointGraph.Space space(double[][] points, Graph distances) {
    boolean whole =
        Arrays.stream(points)
            .flatMapToDouble(Arrays::stream)
            .allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e7);
    int slack =
        switch (this) {
          case CEIL_2D, CEIL_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D -> whole ? 0 : 1;
          case FLOOR_2D, FLOOR_3D -> 2;
          default -> 1;
        };
    if (!isOnGlobe()) {
      return new PointGraph.Space(distances, v -> points[v], norm(), slack);
    }
    double radius = this == GEO ? EARTH_RADIUS : 1000 * EARTH_RADIUS;
    // An arc is no shorter than its chord.
    return new PointGraph.Space(
        distances,
        v -> onTheSphere(points[v]),
        (x, y, z) -> (long) (radius * Math.sqrt(x * x + y * y + z * z)),
        slack);
  }

  /** The commonest type has a function of its own, as searches ask it very often. */
  private PointGraph.Norm norm() {
    return this == EUC_2D
        ? (x, y, z) -> (long) (Math.sqrt(x * x + y * y) + 0.5)
        : (x, y, z) -> (long) across(x, y, z);
  }

  private double[] onTheSphere(double[] point) {
    double north = this == GEO ? radians(point[0]) : Math.toRadians(point[0]);
    double east = this == GEO ? radians(point[1]) : Math.toRadians(point[1]);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  private double across(double x, double y, double z) {
    return switch (this) {
      case EUC_2D, EUC_3D, EXACT_2D, EXACT_3D -> nearest(Math.sqrt(x * x + y * y + z * z));
      case MAN_2D, MAN_3D -> nearest(x + y + z);
      case MAX_2D, MAX_3D -> nearest(Math.max(x, Math.max(y, z)));
      case CEIL_2D, CEIL_3D -> Math.ceil(Math.sqrt(x * x + y * y + z * z));
      case FLOOR_2D, FLOOR_3D -> Math.floor(Math.sqrt(x * x + y * y + z * z));

      case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
      case GEO, GEOM -> throw new IllegalStateException("a globe has no axes");
      case XRAY1 -> nearest(100 * Math.max(Math.min(x, Math.abs(x - 360)), Math.max(y, z)));
      case XRAY2 ->
          nearest(
              100 * Math.max(Math.min(x, Math.abs(x - 360)) / 1.25, Math.max(y / 1.5, z / 1.15)));
    };
  }

  boolean isOnGlobe() {
    return this == GEO || this == GEOM;
  }

  /** Whether a factor on the coordinates is the same factor on the distances. */
  boolean scales() {
    return !isOnGlobe() && this != XRAY1 && this != XRAY2;
  }

  int defaultScale() {
    return this == EXACT_2D || this == EXACT_3D ? 1000 : 1;
  }

  /** Where to draw a point. GEO gives the latitude first. */
  Point position(double[] a) {
    if (this == GEOM) {
      return new Point(a[1], a[0]);
    }
    return this == GEO ? new Point(degrees(a[1]), degrees(a[0])) : new Point(a[0], a[1]);
  }

  private static double nearest(double value) {
    // A cast is far quicker than Math.floor until the optimising compiler has run.
    return (double) (long) (value + 0.5);
  }

  private static double geographical(double[] a, double[] b) {
    double longitudes = Math.cos(radians(a[1]) - radians(b[1]));
    double difference = Math.cos(radians(a[0]) - radians(b[0]));
    double sum = Math.cos(radians(a[0]) + radians(b[0]));
    double cosine = 0.5 * ((1 + longitudes) * difference - (1 - longitudes) * sum);
    return Math.floor(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** Along the great circle between two points in decimal degrees. */
  private static double metres(double[] a, double[] b) {
    double north = Math.sin(Math.toRadians(a[0] - b[0]) / 2);
    double east = Math.sin(Math.toRadians(a[1] - b[1]) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0])) * east * east;
    return Math.floor(
        2000 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, Math.abs(haversine)))) + 1);
  }

  private static double radians(double coordinate) {
    return TSPLIB_PI * degrees(coordinate) / 180;
  }

  /** The digits after the point are minutes. */
  private static double degrees(double coordinate) {
    double whole = (double) (long) coordinate;
    return whole + 5 * (coordinate - whole) / 3;
  }
}

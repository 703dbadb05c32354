package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.points.PointGraph;

/** A section of points, and the distances that a weight type makes of them. */
final class NodeSection {
  /** Where the typical way to the nearest point rounds to less, rounding decides the tour. */
  private static final int COARSE = 2;

  private final double[][] points;
  private final long linesBefore;

  NodeSection(Tokens tokens, int n, int axes) throws IOException {
    String section = tokens.keyword();
    linesBefore = tokens.line();
    points = new double[n][];
    for (int i = 0; i < n; i++) {
      if (!tokens.next() || !tokens.isNumber()) {
        throw tokens.error(section + " ends after " + i + " of " + n + " vertices");
      }
      tokens.allowZero();
      int v = tokens.vertex(n);
      if (points[v] != null) {
        throw tokens.error("vertex " + (v + tokens.firstVertex()) + " appears twice");
      }
      points[v] = point(tokens, v, axes);
    }
  }

  private static double[] point(Tokens tokens, int v, int axes) throws IOException {
    double[] point = new double[3];
    for (int axis = 0; axis < axes; axis++) {
      if (!tokens.nextOnLine()) {
        throw new InputException(
            "%s: vertex %s needs %s coordinates"
                .formatted(tokens.place(), v + tokens.firstVertex(), axes));
      }
      point[axis] = tokens.decimal().doubleValue();
      if (!Double.isFinite(point[axis])) {
        throw tokens.error("the coordinate " + tokens.text() + " is out of range");
      }
    }
    if (!tokens.value().isEmpty()) {
      throw tokens.error(
          "vertex " + (v + tokens.firstVertex()) + " has more than " + axes + " coordinates");
    }
    return point;
  }

  List<Point> positions(Distance drawn) {
    return Arrays.stream(points).map(drawn::position).toList();
  }

  /** The standard's distances, with a note where those are hardly what was meant. */
  Graph graph(Distance function, int scale, String file, Monitor monitor) {
    double[][] scaled =
        Arrays.stream(points)
            .map(point -> new double[] {scale * point[0], scale * point[1], scale * point[2]})
            .toArray(double[][]::new);
    long limit = MatrixGraph.weightLimit(points.length);
    Graph distances =
        new Graph() {
          @Override
          public int size() {
            return scaled.length;
          }

          @Override
          public long weight(int u, int v) {
            double weight = function.between(scaled[u], scaled[v]);
            if (!(weight < (double) limit)) {
              throw new LimitException(
                  "%s: vertices %s and %s are further apart than the limit of %s"
                      .formatted(file, u + 1, v + 1, limit));
            }
            return (long) weight;
          }
        };
    boolean matrix =
        scaled.length <= PointGraph.MOST_FOR_A_MATRIX
            || (!function.scales() && !function.isOnGlobe());
    Graph graph =
        matrix
            ? MatrixGraph.tabulateSymmetric(
                WeightTable.checkSize(file, scaled.length), 0, distances::weight)
            : PointGraph.of(function.space(scaled, distances));
    String asPoints = "--format table --skip " + linesBefore + " --layout xy";
    if (function.isOnGlobe() && !Arrays.stream(points).allMatch(NodeSection::isOnGlobe)) {
      monitor.note(
          ("%s: %s takes the coordinates as latitudes and longitudes, but some are no such "
                  + "angles; for points in the plane write EDGE_WEIGHT_TYPE: EUC_2D, or use %s")
              .formatted(file, function, asPoints));
    } else if (!function.isOnGlobe() && isCoarse(graph, scaled)) {
      monitor.note(
          ("%s: %s rounds to whole numbers, which loses most of the distances between these "
                  + "points; to keep them add a line such as SCALE: 1000000, or use %s")
              .formatted(file, function, asPoints));
    }
    return graph;
  }

  private static boolean isOnGlobe(double[] point) {
    return Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 360;
  }

  /** Judged on a sample. Whole coordinates were made for rounding. */
  private static boolean isCoarse(Graph graph, double[][] points) {
    int sample = Math.min(points.length, 25);
    long close =
        IntStream.range(0, sample)
            .map(i -> i * points.length / sample)
            .filter(u -> Arrays.stream(points[u]).anyMatch(x -> x != Math.rint(x)))
            .filter(u -> hasCloseNeighbor(graph, points, u))
            .count();
    return 2 * close > sample;
  }

  private static boolean hasCloseNeighbor(Graph graph, double[][] points, int u) {
    for (int v = 0; v < points.length; v++) {
      if (graph.weight(u, v) < COARSE && !Arrays.equals(points[u], points[v])) {
        return true;
      }
    }
    return false;
  }
}

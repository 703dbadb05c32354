package org.nmtsp.cli.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nmtsp.api.Point;
import org.nmtsp.render.Svg;

/** Fits some points into a picture, with north at the top. */
final class Viewport {
  static final double WIDTH = 900;
  static final String PAPER = "#f8f9fb";
  private static final double MARGIN = 24;

  private final double middle;
  private final double top;
  private final double scale;

  /** A degree of longitude is shorter than one of latitude, by this factor. */
  private final double squeeze;

  private final double height;

  Viewport(List<Point> points, boolean inDegrees, double mostHeight) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    middle = (xs.getMin() + xs.getMax()) / 2;
    top = ys.getMax();
    double down = top - ys.getMin();
    squeeze = inDegrees ? Math.abs(Math.cos(Math.toRadians(top - down / 2))) : 1;
    double across = squeeze * (xs.getMax() - xs.getMin());
    double fit = Math.min((WIDTH - 2 * MARGIN) / across, (mostHeight - 2 * MARGIN) / down);
    scale = Double.isFinite(fit) ? fit : 0;
    height = Math.rint(down * scale + 2 * MARGIN);
  }

  Point pixel(Point point) {
    return new Point(
        WIDTH / 2 + (point.x() - middle) * squeeze * scale, MARGIN + (top - point.y()) * scale);
  }

  /** An empty picture of its size. */
  Svg paper(String description) {
    Svg svg = Svg.picture(WIDTH, height, description);
    svg.rect(0, 0, WIDTH, height).set("rx", 8).set("fill", PAPER);
    return svg;
  }
}

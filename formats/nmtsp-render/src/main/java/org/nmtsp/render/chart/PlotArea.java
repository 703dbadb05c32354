package org.nmtsp.render.chart;

import java.util.List;
import org.nmtsp.render.Svg;

/** A frame with an axis along each side, in which data have their places. */
record PlotArea(Frame frame, Axis x, Axis y) {
  void drawAxes(Svg svg) {
    frame.drawHorizontal(svg, x);
    frame.drawVertical(svg, y);
    frame.drawEdge(svg);
  }

  /** Without the points that a scale has no place for. */
  List<Pixel> places(List<Datum> points) {
    return points.stream()
        .map(point -> frame.at(x.share(point.x()), y.share(point.y())))
        .filter(place -> Double.isFinite(place.x()) && Double.isFinite(place.y()))
        .toList();
  }
}

package org.nmtsp.render.chart;

import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;
import org.nmtsp.render.chart.Axis.Tick;

/** The rectangle that holds a plot's data. The texts of its axes lie outside it. */
record Frame(double left, double top, double right, double bottom) {
  /** The height of the texts of a horizontal axis. */
  static final int ROOM_BELOW = 42;

  private static final String GRID = "#e4e8ee";
  private static final String EDGE = "#aab2bd";
  private static final String MUTED = "#5b6675";

  /** The width of the texts of a vertical axis. */
  static double roomBeside(Axis y) {
    return 28 + y.widestTick();
  }

  /** What the text of a tick at either end of a horizontal axis may need. */
  static double overhang(Axis x) {
    return Math.max(12, Math.ceil(x.widestTick() / 2));
  }

  /** The place at these shares of the width and the height, from the bottom left corner. */
  Pixel at(double across, double up) {
    return new Pixel(left + across * (right - left), bottom - up * (bottom - top));
  }

  static Svg canvas(double width, double height, String description) {
    Svg svg = Svg.picture(width, height, description);
    svg.rect(0, 0, width, height).set("fill", "#fff");
    return svg;
  }

  void drawHorizontal(Svg svg, Axis x) {
    Svg texts = svg.add("g").set("text-anchor", "middle");
    for (Tick tick : x.ticksWithin(right - left)) {
      verticalRule(svg, tick.share(), GRID);
      texts.text(at(tick.share(), 0).x(), bottom + 16, tick.text()).set("fill", MUTED);
    }
    texts.text((left + right) / 2, bottom + 34, x.label());
  }

  void drawVertical(Svg svg, Axis y) {
    Svg texts = svg.add("g").set("text-anchor", "end").set("fill", MUTED);
    for (Tick tick : y.ticks()) {
      horizontalRule(svg, tick.share());
      texts.text(left - 6, at(0, tick.share()).y() + Lettering.DROP, tick.text());
    }
    String place = Svg.point(left - roomBeside(y) + 14, (top + bottom) / 2);
    svg.text(0, 0, y.label())
        .set("text-anchor", "middle")
        .set("transform", "translate(" + place + ") rotate(-90)");
  }

  void verticalRule(Svg svg, double share, String colour) {
    rule(svg, at(share, 0), at(share, 1), colour);
  }

  void horizontalRule(Svg svg, double share) {
    rule(svg, at(0, share), at(1, share), GRID);
  }

  private static void rule(Svg svg, Pixel from, Pixel to, String colour) {
    svg.path("M" + Svg.point(from.x(), from.y()) + "L" + Svg.point(to.x(), to.y()))
        .set("stroke", colour)
        .set("shape-rendering", "crispEdges");
  }

  void drawEdge(Svg svg) {
    svg.rect(left, top, right - left, bottom - top)
        .set("fill", "none")
        .set("stroke", EDGE)
        .set("shape-rendering", "crispEdges");
  }
}

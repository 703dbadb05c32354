package org.nmtsp.cli.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Point;
import org.nmtsp.render.Svg;

/**
 * A route as a line, with its ends marked.
 *
 * @param pixels its corners; a closed one ends with its first
 * @param directed whether arrows show its direction
 */
record RouteLine(List<Point> pixels, boolean open, boolean directed) {
  private static final String START = "#1b8a5a";
  private static final String END = "#d9830f";
  private static final double MARK = 9;
  private static final double LEAST_BETWEEN_ARROWS = 45;
  private static final int MOST_ARROWS = 120;

  void draw(Svg svg, double width) {
    svg.path(pixels.stream().map(at -> Svg.point(at.x(), at.y())).collect(joining("L", "M", "")))
        .set("fill", "none")
        .set("stroke-linejoin", "round")
        .set("stroke", TourPicture.COLOUR)
        .set("stroke-width", width);
    if (directed) {
      svg.path(arrows(4 + width)).set("class", "arrows").set("fill", TourPicture.COLOUR);
    }
    Point first = pixels.get(0);
    outline(
        svg.add("circle").set("cx", first.x()).set("cy", first.y()).set("r", MARK), "start", START);
    if (open) {
      Point last = pixels.get(pixels.size() - 1);
      outline(svg.rect(last.x() - MARK, last.y() - MARK, 2 * MARK, 2 * MARK), "end", END);
    }
  }

  /** What its marks mean. */
  String key() {
    return "The green ring is the start"
        + (open ? ", and the orange square the end." : ".")
        + (directed ? " Arrows show the direction." : "");
  }

  private static void outline(Svg shape, String name, String colour) {
    shape.set("class", name).set("fill", "none").set("stroke", colour).set("stroke-width", 3);
  }

  /** A head in the middle of a leg, wherever the last one is far enough behind. */
  private String arrows(double size) {
    double total = IntStream.range(1, pixels.size()).mapToDouble(this::lengthBefore).sum();
    double spacing = Math.max(LEAST_BETWEEN_ARROWS, total / MOST_ARROWS);
    StringBuilder heads = new StringBuilder();
    double since = spacing / 2;
    for (int i = 1; i < pixels.size(); i++) {
      double length = lengthBefore(i);
      since += length;
      if (since >= spacing && length > 0) {
        since = 0;
        Point from = pixels.get(i - 1);
        Point to = pixels.get(i);
        double x = (from.x() + to.x()) / 2;
        double y = (from.y() + to.y()) / 2;
        double dx = size * (to.x() - from.x()) / length;
        double dy = size * (to.y() - from.y()) / length;
        heads.append(
            "M%sL%sL%sz"
                .formatted(
                    Svg.point(x + dx, y + dy),
                    Svg.point(x - dx + 0.75 * dy, y - dy - 0.75 * dx),
                    Svg.point(x - dx - 0.75 * dy, y - dy + 0.75 * dx)));
      }
    }
    return heads.toString();
  }

  private double lengthBefore(int corner) {
    Point from = pixels.get(corner - 1);
    return Math.hypot(pixels.get(corner).x() - from.x(), pixels.get(corner).y() - from.y());
  }
}

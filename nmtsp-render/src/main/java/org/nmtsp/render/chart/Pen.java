package org.nmtsp.render.chart;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;

/**
 * The look of a series. Shape and dashes differ along with colour, for print and for series that
 * coincide.
 *
 * @param shape the path of a mark, relative to its centre
 */
record Pen(String colour, String dashes, String shape) {
  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  static final ImmutableList<Pen> ALL =
      ImmutableList.of(
          new Pen("#0072b2", "none", "m-4.5 0a4.5 4.5 0 0 0 9 0a4.5 4.5 0 0 0-9 0z"),
          new Pen("#d55e00", "8 3", "m0-5.5l5 9.5h-10z"),
          new Pen("#009e73", "2 2", "m-4-4h8v8h-8z"),
          new Pen("#cc79a7", "10 3 2 3", "m0-6l6 6-6 6-6-6z"),
          new Pen("#e69f00", "4 4", "m0 5.5l5-9.5h-10z"),
          new Pen("#333333", "2 5", "m-5-4l1-1 9 9-1 1zm9-1l1 1-9 9-1-1z"));

  static final Pen BACKGROUND =
      new Pen("#c9cfd8", "none", "m-2.5 0a2.5 2.5 0 0 0 5 0a2.5 2.5 0 0 0-5 0z");

  /** From the start of a legend's entry to its text. */
  static final int SAMPLE_WIDTH = 32;

  void line(Svg svg, List<Pixel> corners) {
    if (corners.size() > 1) {
      stroke(svg, corners)
          .set("stroke-width", 1.8)
          .set("stroke-linejoin", "round")
          .set("stroke-dasharray", dashes);
    }
  }

  /** A fitted curve, pale enough to lie behind the data. */
  void band(Svg svg, List<Pixel> corners) {
    if (corners.size() > 1) {
      stroke(svg, corners).set("stroke-width", 7).set("stroke-opacity", 0.2);
    }
  }

  private Svg stroke(Svg svg, List<Pixel> corners) {
    return svg.path(
            corners.stream().map(at -> Svg.point(at.x(), at.y())).collect(joining("L", "M", "")))
        .set("fill", "none")
        .set("stroke", colour);
  }

  /** Hollow marks, with arrows towards the true values. */
  void bounds(Svg svg, List<Pixel> centres, Censoring censoring) {
    for (Pixel centre : centres) {
      String start = "M" + Svg.point(centre.x(), centre.y());
      Svg mark = svg.add("g").set("class", "bound").set("stroke", colour).set("stroke-width", 1.5);
      mark.path(start + shape).set("fill", "#fff");
      mark.path(start + censoring.arrow()).set("fill", "none");
    }
  }

  void marks(Svg svg, List<Pixel> centres) {
    for (Pixel centre : centres) {
      svg.path("M" + Svg.point(centre.x(), centre.y()) + shape).set("fill", colour);
    }
  }

  /** An entry of a legend, from the middle of its left edge. */
  void explain(Svg svg, String label, Pixel start, boolean line, boolean mark) {
    if (line) {
      line(svg, List.of(start, new Pixel(start.x() + 26, start.y())));
    }
    if (mark) {
      marks(svg, List.of(new Pixel(start.x() + (line ? 13 : 22), start.y())));
    }
    svg.text(start.x() + SAMPLE_WIDTH, start.y() + Lettering.DROP, label);
  }
}

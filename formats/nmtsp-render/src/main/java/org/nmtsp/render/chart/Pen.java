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
 * @param dashes the lengths of dashes and gaps, in pixels
 */
record Pen(String colour, String dashes, Mark mark) {
  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final ImmutableList<String> DASHES =
      ImmutableList.of("none", "8 3", "2 2", "10 3 2 3", "4 4", "2 5");

  /** As many as a reader can tell apart. */
  static final int MOST = 6;

  static final Pen BACKGROUND = new Pen("#c9cfd8", "none", Mark.DOT);

  /** A shape: its path relative to its centre, and its options in pgfplots. */
  enum Mark {
    CIRCLE("m-4.5 0a4.5 4.5 0 0 0 9 0a4.5 4.5 0 0 0-9 0z", "mark=*"),
    TRIANGLE("m0-5.5l5 9.5h-10z", "mark=triangle*, mark size=2.8pt"),
    SQUARE("m-4-4h8v8h-8z", "mark=square*"),
    DIAMOND("m0-6l6 6-6 6-6-6z", "mark=diamond*, mark size=3pt"),
    PENTAGON("m0-5l5 3.6-2 5.6h-6l-2-5.6z", "mark=pentagon*, mark size=2.4pt"),
    CROSS("m-5-4l1-1 9 9-1 1zm9-1l1 1-9 9-1-1z", "mark=x, mark size=3pt"),
    DOT("m-2.5 0a2.5 2.5 0 0 0 5 0a2.5 2.5 0 0 0-5 0z", "mark=*, mark size=1pt");

    final String path;
    final String options;

    Mark(String path, String options) {
      this.path = path;
      this.options = options;
    }
  }

  /** The pen of a series, from 0. No two of the first 216 are the same. */
  static Pen of(int series) {
    int round = series / MOST;
    return new Pen(
        COLOURS.get(series % MOST),
        DASHES.get((series + round) % MOST),
        Mark.values()[(series + round + round / MOST) % MOST]);
  }

  /** For marks that stand for no series, and so take none of their colours. */
  static Pen neutral(int kind) {
    return new Pen(kind % 2 == 0 ? Svg.INK : "#7b8594", "none", Mark.values()[kind]);
  }

  String shape() {
    return mark.path;
  }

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
      Svg hollow =
          svg.add("g").set("class", "bound").set("stroke", colour).set("stroke-width", 1.5);
      hollow.path(start + shape()).set("fill", "#fff");
      hollow.path(start + censoring.arrow()).set("fill", "none");
    }
  }

  void marks(Svg svg, List<Pixel> centres) {
    for (Pixel centre : centres) {
      svg.path("M" + Svg.point(centre.x(), centre.y()) + shape()).set("fill", colour);
    }
  }

  /** An entry of a legend, from the middle of its left edge. */
  void explain(Svg svg, String label, Pixel start, boolean line, boolean marked) {
    if (line) {
      line(svg, List.of(start, new Pixel(start.x() + 26, start.y())));
    }
    if (marked) {
      marks(svg, List.of(new Pixel(start.x() + (line ? 13 : 22), start.y())));
    }
    svg.text(start.x() + SAMPLE_WIDTH, start.y() + Lettering.DROP, label);
  }
}

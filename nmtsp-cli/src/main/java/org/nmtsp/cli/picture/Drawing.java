package org.nmtsp.cli.picture;

import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.ablation.markup.Markup;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;

/** An instance laid out in the plane, with its bad vertices marked, to draw edges on. */
public final class Drawing {
  private static final double WIDTH = 900;
  private static final double MOST_HEIGHT = 640;
  private static final double MARGIN = 24;
  private static final double LETTER = 6.6;
  private static final double LINE = 13;
  private static final int MOST_LABELS = 150;
  private static final int LONGEST_LABEL = 24;

  /** The colour of bad vertices. */
  public static final String BAD = "#d1352b";

  private final Instance instance;
  private final BitSet bad = new BitSet();
  private final double[] x;
  private final double[] y;
  private final double height;
  private final double radius;

  /**
   * Edges in one style, as consecutive pairs of vertices. Curved ones stay visible over straight
   * ones.
   */
  public record Layer(ImmutableIntArray ends, String colour, double width, boolean curved) {}

  public Drawing(Instance instance, ImmutableIntArray badVertices) {
    this.instance = instance;
    badVertices.forEach(bad::set);
    List<Point> points =
        instance.points().isEmpty() ? Embedding.of(instance.graph()) : instance.points();
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    double across = xs.getMax() - xs.getMin();
    double down = ys.getMax() - ys.getMin();
    double fit = Math.min((WIDTH - 2 * MARGIN) / across, (MOST_HEIGHT - 2 * MARGIN) / down);
    double scale = Double.isFinite(fit) ? fit : 0;
    height = Math.rint(down * scale + 2 * MARGIN);
    x =
        points.stream()
            .mapToDouble(point -> WIDTH / 2 + (point.x() - xs.getMin() - across / 2) * scale)
            .toArray();
    y = points.stream().mapToDouble(point -> MARGIN + (ys.getMax() - point.y()) * scale).toArray();
    radius = Doubles.constrainToRange(45 / Math.sqrt(points.size()), 0.8, 5);
  }

  /** A sentence on where the positions come from. */
  public String legend() {
    return (instance.points().isEmpty()
            ? "The table has no coordinates: positions approximate its weights."
            : "Positions are the instance's coordinates.")
        + (bad.isEmpty() ? "" : " Red vertices are bad.");
  }

  /** One SVG element. A labelled one also names each vertex under the pointer. */
  public String svg(String description, List<Layer> layers, boolean labelled) {
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" viewBox=\"0 0 %.0f %.0f\""
                    + " role=\"img\" aria-label=\"%s\" font-family=\"sans-serif\""
                    + " font-size=\"12\">\n",
                WIDTH, WIDTH, height, Markup.html(description)));
    svg.append("<rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"#f8f9fb\"/>\n");
    layers.forEach(layer -> edges(svg, layer, labelled ? 1 : 1.5));
    // Where most vertices are bad, larger marks would only hide the edges.
    double badRadius = 4 * bad.cardinality() < x.length ? Math.max(4.5, 1.4 * radius) : radius;
    for (boolean marked : new boolean[] {false, true}) {
      svg.append(format("<g fill=\"%s\">\n", marked ? BAD : "#39424e"));
      IntStream.range(0, x.length)
          .filter(v -> bad.get(v) == marked)
          .forEach(
              v ->
                  svg.append(
                      format(
                          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\">%s</circle>\n",
                          x[v],
                          y[v],
                          marked ? badRadius : radius,
                          labelled
                              ? "<title>" + Markup.html(instance.label(v)) + "</title>"
                              : "")));
      svg.append("</g>\n");
    }
    if (labelled && x.length <= MOST_LABELS) {
      labels(svg);
    }
    return svg.append("</svg>\n").toString();
  }

  private void edges(StringBuilder svg, Layer layer, double emphasis) {
    svg.append(
        format(
            "<path fill=\"none\" stroke-linecap=\"round\" stroke=\"%s\" stroke-width=\"%.1f\" d=\"",
            layer.colour(), emphasis * layer.width() * Math.max(0.45, radius / 5)));
    for (int i = 0; i < layer.ends().length(); i += 2) {
      int u = layer.ends().get(i);
      int v = layer.ends().get(i + 1);
      svg.append(format("M%.1f %.1f", x[u], y[u]))
          .append(
              layer.curved()
                  ? format(
                      "Q%.1f %.1f ",
                      (x[u] + x[v]) / 2 + (y[v] - y[u]) / 6, (y[u] + y[v]) / 2 - (x[v] - x[u]) / 6)
                  : "L")
          .append(format("%.1f %.1f", x[v], y[v]));
    }
    svg.append("\"/>\n");
  }

  private record Box(double left, double bottom, double width) {
    boolean overlaps(Box other) {
      return left < other.left + other.width
          && other.left < left + width
          && Math.abs(bottom - other.bottom) < LINE;
    }
  }

  /**
   * Each label takes the first free corner of its vertex, or is left out. Bad vertices choose
   * first.
   */
  private void labels(StringBuilder svg) {
    List<Box> taken = new ArrayList<>();
    svg.append(
        "<g fill=\"#1c2430\" stroke=\"#f8f9fb\" stroke-width=\"3\" stroke-linejoin=\"round\""
            + " paint-order=\"stroke\">\n");
    IntStream.range(0, x.length)
        .boxed()
        .sorted(Comparator.comparing(v -> !bad.get(v)))
        .forEach(
            v -> {
              String label = Ascii.truncate(instance.label(v), LONGEST_LABEL, "…");
              double width = LETTER * label.length();
              Stream.of(
                      new Box(x[v] + 7, y[v] - 5, width),
                      new Box(x[v] + 7, y[v] + 14, width),
                      new Box(x[v] - 7 - width, y[v] - 5, width),
                      new Box(x[v] - 7 - width, y[v] + 14, width))
                  .filter(
                      box ->
                          box.left() >= 0
                              && box.left() + width <= WIDTH
                              && taken.stream().noneMatch(box::overlaps))
                  .findFirst()
                  .ifPresent(
                      box -> {
                        taken.add(box);
                        svg.append(
                            format(
                                "<text x=\"%.1f\" y=\"%.1f\">%s</text>\n",
                                box.left(), box.bottom(), Markup.html(label)));
                      });
            });
    svg.append("</g>\n");
  }

  @com.google.errorprone.annotations.FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

package org.nmtsp.cli.picture;

import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;

/** An instance laid out in the plane, with its bad vertices marked, to draw edges on. */
public final class Drawing {
  private static final double MOST_HEIGHT = 640;
  private static final double LINE = 13;
  private static final int MOST_LABELS = 150;
  private static final int MOST_LABELS_IN_STEPS = 40;
  private static final int LONGEST_LABEL = 24;

  /** The colour of bad vertices. */
  public static final String BAD = "#d1352b";

  final Viewport viewport;
  private final Instance instance;
  private final BitSet bad = new BitSet();
  private final BitSet anchors = new BitSet();
  private final BitSet skipped = new BitSet();
  private final double[] x;
  private final double[] y;
  private final double radius;

  /**
   * Edges in one style, as consecutive pairs of vertices. Curved ones stay visible over straight
   * ones.
   */
  public record Layer(ImmutableIntArray ends, String colour, double width, boolean curved) {}

  public Drawing(Instance instance, ImmutableIntArray badVertices) {
    this(instance, badVertices, List.of());
  }

  /** A drawing that also has room for some points that are no vertices. */
  Drawing(Instance instance, ImmutableIntArray badVertices, List<Point> others) {
    this.instance = instance;
    badVertices.forEach(bad::set);
    List<Point> points =
        instance.points().isEmpty() ? Embedding.of(instance.graph()) : instance.points();
    viewport =
        new Viewport(
            Stream.concat(points.stream(), others.stream()).toList(),
            instance.inDegrees(),
            MOST_HEIGHT);
    x = points.stream().map(viewport::pixel).mapToDouble(Point::x).toArray();
    y = points.stream().map(viewport::pixel).mapToDouble(Point::y).toArray();
    radius = Doubles.constrainToRange(45 / Math.sqrt(points.size()), 0.8, 5);
  }

  /**
   * Rings the anchors, on an instance that is small enough to name its vertices in every picture.
   */
  public Drawing marking(int[] vertices) {
    if (x.length <= MOST_LABELS_IN_STEPS) {
      Arrays.stream(vertices).forEach(anchors::set);
    }
    return this;
  }

  /** Draws these vertices hollow. */
  Drawing skipping(int[] vertices) {
    Arrays.stream(vertices).forEach(skipped::set);
    return this;
  }

  /** A sentence on where the positions come from. */
  public String legend() {
    return (instance.points().isEmpty()
            ? "The table has no coordinates: positions approximate its weights."
            : "Positions are the instance's coordinates.")
        + (bad.isEmpty() ? "" : " Red vertices are bad.")
        + (anchors.isEmpty()
            ? ""
            : " Ringed ones are anchors: the good vertices that the construction joins to bad"
                + " ones.");
  }

  /** One SVG element. A labelled one also names each vertex under the pointer. */
  public String svg(String description, List<Layer> layers, boolean labelled) {
    Svg svg = viewport.paper(description);
    layers.forEach(layer -> edges(svg, layer, labelled ? 1 : 1.5));
    places(svg, labelled);
    return svg.toString();
  }

  Point pixel(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** The width of a line, which is thinner among many places. */
  double stroke(double width) {
    return width * Math.max(0.45, radius / 5);
  }

  /** Draws the vertices over what the picture has so far. */
  void places(Svg svg, boolean labelled) {
    // Where most vertices are bad, larger marks would only hide the edges.
    double badRadius = 4 * bad.cardinality() < x.length ? Math.max(4.5, 1.4 * radius) : radius;
    for (boolean marked : new boolean[] {false, true}) {
      Svg group = svg.add("g").set("fill", marked ? BAD : "#39424e");
      for (int v : IntStream.range(0, x.length).filter(u -> bad.get(u) == marked).toArray()) {
        Svg dot =
            group
                .add("circle")
                .set("cx", x[v])
                .set("cy", y[v])
                .set("r", marked ? badRadius : radius);
        if (skipped.get(v)) {
          dot.set("class", "skipped")
              .set("fill", Viewport.PAPER)
              .set("stroke", marked ? BAD : "#7b8490")
              .set("stroke-width", Math.max(0.6, radius / 3));
        }
        if (labelled) {
          dot.tooltip(instance.label(v) + (skipped.get(v) ? ", skipped" : ""));
        }
      }
    }
    anchors.stream()
        .forEach(
            v ->
                svg.add("circle")
                    .set("class", "anchor")
                    .set("cx", x[v])
                    .set("cy", y[v])
                    .set("r", 2 * radius)
                    .set("fill", "none")
                    .set("stroke", Svg.INK)
                    .set("stroke-width", 1.5));
    if (x.length <= (labelled ? MOST_LABELS : MOST_LABELS_IN_STEPS)) {
      labels(svg, labelled ? 1 : 1.6);
    }
  }

  private void edges(Svg svg, Layer layer, double emphasis) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < layer.ends().length(); i += 2) {
      int u = layer.ends().get(i);
      int v = layer.ends().get(i + 1);
      path.append('M')
          .append(Svg.point(x[u], y[u]))
          .append(layer.curved() ? "Q" + bend(u, v) + " " : "L")
          .append(Svg.point(x[v], y[v]));
    }
    svg.path(path)
        .set("fill", "none")
        .set("stroke-linecap", "round")
        .set("stroke", layer.colour())
        .set("stroke-width", stroke(emphasis * layer.width()));
  }

  /** The control point of a curved edge. */
  private String bend(int u, int v) {
    return Svg.point((x[u] + x[v]) / 2 + (y[v] - y[u]) / 6, (y[u] + y[v]) / 2 - (x[v] - x[u]) / 6);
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
  private void labels(Svg svg, double size) {
    List<Box> taken = new ArrayList<>();
    Svg group =
        svg.add("g")
            .set("stroke", Viewport.PAPER)
            .set("stroke-width", 3)
            .set("stroke-linejoin", "round")
            .set("paint-order", "stroke")
            .set("font-size", size * Lettering.SIZE);
    IntStream.range(0, x.length)
        .boxed()
        .sorted(Comparator.comparing(v -> !bad.get(v)))
        .forEach(
            v -> {
              String label = Ascii.truncate(instance.label(v), LONGEST_LABEL, "…");
              double width = size * Lettering.width(label);
              Stream.of(
                      new Box(x[v] + 7, y[v] - 5, width),
                      new Box(x[v] + 7, y[v] + 14, width),
                      new Box(x[v] - 7 - width, y[v] - 5, width),
                      new Box(x[v] - 7 - width, y[v] + 14, width))
                  .filter(
                      box ->
                          box.left() >= 0
                              && box.left() + width <= Viewport.WIDTH
                              && taken.stream().noneMatch(box::overlaps))
                  .findFirst()
                  .ifPresent(
                      box -> {
                        taken.add(box);
                        group.text(box.left(), box.bottom(), label);
                      });
            });
  }
}

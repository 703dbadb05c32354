package org.nmtsp.cli.picture;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;

/**
 * A table's given weights, with rows and columns in a tour's order. The shades divide the cells
 * into equal shares, so that a few huge weights do not make all others look alike.
 */
public final class HeatMap {
  /** From the least weights to the greatest. */
  private static final ImmutableList<String> SHADES =
      ImmutableList.of(
          "#0a2a55", "#0c4480", "#1862a8", "#3782c0", "#62a2d2", "#92c0e2", "#bfdaef", "#e6f0f9");

  private static final String MISSING = "#e9a23b";
  private static final String DIAGONAL = "#8a929c";
  private static final int MOST_PLACES = 200;
  private static final int LONGEST_LABEL = 20;
  private static final double SIDE = 600;
  private static final double LINE = 10;
  private static final double GAP = 6;
  private static final double KEY_LINE = 20;
  private static final double KEY_WIDTH = 220;

  private final Instance instance;
  private final int stride;
  private final int[] order;
  private final int cell;

  /** The least and the greatest weight of each shade. */
  private final List<BigDecimal> least = new ArrayList<>();

  private final List<BigDecimal> greatest = new ArrayList<>();

  private HeatMap(Instance instance, Tour tour) {
    this.instance = instance;
    stride = 1 + (tour.size() - 1) / MOST_PLACES;
    order = IntStream.iterate(0, i -> i < tour.size(), i -> i + stride).map(tour::vertex).toArray();
    cell = (int) Math.min(40, SIDE / order.length);
    divide(weights());
  }

  /** One SVG element, with its key. */
  public static String of(Instance instance, Tour tour) {
    return new HeatMap(instance, tour).svg();
  }

  private List<BigDecimal> weights() {
    Graph graph = instance.graph();
    return Arrays.stream(order)
        .boxed()
        .flatMap(
            u ->
                Arrays.stream(order)
                    .filter(v -> v != u && !graph.isMissing(u, v))
                    .mapToObj(v -> Graphs.givenWeight(graph, u, v)))
        .sorted()
        .toList();
  }

  /** Equal weights stay in one shade, and the other shades share what is left. */
  private void divide(List<BigDecimal> sorted) {
    for (int from = 0, to; from < sorted.size(); from = to) {
      to = from + Math.max(1, (sorted.size() - from) / (SHADES.size() - least.size()));
      while (to < sorted.size() && sorted.get(to).compareTo(sorted.get(to - 1)) == 0) {
        to++;
      }
      least.add(sorted.get(from));
      greatest.add(sorted.get(to - 1));
    }
  }

  private String shade(int share) {
    return SHADES.get(share * (SHADES.size() - 1) / Math.max(1, least.size() - 1));
  }

  private String colour(int u, int v) {
    if (u == v || instance.graph().isMissing(u, v)) {
      return u == v ? DIAGONAL : MISSING;
    }
    int found = Collections.binarySearch(greatest, Graphs.givenWeight(instance.graph(), u, v));
    return shade(found < 0 ? -found - 1 : found);
  }

  private String svg() {
    List<String> labels =
        cell < LINE
            ? List.of()
            : Arrays.stream(order)
                .mapToObj(v -> Ascii.truncate(instance.label(v), LONGEST_LABEL, "…"))
                .toList();
    double margin =
        Math.ceil(2 * GAP + labels.stream().mapToDouble(Lettering::width).max().orElse(0));
    double end = margin + cell * order.length;
    double height = Math.max(end, margin + KEY_LINE * (SHADES.size() + 1)) + GAP;
    Svg svg = Svg.picture(end + KEY_WIDTH, height, "The weights in the tour's order");
    svg.rect(0, 0, end + KEY_WIDTH, height).set("fill", "#fff");
    boolean missing = cells(svg, margin);
    Svg names = svg.add("g").set("font-size", Math.min(Lettering.SIZE, cell));
    for (int i = 0; i < labels.size(); i++) {
      double middle = margin + cell * (i + 0.5) + 4;
      names.text(margin - GAP, middle, labels.get(i)).set("text-anchor", "end");
      names.text(GAP - margin, middle, labels.get(i)).set("transform", "rotate(-90)");
    }
    for (int share = 0; share < least.size(); share++) {
      key(svg, end, margin + KEY_LINE * share, shade(share), range(share));
    }
    if (missing) {
      key(svg, end, margin + KEY_LINE * least.size(), MISSING, "missing");
    }
    return svg.footnotes(
            List.of(
                "The weight from each row to each column, in the tour's order. Shades go by rank."
                    + (stride == 1 ? "" : " One place in " + stride + " is shown.")))
        .toString();
  }

  /** Draws a path for each colour, and tells whether some pair is missing. */
  private boolean cells(Svg svg, double margin) {
    Map<String, StringBuilder> paths = new TreeMap<>();
    for (int row = 0; row < order.length; row++) {
      int u = order[row];
      List<String> colours = Arrays.stream(order).mapToObj(v -> colour(u, v)).toList();
      for (int from = 0, to = 0; from < order.length; from = to) {
        while (to < order.length && colours.get(to).equals(colours.get(from))) {
          to++;
        }
        paths
            .computeIfAbsent(colours.get(from), any -> new StringBuilder())
            .append("M" + from + " " + row + "h" + (to - from) + "v1H" + from + "z");
      }
    }
    Svg grid =
        svg.add("g")
            .set("class", "cells")
            .set("shape-rendering", "crispEdges")
            .set("transform", "translate(" + Svg.point(margin, margin) + ") scale(" + cell + ")");
    paths.forEach((colour, path) -> grid.path(path).set("fill", colour));
    return paths.containsKey(MISSING);
  }

  private String range(int share) {
    String low = brief(least.get(share));
    String high = brief(greatest.get(share));
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String brief(BigDecimal weight) {
    BigDecimal rounded = weight.round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }

  private static void key(Svg svg, double left, double top, String colour, String text) {
    svg.rect(left + 16, top, 16, 16).set("fill", colour);
    svg.text(left + 38, top + 12, text);
  }
}

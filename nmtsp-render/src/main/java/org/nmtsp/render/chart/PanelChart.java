package org.nmtsp.render.chart;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;

/**
 * Series in panels with the same axes. A panel takes only as many series as a reader can tell
 * apart.
 */
public record PanelChart(Ruler x, Ruler y, Style style, List<Series> series) implements Chart {
  private static final int PLOT_HEIGHT = 280;
  private static final int LEGEND_LINE = 17;
  private static final int LEGEND_INDENT = 12;

  /** More corners than this are finer than the picture. */
  private static final int MOST_POINTS = 300;

  private static final int MOST_MARKS = 30;

  /** How a series is drawn. */
  public enum Style {
    /** Marks alone, over the other panels' marks in grey. */
    DOTS,
    LINES,
    /** A staircase that rises from 0 and runs on to the end of the axis. */
    STEPS
  }

  /** Points in order of x, and a curve fitted to them. A group shares a panel where it fits. */
  public record Series(String group, String label, List<Datum> points, List<Datum> fit) {
    /** A series without a fit. */
    public Series(String group, String label, List<Datum> points) {
      this(group, label, points, List.of());
    }

    Stream<Datum> finite() {
      return points.stream().filter(Datum::isFinite);
    }
  }

  @Override
  public String svg(String description) {
    List<List<Series>> panels = panels();
    int columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    int width = columns == 1 ? 680 : 1110 / columns;
    List<List<List<Series>>> rows = Lists.partition(panels, columns);
    Svg svg =
        Frame.canvas(
            columns * width, rows.stream().mapToInt(PanelChart::height).sum(), description);
    Axis across = x.over(points().mapToDouble(Datum::x));
    Axis up =
        y.over(
            DoubleStream.concat(
                Stream.concat(points(), series.stream().flatMap(each -> each.fit().stream()))
                    .mapToDouble(Datum::y),
                style == Style.STEPS ? DoubleStream.of(0, 100) : DoubleStream.empty()));
    int top = 0;
    for (List<List<Series>> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        Frame frame =
            new Frame(
                column * width + Frame.roomBeside(up),
                top + 12,
                (column + 1) * width - Frame.overhang(across),
                top + PLOT_HEIGHT - Frame.ROOM_BELOW);
        PlotArea plane = new PlotArea(frame, across, up);
        plane.drawAxes(svg);
        drawSeries(svg, plane, row.get(column));
        drawLegend(svg, row.get(column), column * width, top + PLOT_HEIGHT, width);
      }
      top += height(row);
    }
    return svg.toString();
  }

  private static int height(List<List<Series>> row) {
    return PLOT_HEIGHT + 24 + LEGEND_LINE * row.stream().mapToInt(List::size).max().orElse(0);
  }

  private List<List<Series>> panels() {
    List<List<Series>> panels = new ArrayList<>();
    List<Series> open = new ArrayList<>();
    for (List<Series> group : Multimaps.asMap(Multimaps.index(series, Series::group)).values()) {
      int parts = Math.floorDiv(group.size() - 1, Pen.ALL.size()) + 1;
      for (List<Series> part : Lists.partition(group, (group.size() - 1) / parts + 1)) {
        if (open.size() + part.size() > Pen.ALL.size()) {
          panels.add(open);
          open = new ArrayList<>();
        }
        open.addAll(part);
      }
    }
    panels.add(open);
    return panels;
  }

  private void drawSeries(Svg svg, PlotArea plane, List<Series> panel) {
    if (style == Style.DOTS) {
      Pen.BACKGROUND.marks(svg, plane.places(points().toList()));
    }
    // Backwards, so that the first series lies on top.
    for (int i = panel.size() - 1; i >= 0; i--) {
      Series each = panel.get(i);
      Svg group = svg.add("g");
      group.tooltip(each.label());
      List<Pixel> places = plane.places(thinned(each.finite().toList()));
      Pen.ALL.get(i).band(group, plane.places(each.fit()));
      if (style != Style.DOTS) {
        Pen.ALL.get(i).line(group, style == Style.STEPS ? staircase(plane, places) : places);
      }
      if (hasMarks(each)) {
        Pen.ALL
            .get(i)
            .marks(group, plane.places(each.finite().filter(point -> !point.isBound()).toList()));
      }
      for (Datum bound : thinned(each.finite().filter(Datum::isBound).toList())) {
        Pen.ALL.get(i).bounds(group, plane.places(List.of(bound)), bound.censoring());
      }
    }
  }

  private void drawLegend(Svg svg, List<Series> panel, int left, int top, int width) {
    for (int i = 0; i < panel.size(); i++) {
      Series each = panel.get(i);
      Svg entry = svg.add("g");
      entry.tooltip(each.label());
      String label = Lettering.fit(each.label(), width - LEGEND_INDENT - Pen.SAMPLE_WIDTH);
      Pixel start = new Pixel(left + LEGEND_INDENT, top + (i + 0.75) * LEGEND_LINE);
      Pen.ALL.get(i).explain(entry, label, start, style != Style.DOTS, hasMarks(each));
    }
  }

  private boolean hasMarks(Series each) {
    return switch (style) {
      case DOTS -> true;
      case LINES -> each.finite().count() <= MOST_MARKS;
      case STEPS -> false;
    };
  }

  private Stream<Datum> points() {
    return series.stream().flatMap(Series::finite);
  }

  /** Evenly spaced points, the first and the last among them. */
  private static List<Datum> thinned(List<Datum> points) {
    return points.size() <= MOST_POINTS
        ? points
        : IntStream.range(0, MOST_POINTS)
            .mapToObj(i -> points.get((int) ((points.size() - 1L) * i / (MOST_POINTS - 1))))
            .toList();
  }

  private static List<Pixel> staircase(PlotArea plane, List<Pixel> steps) {
    List<Pixel> corners = new ArrayList<>();
    double level = plane.frame().at(0, plane.y().share(0)).y();
    for (Pixel step : steps) {
      corners.add(new Pixel(step.x(), level));
      corners.add(step);
      level = step.y();
    }
    corners.add(new Pixel(plane.frame().right(), level));
    return corners;
  }
}

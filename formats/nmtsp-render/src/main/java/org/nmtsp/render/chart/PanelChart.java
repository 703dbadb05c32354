package org.nmtsp.render.chart;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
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

  /**
   * Points in order of x, and a curve fitted to them. A group shares a panel where it fits.
   *
   * @param pen a number from 0, which gives the same colour, dashes and mark in every chart
   */
  public record Series(String group, String label, int pen, List<Datum> points, List<Datum> fit) {
    /** A series without a fit. */
    public Series(String group, String label, int pen, List<Datum> points) {
      this(group, label, pen, points, List.of());
    }

    Stream<Datum> finite() {
      return points.stream().filter(Datum::isFinite);
    }
  }

  @Override
  public Svg draw(String description) {
    List<List<Series>> panels = panels();
    int columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    int width = columns == 1 ? 680 : 1110 / columns;
    List<List<List<Series>>> rows = Lists.partition(panels, columns);
    Svg svg =
        Frame.canvas(
            columns * width, rows.stream().mapToInt(PanelChart::height).sum(), description);
    Axis across = across();
    Axis up = up();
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
    return svg;
  }

  @Override
  public String tex(List<String> notes) {
    Pgf pgf = new Pgf();
    for (List<Series> panel : panels()) {
      pgf.axis(across(), up());
      for (Series each : panel) {
        Pen pen = Pen.of(each.pen());
        List<Datum> points = thinned(each.finite().toList());
        pgf.plot(pen, "line width=5pt, opacity=0.2, solid, mark=none", each.fit());
        pgf.plot(
            pen,
            switch (style) {
              case DOTS -> "only marks";
              case LINES -> hasMarks(each) ? "" : "mark=none";
              case STEPS -> "const plot, mark=none";
            },
            style == Style.STEPS ? landings(points) : points,
            each.label());
        pgf.bounds(pen, points);
      }
    }
    return pgf.finish(notes);
  }

  /** With the level before the first step, and the end of the last. */
  private List<Datum> landings(List<Datum> steps) {
    return steps.isEmpty()
        ? steps
        : Streams.concat(
                Stream.of(new Datum(steps.get(0).x(), 0)),
                steps.stream(),
                Stream.of(
                    new Datum(x.scale().value(across().high()), steps.get(steps.size() - 1).y())))
            .toList();
  }

  private Axis across() {
    return x.over(points().mapToDouble(Datum::x));
  }

  private Axis up() {
    return y.over(
        DoubleStream.concat(
            Stream.concat(points(), series.stream().flatMap(each -> each.fit().stream()))
                .mapToDouble(Datum::y),
            style == Style.STEPS ? DoubleStream.of(0, 100) : DoubleStream.empty()));
  }

  private static int height(List<List<Series>> row) {
    return PLOT_HEIGHT + 24 + LEGEND_LINE * row.stream().mapToInt(List::size).max().orElse(0);
  }

  private List<List<Series>> panels() {
    List<List<Series>> panels = new ArrayList<>();
    List<Series> open = new ArrayList<>();
    for (List<Series> group : Multimaps.asMap(Multimaps.index(series, Series::group)).values()) {
      int parts = Math.floorDiv(group.size() - 1, Pen.MOST) + 1;
      for (List<Series> part : Lists.partition(group, (group.size() - 1) / parts + 1)) {
        if (open.size() + part.size() > Pen.MOST
            || !Collections.disjoint(
                Lists.transform(open, Series::pen), Lists.transform(part, Series::pen))) {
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
      Pen.of(each.pen()).band(group, plane.places(each.fit()));
      if (style != Style.DOTS) {
        Pen.of(each.pen()).line(group, style == Style.STEPS ? staircase(plane, places) : places);
      }
      if (hasMarks(each)) {
        Pen.of(each.pen())
            .marks(group, plane.places(each.finite().filter(point -> !point.isBound()).toList()));
      }
      for (Datum bound : thinned(each.finite().filter(Datum::isBound).toList())) {
        Pen.of(each.pen()).bounds(group, plane.places(List.of(bound)), bound.censoring());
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
      Pen.of(each.pen()).explain(entry, label, start, style != Style.DOTS, hasMarks(each));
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

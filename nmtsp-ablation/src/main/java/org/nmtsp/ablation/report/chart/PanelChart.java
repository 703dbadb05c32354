package org.nmtsp.ablation.report.chart;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Series in panels with the same axes. A panel takes only as many series as a reader can tell
 * apart.
 */
public record PanelChart(Ruler x, Ruler y, Style style, List<Series> series) implements Chart {
  private static final int PLOT_HEIGHT = 280;
  private static final int LEGEND_LINE = 17;

  /** More corners than this are finer than the picture. */
  private static final int MOST_POINTS = 300;

  private static final int MOST_MARKS = 30;

  /** How a series is drawn. */
  public enum Style {
    /** Marks alone, over the other panels' marks in grey. */
    DOTS,
    LINES,
    /** A staircase that rises from 0 and runs on to the last x of any series. */
    STEPS
  }

  /** Points in order of x. Series of one group share a panel where they fit. */
  public record Series(String group, String label, List<Datum> points) {}

  @Override
  public String svg(String name, String description) {
    List<List<Series>> panels = panels();
    int columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    int width = columns == 1 ? 680 : 1110 / columns;
    List<List<List<Series>>> rows = Lists.partition(panels, columns);
    SvgCanvas canvas =
        new SvgCanvas(name, columns * width, rows.stream().mapToInt(PanelChart::height).sum());
    int top = 0;
    for (List<List<Series>> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        draw(canvas, row.get(column), column * width, top, width);
      }
      top += height(row);
    }
    return canvas.toSvg(description);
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

  private void draw(SvgCanvas canvas, List<Series> panel, int left, int top, int width) {
    DoubleStream heights =
        DoubleStream.concat(
            points().mapToDouble(Datum::y),
            style == Style.STEPS ? DoubleStream.of(0, 100) : DoubleStream.empty());
    XYPlot plot = Ruler.plot(x.axis(points().mapToDouble(Datum::x)), y.axis(heights));
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    // Dashes would start anew at each corner otherwise.
    renderer.setDrawSeriesLineAsPath(true);
    boolean line = style != Style.DOTS;
    for (int i = 0; i < panel.size(); i++) {
      List<Datum> points = thinned(panel.get(i).points().stream().filter(Datum::isFinite).toList());
      boolean marks = style != Style.STEPS && points.size() <= MOST_MARKS;
      data.addSeries(positions(i, style == Style.STEPS ? staircase(points) : points));
      Pen.ALL.get(i).apply(renderer, i, line, marks);
      Pen.ALL
          .get(i)
          .explain(
              canvas,
              EstimatedFont.TEXT.fit(panel.get(i).label(), width - 76),
              left + 40,
              top + PLOT_HEIGHT + (i + 1) * LEGEND_LINE,
              line,
              marks);
    }
    if (style == Style.DOTS) {
      data.addSeries(positions(panel.size(), points().toList()));
      Pen.BACKGROUND.apply(renderer, panel.size(), false, true);
    }
    plot.setDataset(data);
    plot.setRenderer(renderer);
    plot.draw(canvas, new Rectangle2D.Double(left, top, width, PLOT_HEIGHT), null, null, null);
  }

  private Stream<Datum> points() {
    return series.stream().flatMap(each -> each.points().stream()).filter(Datum::isFinite);
  }

  /** Evenly spaced points, the first and the last among them. */
  private static List<Datum> thinned(List<Datum> points) {
    return points.size() <= MOST_POINTS
        ? points
        : IntStream.range(0, MOST_POINTS)
            .mapToObj(i -> points.get((int) ((points.size() - 1L) * i / (MOST_POINTS - 1))))
            .toList();
  }

  private List<Datum> staircase(List<Datum> steps) {
    List<Datum> corners = new ArrayList<>();
    double height = 0;
    for (Datum step : steps) {
      corners.add(new Datum(step.x(), height));
      corners.add(step);
      height = step.y();
    }
    double last = points().mapToDouble(Datum::x).max().orElse(0);
    corners.add(new Datum(x.scale().value(x.scale().position(last) + 1), height));
    return corners;
  }

  private XYSeries positions(int key, List<Datum> points) {
    XYSeries positions = new XYSeries(key, false);
    points.forEach(
        point -> positions.add(x.scale().position(point.x()), y.scale().position(point.y())));
    return positions;
  }
}

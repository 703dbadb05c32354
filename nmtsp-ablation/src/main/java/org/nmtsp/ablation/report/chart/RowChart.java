package org.nmtsp.ablation.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * A named row for each thing compared, through panels side by side.
 *
 * @param legend what each of a row's marks means, or nothing
 */
public record RowChart(List<String> names, List<String> legend, List<Panel> panels)
    implements Chart {
  private static final int ROW_HEIGHT = 22;
  private static final int WIDEST_NAME = 380;

  /** Rows of factors, which a line at 1 runs through. */
  public record Panel(Ruler x, List<Row> rows) {}

  /** A bar and some marks. NaN leaves any of them out. */
  public record Row(double from, double to, List<Double> marks) {
    DoubleStream values() {
      return DoubleStream.concat(
          DoubleStream.of(from, to), marks.stream().mapToDouble(Double::doubleValue));
    }
  }

  @Override
  public String svg(String name, String description) {
    List<String> fitted =
        names.stream().map(each -> EstimatedFont.TEXT.fit(each, WIDEST_NAME)).toList();
    int margin = 16 + fitted.stream().mapToInt(EstimatedFont.TEXT::width).max().orElse(0);
    int width = panels.size() == 1 ? 700 : 400;
    int top = legend.isEmpty() ? 0 : 24;
    int height = 50 + ROW_HEIGHT * names.size();
    SvgCanvas canvas = new SvgCanvas(name, margin + width * panels.size(), top + height);
    int left = margin;
    for (int i = 0; i < legend.size(); i++) {
      Pen.ALL.get(i).explain(canvas, legend.get(i), left, 14, false, true);
      left += 44 + EstimatedFont.TEXT.width(legend.get(i));
    }
    PlotRenderingInfo drawn = new PlotRenderingInfo(null);
    for (int i = 0; i < panels.size(); i++) {
      XYPlot plot = plot(panels.get(i), names.size());
      plot.draw(
          canvas,
          new Rectangle2D.Double(margin + i * width, top, width, height),
          null,
          null,
          drawn);
    }
    // Flush left, because estimated widths would leave a right edge ragged.
    for (int row = 0; row < fitted.size(); row++) {
      canvas.write(
          fitted.get(row),
          0,
          4
              + (int)
                  Ruler.rows(names.size())
                      .valueToJava2D(row, drawn.getDataArea(), RectangleEdge.LEFT));
    }
    return canvas.toSvg(description);
  }

  private static XYPlot plot(Panel panel, int rows) {
    Scale scale = panel.x().scale();
    XYPlot plot =
        Ruler.plot(
            panel
                .x()
                .axis(
                    DoubleStream.concat(
                        DoubleStream.of(1), panel.rows().stream().flatMapToDouble(Row::values))),
            Ruler.rows(rows));
    plot.addDomainMarker(
        new ValueMarker(scale.position(1), Color.GRAY, new BasicStroke(1)), Layer.BACKGROUND);
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (int at = 0; at < panel.rows().size(); at++) {
      Row row = panel.rows().get(at);
      for (int i = 0; i < row.marks().size(); i++) {
        Pen.ALL.get(i).apply(renderer, data.getSeriesCount(), false, true);
        add(data, at, scale.position(row.marks().get(i)));
      }
      Pen.ALL.get(0).apply(renderer, data.getSeriesCount(), true, false);
      add(data, at, scale.position(row.from()), scale.position(row.to()));
    }
    plot.setDataset(data);
    plot.setRenderer(renderer);
    return plot;
  }

  private static void add(XYSeriesCollection data, int row, double... positions) {
    XYSeries series = new XYSeries(data.getSeriesCount(), false);
    Arrays.stream(positions)
        .filter(Double::isFinite)
        .forEach(position -> series.add(position, row));
    data.addSeries(series);
  }
}

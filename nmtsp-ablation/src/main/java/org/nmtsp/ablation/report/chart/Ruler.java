package org.nmtsp.ablation.report.chart;

import com.google.common.collect.ImmutableMap;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** An axis of a chart. */
public record Ruler(String label, Scale scale) {
  private static final Color GRID = new Color(0xe4e8ee);
  private static final Color MUTED = new Color(0x5b6675);

  /**
   * An axis over the positions of the values. JFreeChart's own logarithmic one needs real fonts.
   */
  NumberAxis axis(DoubleStream values) {
    DoubleSummaryStatistics span =
        values.map(scale::position).filter(Double::isFinite).summaryStatistics();
    double low = span.getCount() == 0 ? 0 : span.getMin();
    double high = span.getCount() == 0 ? 0 : span.getMax();
    double margin =
        high - low > 1e-6 * Math.max(1, Math.abs(high))
            ? 0.04 * (high - low)
            : 0.05 * Math.max(1, Math.abs(high));
    Map<Double, String> ticks = new LinkedHashMap<>();
    scale
        .ticks(low - margin, high + margin)
        .forEach(tick -> ticks.put(scale.position(tick), Digits.significant(tick, 9)));
    NumberAxis axis = new FixedTicks(label, ticks);
    axis.setRange(low - margin, high + margin);
    return axis;
  }

  /** An axis of unnamed rows, from the top down. */
  static NumberAxis rows(int count) {
    NumberAxis axis =
        new FixedTicks(
            "",
            IntStream.range(0, count)
                .boxed()
                .collect(Collectors.toMap(row -> (double) row, row -> "")));
    axis.setRange(-0.6, count - 0.4);
    axis.setInverted(true);
    axis.setTickLabelsVisible(false);
    return axis;
  }

  static XYPlot plot(NumberAxis x, NumberAxis y) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(GRID.darker());
    plot.setInsets(new RectangleInsets(4, 0, 0, 22));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(plot.getDomainGridlineStroke());
    return plot;
  }

  private static final class FixedTicks extends NumberAxis {
    private static final long serialVersionUID = 1;
    private final ImmutableMap<Double, String> ticks;

    FixedTicks(String label, Map<Double, String> ticks) {
      super(label);
      this.ticks = ImmutableMap.copyOf(ticks);

      setTickLabelFont(EstimatedFont.TEXT);
      setLabelPaint(SvgCanvas.INK);
      setTickLabelPaint(MUTED);
      setAxisLineVisible(false);
      setTickMarksVisible(false);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      return ticks.entrySet().stream()
          .map(tick -> new NumberTick(tick.getKey(), tick.getValue(), anchor, anchor, 0))
          .toList();
    }
  }
}

package org.nmtsp.ablation.report.chart;

import com.google.common.collect.ImmutableList;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/**
 * The look of a series. Shape and dashes differ along with colour, for print and for series that
 * coincide.
 */
record Pen(Color color, Shape shape, BasicStroke stroke) {
  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  static final ImmutableList<Pen> ALL =
      ImmutableList.of(
          of(0x0072b2, new Ellipse2D.Double(-4.5, -4.5, 9, 9)),
          of(0xd55e00, ShapeUtils.createUpTriangle(4.5f), 8, 3),
          of(0x009e73, new Rectangle2D.Double(-3.5, -3.5, 7, 7), 2, 2),
          of(0xcc79a7, ShapeUtils.createDiamond(5), 10, 3, 2, 3),
          of(0xe69f00, ShapeUtils.createDownTriangle(4.5f), 4, 4),
          of(0x333333, ShapeUtils.createDiagonalCross(3, 0.6f), 2, 5));

  static final Pen BACKGROUND = of(0xc9cfd8, new Ellipse2D.Double(-2.5, -2.5, 5, 5));

  private static Pen of(int rgb, Shape shape, float... dashes) {
    return new Pen(
        new Color(rgb),
        shape,
        new BasicStroke(
            1.8f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
  }

  void apply(XYLineAndShapeRenderer renderer, int series, boolean line, boolean marks) {
    renderer.setSeriesPaint(series, color);
    renderer.setSeriesShape(series, shape);
    renderer.setSeriesStroke(series, stroke);
    renderer.setSeriesLinesVisible(series, line);
    renderer.setSeriesShapesVisible(series, marks);
    renderer.setDrawOutlines(false);
  }

  /** An entry of a legend, with its baseline at y. */
  void explain(SvgCanvas canvas, String label, int x, int y, boolean line, boolean mark) {
    canvas.setPaint(color);
    canvas.setStroke(stroke);
    if (line) {
      canvas.drawLine(x, y - 4, x + 26, y - 4);
    }
    if (mark) {
      canvas.fill(ShapeUtils.createTranslatedShape(shape, x + 13, y - 4));
    }
    canvas.write(label, x + 32, y);
  }
}

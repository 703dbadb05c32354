package org.nmtsp.render.chart;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.Svg;

/**
 * A named row for each thing compared, through panels side by side.
 *
 * @param legend what each of a row's marks means, or nothing
 */
public record RowChart(List<String> names, List<String> legend, List<Panel> panels)
    implements Chart {
  static final int ROW_HEIGHT = 22;
  private static final int WIDEST_NAME = 560;
  private static final String UNITY = "#7b8594";

  /** Rows of factors, which a line at 1 runs through. */
  public record Panel(Ruler x, List<Row> rows) {
    Axis axis() {
      return x.over(
          DoubleStream.concat(DoubleStream.of(1), rows.stream().flatMapToDouble(Row::values)));
    }
  }

  /** A bar and some marks. NaN leaves any of them out. */
  public record Row(double from, double to, List<Double> marks) {
    DoubleStream values() {
      return DoubleStream.concat(
          DoubleStream.of(from, to), marks.stream().mapToDouble(Double::doubleValue));
    }
  }

  @Override
  public Svg draw(String description) {
    double margin = margin(names);
    int width = panels.size() == 1 ? 700 : 320;
    int top = legend.isEmpty() ? 4 : 28;
    int bottom = top + ROW_HEIGHT * names.size();
    Svg svg = Frame.canvas(margin + width * panels.size(), bottom + Frame.ROOM_BELOW, description);
    drawLegend(svg, margin);
    drawNames(svg, names, top);
    for (int i = 0; i < panels.size(); i++) {
      Axis x = panels.get(i).axis();
      double left = margin + i * width;
      Frame frame =
          new Frame(left + Frame.overhang(x), top, left + width - Frame.overhang(x), bottom);
      draw(svg, frame, x, panels.get(i).rows());
    }
    return svg;
  }

  @Override
  public String tex(List<String> notes) {
    Pgf pgf = new Pgf();
    for (Panel panel : panels) {
      pgf.rows(panel.axis(), names, 0);
      pgf.plot(
          Pen.BACKGROUND, "mark=none", List.of(new Datum(1, 0), new Datum(1, names.size() + 1)));
      ListMultimap<Integer, Datum> marks = MultimapBuilder.treeKeys().arrayListValues().build();
      for (int at = 1; at <= names.size(); at++) {
        Row row = panel.rows().get(at - 1);
        pgf.plot(
            Pen.neutral(0),
            "mark=none",
            List.of(new Datum(row.from(), at), new Datum(row.to(), at)));

        for (int i = 0; i < row.marks().size(); i++) {
          marks.put(i, new Datum(row.marks().get(i), at));
        }
      }
      for (int i : marks.keySet()) {
        pgf.plot(
            Pen.neutral(i),
            "only marks",
            marks.get(i),
            legend.stream().skip(i).limit(1).toArray(String[]::new));
      }
    }
    return pgf.finish(notes);
  }

  /** The width that the names of rows take. */
  static double margin(List<String> names) {
    return names.stream()
        .map(name -> Lettering.fit(name, WIDEST_NAME))
        .mapToDouble(Lettering::width)
        .max()
        .orElse(0);
  }

  static void drawNames(Svg svg, List<String> names, int top) {
    for (int row = 0; row < names.size(); row++) {
      svg.text(
              0,
              top + (row + 0.5) * ROW_HEIGHT + Lettering.DROP,
              Lettering.fit(names.get(row), WIDEST_NAME))
          .tooltip(names.get(row));
    }
  }

  private void drawLegend(Svg svg, double margin) {
    double left = margin;
    for (int i = 0; i < legend.size(); i++) {
      Pen.neutral(i).explain(svg, legend.get(i), new Pixel(left, 12), false, true);
      left += Pen.SAMPLE_WIDTH + Lettering.width(legend.get(i));
    }
  }

  private void draw(Svg svg, Frame frame, Axis x, List<Row> rows) {
    frame.drawHorizontal(svg, x);
    frame.verticalRule(svg, x.share(1), UNITY);
    frame.drawEdge(svg);
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      double up = 1 - (at + 0.5) / names.size();
      frame.horizontalRule(svg, up);
      Pen.neutral(0).line(svg, places(frame, x, up, row.from(), row.to()));

      // Backwards, so that the first mark lies on top.
      for (int i = row.marks().size() - 1; i >= 0; i--) {
        Pen.neutral(i).marks(svg, places(frame, x, up, row.marks().get(i)));
      }
    }
  }

  private static List<Pixel> places(Frame frame, Axis x, double up, double... values) {
    return DoubleStream.of(values)
        .map(x::share)
        .filter(Double::isFinite)
        .mapToObj(across -> frame.at(across, up))
        .toList();
  }
}

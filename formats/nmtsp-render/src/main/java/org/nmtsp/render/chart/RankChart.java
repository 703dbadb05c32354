package org.nmtsp.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nmtsp.render.Svg;

/**
 * A critical-difference plot: mean ranks on one axis, and a bar across each group that the test
 * cannot tell apart.
 *
 * @param entries in ascending order of rank
 * @param separates whether two mean ranks differ significantly
 */
public record RankChart(
    List<Entry> entries, double criticalDifference, BiPredicate<Double, Double> separates)
    implements Chart {
  private static final int BAR_HEIGHT = 9;
  private static final int TOP = 30;
  private static final int WIDTH = 640;

  /** Something that was ranked, and the pen that it has in other charts. */
  public record Entry(String name, double rank, int pen) {}

  /** The mean ranks at the ends of a bar. */
  record Group(double from, double to) {}

  /** The longest runs of two entries or more whose ends are not told apart. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    int end = 0;
    for (int start = 0; start < entries.size(); start++) {
      int before = Math.max(end, start);
      end = before;
      while (end + 1 < entries.size() && !separates.test(rank(start), rank(end + 1))) {
        end++;
      }
      if (end > before) {
        groups.add(new Group(rank(start), rank(end)));
      }
    }
    return groups;
  }

  private double rank(int at) {
    return entries.get(at).rank();
  }

  @Override
  public Svg draw(String description) {
    List<String> names = entries.stream().map(Entry::name).toList();
    List<Group> groups = groups();
    double margin = RowChart.margin(names);
    int bars = TOP + RowChart.ROW_HEIGHT * entries.size();
    int bottom = bars + BAR_HEIGHT * (groups.size() + 1);
    Svg svg = Frame.canvas(margin + WIDTH, bottom + Frame.ROOM_BELOW, description);
    Axis x = axis();
    Frame frame =
        new Frame(margin + Frame.overhang(x), TOP, margin + WIDTH - Frame.overhang(x), bottom);
    DoubleUnaryOperator place = rank -> frame.at(x.share(rank), 0).x();
    frame.drawHorizontal(svg, x);
    frame.drawEdge(svg);
    RowChart.drawNames(svg, names, TOP);
    for (int row = 0; row < entries.size(); row++) {
      Pixel at = new Pixel(place.applyAsDouble(rank(row)), TOP + (row + 0.5) * RowChart.ROW_HEIGHT);
      Pen.BACKGROUND.line(
          svg, List.of(new Pixel(frame.left(), at.y()), at, new Pixel(at.x(), bottom)));
      Pen.of(entries.get(row).pen()).marks(svg, List.of(at));
    }
    for (int i = 0; i < groups.size(); i++) {
      bar(
          svg,
          place.applyAsDouble(groups.get(i).from()) - 3,
          place.applyAsDouble(groups.get(i).to()) + 3,
          bars + BAR_HEIGHT * (i + 1),
          4);
    }
    bar(svg, place.applyAsDouble(1), place.applyAsDouble(1 + criticalDifference), TOP - 8, 1.5);
    svg.text(
        place.applyAsDouble(1),
        TOP - 14,
        "Critical difference " + Digits.significant(criticalDifference, 3));
    return svg;
  }

  private Axis axis() {
    return new Ruler("Mean rank (1 is best)", Scale.LINEAR)
        .over(DoubleStream.of(1, 1 + criticalDifference, rank(entries.size() - 1)));
  }

  @Override
  public String tex(List<String> notes) {
    Pgf pgf = new Pgf();
    List<Group> groups = groups();
    pgf.rows(axis(), entries.stream().map(Entry::name).toList(), 0.5 * groups.size() + 1);
    double row = 0;
    for (Entry entry : entries) {
      pgf.plot(Pen.of(entry.pen()), "only marks", List.of(new Datum(entry.rank(), ++row)));
    }
    for (Group group : groups) {
      row += 0.5;
      pgf.plot(
          Pen.neutral(0),
          "mark=none, line width=2.5pt, line cap=round",
          List.of(new Datum(group.from(), row), new Datum(group.to(), row)));
    }
    pgf.plot(
        Pen.neutral(1),
        "mark=|",
        List.of(new Datum(1, row + 1), new Datum(1 + criticalDifference, row + 1)),
        "Critical difference " + Digits.significant(criticalDifference, 3));
    return pgf.finish(notes);
  }

  private static void bar(Svg svg, double left, double right, double y, double thickness) {
    svg.path("M" + Svg.point(left, y) + "L" + Svg.point(right, y))
        .set("stroke", Svg.INK)
        .set("stroke-width", thickness);
  }
}

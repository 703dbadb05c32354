package org.nmtsp.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.render.Lettering;
import org.nmtsp.render.chart.PanelChart.Series;
import org.nmtsp.render.chart.PanelChart.Style;
import org.nmtsp.render.chart.RowChart.Panel;
import org.nmtsp.render.chart.RowChart.Row;

/** Reads values off the pictures, as a reader does: against the texts of the ticks. */
class ChartTest {
  private static final String PLACE = "([\\d.]+) ([\\d.]+)";

  private static List<Pixel> find(String svg, String pattern) {
    return Pattern.compile(pattern)
        .matcher(svg)
        .results()
        .map(at -> new Pixel(Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
        .toList();
  }

  private static Pixel text(String svg, String text) {
    Pixel start = find(svg, "<text x=\"([\\d.]+)\" y=\"([\\d.]+)\"[^>]*>" + text + "<").get(0);
    return new Pixel(start.x(), start.y() - Lettering.DROP);
  }

  private static List<Pixel> marks(String svg, int pen) {
    return find(svg, "M" + PLACE + Pattern.quote(Pen.of(pen).shape()));
  }

  private static void assertAt(Pixel place, String svg, String column, String row) {
    assertThat(place.x()).isCloseTo(text(svg, column).x(), within(0.11));
    assertThat(place.y()).isCloseTo(text(svg, row).y(), within(0.11));
  }

  private static String plot(Scale x, Scale y, Style style, Datum... points) {
    return new PanelChart(
            new Ruler("x", x),
            new Ruler("y", y),
            style,
            List.of(new Series("", "s", 0, List.of(points))))
        .svg("");
  }

  @Test
  void aPowerLawIsStraightBetweenLogarithmicAxes() {
    String svg =
        plot(
            Scale.LOG,
            Scale.LOG,
            Style.LINES,
            new Datum(1000, 0.01),
            new Datum(10_000, 1),
            new Datum(100_000, 100));
    List<Pixel> marks = marks(svg, 0);
    assertAt(marks.get(0), svg, "1000", "0.01");
    assertAt(marks.get(1), svg, "10000", "1");
    assertAt(marks.get(2), svg, "100000", "100");
    assertThat(marks.get(2).x()).isGreaterThan(marks.get(0).x());
    assertThat(marks.get(2).y()).isLessThan(marks.get(0).y());
    assertThat(marks.get(1).x()).isCloseTo((marks.get(0).x() + marks.get(2).x()) / 2, within(0.11));
    assertThat(marks.get(1).y()).isCloseTo((marks.get(0).y() + marks.get(2).y()) / 2, within(0.11));
  }

  @Test
  void aStaircaseRisesOnlyAtItsSteps() {
    String svg = plot(Scale.LINEAR, Scale.LINEAR, Style.STEPS, new Datum(1, 40), new Datum(5, 80));
    List<Pixel> corners = find(svg.substring(svg.indexOf("<title>")), "[ML]" + PLACE);
    assertAt(corners.get(0), svg, "1", "0");
    assertAt(corners.get(1), svg, "1", "40");
    assertAt(corners.get(2), svg, "5", "40");
    assertAt(corners.get(3), svg, "5", "80");
    assertThat(corners.get(4).x()).isGreaterThan(corners.get(3).x());
    assertThat(corners.get(4).y()).isEqualTo(corners.get(3).y());
  }

  @Test
  void aMarkLiesInItsRowAndAMissingOneIsLeftOut() {
    List<Row> rows =
        List.of(
            new Row(2, 10, List.of(2.0, 10.0)), new Row(5, Double.NaN, List.of(5.0, Double.NaN)));
    String svg =
        new RowChart(
                List.of("a", "b"), List.of(), List.of(new Panel(new Ruler("x", Scale.LOG), rows)))
            .svg("");
    assertAt(marks(svg, 0).get(0), svg, "2", "a");
    assertAt(marks(svg, 0).get(1), svg, "5", "b");
    assertAt(marks(svg, 1).get(0), svg, "10", "a");
    assertThat(marks(svg, 1)).hasSize(1);
    assertThat(svg).doesNotContain("NaN");
  }

  @Test
  void longTicksThinOutOnAShortAxis() {
    Axis axis = new Ruler("x", Scale.LINEAR).over(DoubleStream.of(1.00001, 1.00005));
    assertThat(axis.ticksWithin(600)).hasSize(5);
    assertThat(axis.ticksWithin(150))
        .extracting(Axis.Tick::text)
        .containsExactly("1.00001", "1.00003", "1.00005");
  }
}

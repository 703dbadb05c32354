package org.nmtsp.ablation.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.report.compare.Sweep;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.PanelChart.Series;
import org.nmtsp.render.chart.PanelChart.Style;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** Gap and time against each option that takes several numbers. */
final class SweepSections {
  /** Positive values that span this factor get a logarithmic axis. */
  private static final double WIDE = 50;

  private SweepSections() {}

  static void addTo(Page page, Evidence evidence) {
    int number = 0;
    for (Sweep sweep : Sweep.of(evidence)) {
      if (sweep.curves().isEmpty()) {
        continue;
      }
      Predicate<Trial> common = sweep.common();
      page.section(
          "sweep-" + ++number,
          "Sweep of " + sweep.axis(),
          "Marks are means over the same "
              + Digits.count(evidence.problems(common), "pair")
              + " of an instance and a seed, which count in all of these configurations that have a"
              + " mean. A level line is the baseline, or a configuration without this axis. A curve"
              + " has the colour of its first configuration.");
      add(
          page,
          sweep,
          "gap",
          OverviewSections.GAP,
          each -> 100 * (each.where(common).mean(Trial::ratioToReference) - 1));
      add(
          page,
          sweep,
          "time",
          OverviewSections.TIME,
          each -> 1000 * each.where(common).meanTime(Trial::seconds));
    }
  }

  private static void add(
      Page page, Sweep sweep, String response, Ruler y, ToDoubleFunction<Arm> mean) {
    String axis = sweep.axis();
    DoubleSummaryStatistics span =
        sweep.curves().stream()
            .flatMap(List::stream)
            .mapToDouble(each -> Sweep.valueOf(each, axis))
            .summaryStatistics();
    List<Series> series = new ArrayList<>();
    for (List<Arm> curve : sweep.curves()) {
      Arm first =
          curve.stream().filter(each -> !sweep.levels().contains(each)).findFirst().orElseThrow();
      series.add(
          new Series(
              first.algorithm(),
              Digits.some(curve.stream().map(each -> "#" + each.number()).toList())
                  + " "
                  + first.label().replace(", " + axis + "=" + first.axes().get(axis), ""),
              first.pen(),
              curve.stream()
                  .map(each -> new Datum(Sweep.valueOf(each, axis), mean.applyAsDouble(each)))
                  .toList()));
    }
    for (Arm level : sweep.levels()) {
      double value = mean.applyAsDouble(level);

      series.add(
          new Series(
              level.algorithm(),
              level.name() + ", as a level",
              level.pen(),
              List.of(new Datum(span.getMin(), value), new Datum(span.getMax(), value))));
    }
    String title = y.label() + " against " + axis;
    page.heading(title);
    page.figure(
        response + "-against-" + axis,
        title,
        Caveats.Topic.MEANS,
        new PanelChart(
            new Ruler(
                Digits.shortened(axis, 40),
                span.getMin() > 0 && span.getMax() >= WIDE * span.getMin()
                    ? Scale.LOG
                    : Scale.LINEAR),
            y,
            Style.LINES,
            page.charted(series)));
  }
}

package org.nmtsp.ablation.report.page;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.nmtsp.ablation.report.compare.Sweep;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Names;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.PanelChart.Series;
import org.nmtsp.render.chart.PanelChart.Style;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** Gap and time against each option or time limit that takes several numbers. */
final class SweepSections {
  /** Positive values that span this factor get a logarithmic axis. */
  private static final double WIDE = 50;

  private SweepSections() {}

  static void addTo(Page page, List<Evidence> scopes) {
    if (Sweep.of(scopes.get(0)).isEmpty()) {
      return;
    }
    page.section(
        "sweeps",
        "Sweeps",
        "Each mark is the mean of one configuration. A level line is a reference that lacks the"
            + " axis.");
    for (Evidence scope : scopes) {
      for (Sweep sweep : Sweep.of(scope)) {
        add(page, scope, sweep);
      }
    }
  }

  private static void add(Page page, Evidence scope, Sweep sweep) {
    Predicate<Trial> common = sweep.common();
    String axis = sweep.axis();
    String basis =
        OverviewSections.basis(scope, common.and(trial -> trial.row().axes().containsKey(axis)));
    ToDoubleFunction<Arm> gap =
        each -> 100 * (each.where(common).mean(Trial::ratioToReference) - 1);
    ToDoubleFunction<Arm> time = each -> 1000 * each.where(common).meanTime(Trial::seconds);
    String name = axis.equals(Axes.TIME_LIMIT) ? "gap-over-time" : "gap-against-" + axis;
    page.figure(
        scope.title(name),
        scope.title("Mean gap against " + axis),
        chart(page, sweep, OverviewSections.GAP, gap),
        basis);
    page.figure(
        scope.title("time-against-" + axis),
        scope.title("Time against " + axis),
        chart(page, sweep, OverviewSections.TIME, time),
        basis);
  }

  private static Chart chart(Page page, Sweep sweep, Ruler y, ToDoubleFunction<Arm> mean) {
    String axis = sweep.axis();
    DoubleSummaryStatistics span =
        sweep.curves().stream()
            .flatMap(List::stream)
            .mapToDouble(each -> Sweep.valueOf(each, axis))
            .summaryStatistics();
    List<Series> series = new ArrayList<>();
    for (List<Arm> curve : sweep.curves()) {
      Arm first = curve.get(0);
      series.add(
          new Series(
              first.algorithm(),
              Names.of(
                  Maps.filterKeys(first.axes(), other -> !other.equals(axis)),
                  first.named().search()),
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
    return new PanelChart(
        new Ruler(
            axis.equals(Axes.TIME_LIMIT) ? "Time limit (s)" : Digits.shortened(axis, 40),
            span.getMin() > 0 && span.getMax() >= WIDE * span.getMin() ? Scale.LOG : Scale.LINEAR),
        y,
        Style.LINES,
        page.charted(series));
  }
}

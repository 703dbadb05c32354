package org.nmtsp.ablation.report;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nmtsp.ablation.report.chart.Chart;
import org.nmtsp.ablation.report.chart.Datum;
import org.nmtsp.ablation.report.chart.PanelChart;
import org.nmtsp.ablation.report.chart.PanelChart.Series;
import org.nmtsp.ablation.report.chart.PanelChart.Style;
import org.nmtsp.ablation.report.chart.RowChart;
import org.nmtsp.ablation.report.chart.RowChart.Panel;
import org.nmtsp.ablation.report.chart.RowChart.Row;
import org.nmtsp.ablation.report.chart.Ruler;
import org.nmtsp.ablation.report.chart.Scale;
import org.nmtsp.api.Measurement;

/** What each chart of a report shows. */
final class Charts {
  private static final Ruler TIME = new Ruler("Time without the bound (ms)", Scale.LOG);
  private static final Ruler SHARE = new Ruler("Trials within it (%)", Scale.LINEAR);

  private final List<Trial> trials;
  private final List<Configuration> shown;

  Charts(List<Trial> trials, List<Configuration> shown) {
    this.trials = trials;
    this.shown = shown;
  }

  static Chart effects(List<Effect> effects) {
    return new RowChart(
        effects.stream().map(Effect::value).toList(),
        List.of(),
        List.of(
            intervals("Weight ÷ baseline's", effects, Effect::weight),
            intervals("Time without the bound ÷ baseline's", effects, Effect::time)));
  }

  private static Panel intervals(
      String label, List<Effect> effects, Function<Effect, Interval> measure) {
    return new Panel(
        new Ruler(label, Scale.LOG),
        effects.stream()
            .map(measure)
            .map(each -> new Row(each.low(), each.high(), List.of(each.mean())))
            .toList());
  }

  Chart weightProfile() {
    Profile profile = new Profile(trials, trial -> trial.outcome().weight().doubleValue());
    return panels(
        new Ruler("Weight over the lightest tour (%)", Scale.GAP),
        SHARE,
        Style.STEPS,
        each ->
            profile.steps(each).stream()
                .map(step -> new Datum(100 * (step.x() - 1), step.y()))
                .toList());
  }

  Chart timeProfile() {
    return panels(
        new Ruler("Time without the bound ÷ the fastest", Scale.LOG),
        SHARE,
        Style.STEPS,
        new Profile(trials, Trial::seconds)::steps);
  }

  Chart qualityAgainstTime() {
    return panels(
        TIME,
        new Ruler("Mean gap (%)", Scale.GAP),
        Style.DOTS,
        each ->
            List.of(
                new Datum(
                    1000 * each.geometricMean(Trial::seconds),
                    100 * (each.mean(Trial::ratioToReference) - 1))));
  }

  Chart ratios() {
    List<Row> rows =
        shown.stream()
            .map(
                each -> {
                  double mean = finite(each.mean(Trial::ratioToReference));
                  double worst = finite(each.worst(Trial::ratioToReference));
                  return new Row(
                      mean,
                      worst,
                      List.of(
                          mean,
                          worst,
                          finite(each.provenRatio()),
                          finite(each.worst(Trial::ratioToBound))));
                })
            .toList();
    return new RowChart(
        shown.stream().map(Charts::name).toList(),
        List.of("mean ÷ best", "worst ÷ best", "proven", "worst ÷ lower bound"),
        List.of(new Panel(new Ruler("Ratio of weights", Scale.LOG), rows)));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Empty unless the parameter is known exactly, and varies. */
  Optional<Chart> timeAgainst(String parameter) {
    if (shown.stream()
            .flatMap(each -> each.finished().stream())
            .flatMap(trial -> value(trial, parameter).stream())
            .distinct()
            .count()
        < 2) {
      return Optional.empty();
    }
    return Optional.of(
        panels(
            new Ruler(parameter, Scale.LINEAR),
            TIME,
            Style.LINES,
            each -> {
              ListMultimap<Double, Trial> byValue =
                  MultimapBuilder.treeKeys().arrayListValues().build();
              each.finished()
                  .forEach(
                      trial ->
                          value(trial, parameter).ifPresent(value -> byValue.put(value, trial)));
              return byValue.keySet().stream()
                  .map(
                      value ->
                          new Datum(
                              value,
                              1000
                                  * each.restrictedTo(byValue.get(value))
                                      .geometricMean(Trial::seconds)))
                  .toList();
            }));
  }

  private static Optional<Double> value(Trial trial, String parameter) {
    return Optional.ofNullable(trial.row().parameters().get(parameter))
        .flatMap(Measurement::value)
        .map(BigDecimal::doubleValue);
  }

  private Chart panels(Ruler x, Ruler y, Style style, Function<Configuration, List<Datum>> points) {
    return new PanelChart(
        x,
        y,
        style,
        shown.stream()
            .map(each -> new Series(each.algorithm(), name(each), points.apply(each)))
            .toList());
  }

  private static String name(Configuration configuration) {
    return "#" + configuration.number() + " " + configuration.label();
  }
}

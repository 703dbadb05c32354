package org.nmtsp.ablation.report.page;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.compare.Response;
import org.nmtsp.ablation.report.compare.Variable;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Censoring;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.PanelChart.Series;
import org.nmtsp.render.chart.PanelChart.Style;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** Time, guesses and gap against the size or one parameter, with fitted rates. */
final class GrowthSections {
  private static final int MOST_STRATA = 6;
  private static final int MOST_STRATIFIED_SERIES = 36;
  private static final int FIT_CORNERS = 12;

  /** What rounding leaves of the slope of a level fit. */
  private static final double ROUNDING = 1e-12;

  private final Variable variable;
  private final List<Variable> all;
  private final Evidence evidence;

  /** What would be confounded with the variable, if a curve for each of its values fits a chart. */
  private final Optional<Variable> stratum;

  private GrowthSections(Variable variable, List<Variable> all, Evidence evidence) {
    this.variable = variable;
    this.all = all;
    this.evidence = evidence;
    long most =
        Math.min(
            MOST_STRATA,
            MOST_STRATIFIED_SERIES
                / Math.max(1, evidence.configurations().size() * evidence.parts().size()));
    stratum =
        rivals()
            .filter(
                other ->
                    other.values(evidence.trials()).size() <= most
                        && evidence.count(trial -> Double.isNaN(other.of(trial))) == 0)
            .findFirst();
  }

  static void addTo(Page page, Evidence evidence, List<Growth> growths) {
    List<Variable> all = Variable.varying(evidence);
    Multimaps.asMap(Multimaps.index(growths, Growth::variable))
        .forEach(
            (variable, fits) ->
                new GrowthSections(variable, all, evidence)
                    .add(page, "growth-" + (all.indexOf(variable) + 1), fits));
  }

  private Stream<Variable> rivals() {
    return all.stream().filter(variable::isConfoundedBy);
  }

  private void add(Page page, String id, List<Growth> growths) {
    page.section(
        id,
        "Growth with " + variable.name(),
        "Marks are means, geometric for time and guesses, over the instances with each value"
            + mixture()
            + ". A hollow mark with an arrow is a lower bound, as trials were cut off. A pale band"
            + " is the least-squares fit, which takes only instances on which every trial finished."
            + " Small cases are left out"
            + (variable.isSize()
                ? "."
                : ", as are instances for which only bounds on the parameter are known. It is"
                    + " measured without a lift."));
    for (Response response : Response.values()) {
      List<Growth> fits = growths.stream().filter(fit -> fit.response() == response).toList();
      if (fits.isEmpty()) {
        continue;
      }
      String title = ruler(response).label() + " against " + variable.name();

      List<Series> series =
          page.charted(fits).stream().flatMap(fit -> series(response, fit).stream()).toList();
      page.heading(title);
      Ruler x =
          new Ruler(
              Digits.shortened(variable.name(), 40), variable.isPower() ? Scale.LOG : Scale.LINEAR);
      Chart chart = new PanelChart(x, ruler(response), Style.LINES, series);
      page.show(
          page.plot(
              response + "-against-" + variable.name(), title, chart, remarks(response, fits)));
      TextTable rates =
          new TextTable(
              List.of(
                  "Configuration",
                  rateHeading(response),
                  "95% interval",
                  "Instances",
                  TextTable.REMARKS),
              1,
              fits.stream().map(fit -> row(response, fit)).toList());
      page.table(rates);
      page.paper(
          Paper.BY_PARAMETER,
          rates,
          List.of(title + ", by least squares over the instances on which every trial finished."));
    }
  }

  /** Those of the table of rates, for a plot that stands without it. */
  private List<String> remarks(Response response, List<Growth> fits) {
    return Multimaps.index(fits, fit -> remark(response, fit)).asMap().entrySet().stream()
        .filter(alike -> !alike.getKey().isEmpty())
        .map(
            alike ->
                Digits.some(alike.getValue().stream().map(Growth::name).toList(), "; ")
                    + ": "
                    + alike.getKey()
                    + ".")
        .toList();
  }

  private String mixture() {
    if (stratum.isPresent()) {
      return ", with a panel for each " + stratum.get().name();
    }
    String rivals = rivals().map(Variable::name).collect(Collectors.joining(" and "));
    return rivals.isEmpty()
        ? ""
        : ". They mix instances that differ in "
            + rivals
            + ", so trust the fitted rate over the curve";
  }

  private boolean isPlotted(Response response, Trial trial) {
    return response.isKnown(trial) && Double.isFinite(variable.of(trial));
  }

  private static Ruler ruler(Response response) {
    return switch (response) {
      case TIME -> OverviewSections.TIME;
      case GUESSES -> new Ruler("Guesses", Scale.LOG);
      case GAP -> OverviewSections.GAP;
    };
  }

  private List<Series> series(Response response, Growth fit) {
    Arm configuration = fit.whole();
    String family = evidence.familyOf(configuration.trials().get(0));
    if (stratum.isEmpty()) {
      return List.of(
          new Series(
              family,
              fit.name(),
              configuration.pen(),
              points(configuration, response),
              line(fit.fitted(), response, fit)));
    }
    Variable other = stratum.get();
    List<Series> series = new ArrayList<>();
    for (double value :
        other.values(configuration.where(trial -> isPlotted(response, trial)).trials())) {
      Predicate<Trial> inside = trial -> other.of(trial) == value;
      series.add(
          new Series(
              family + " " + value,
              fit.name() + ", " + other.name() + " = " + Digits.significant(value, 6),
              configuration.pen(),
              points(configuration.where(inside), response),
              line(fit.fitted().where(inside), response, fit)));
    }
    return series;
  }

  private List<Datum> points(Arm configuration, Response response) {
    Map<Double, List<Trial>> byValue =
        configuration.trials().stream()
            .filter(trial -> Double.isFinite(variable.of(trial)))
            .collect(Collectors.groupingBy(variable::of, TreeMap::new, Collectors.toList()));
    List<Datum> points = new ArrayList<>();
    byValue.forEach(
        (value, trials) -> {
          Arm here = configuration.with(trials);
          points.add(
              new Datum(
                  value,
                  response.value(here.where(response::isKnown).mean(response::position)),
                  response != Response.GAP && here.count(Trial::censored) > 0
                      ? Censoring.UP
                      : Censoring.NONE));
        });
    return points;
  }

  /** The fitted slope through the middle of some trials, and no further than they reach. */
  private List<Datum> line(Arm fitted, Response response, Growth fit) {
    List<Double> values = variable.values(fitted.trials());
    if (fit.slope().isEmpty() || values.size() < 2) {
      return List.of();
    }
    double slope = fit.slope().get().mean();
    double intercept =
        fitted.mean(
            trial -> response.position(trial) - slope * variable.position(variable.of(trial)));
    double step = (values.get(values.size() - 1) - values.get(0)) / FIT_CORNERS;
    return IntStream.rangeClosed(0, FIT_CORNERS)
        .mapToDouble(i -> values.get(0) + i * step)
        .mapToObj(x -> new Datum(x, response.value(intercept + slope * variable.position(x))))
        .toList();
  }

  private String rateHeading(Response response) {
    if (response == Response.GAP) {
      return variable.isPower()
          ? "Points of gap per doubling of " + variable.name()
          : "Points of gap per unit of " + variable.name();
    }
    return variable.isPower()
        ? "Exponent of " + variable.name()
        : "Factor per unit of " + variable.name();
  }

  private String rate(Response response, double fitted) {
    double slope = Math.abs(fitted) < ROUNDING ? 0 : fitted;
    if (response == Response.GAP) {
      return Digits.significant(slope, 3);
    }
    if (variable.isPower()) {
      return Digits.significant(slope / Math.log(2), 3);
    }
    // A factor near 1 needs digits beyond its zeros.
    int digits = (int) Math.max(3, Math.min(9, 3 - Math.log10(Math.abs(slope))));
    return Digits.significant(Math.exp(slope), digits);
  }

  private List<String> row(Response response, Growth fit) {
    DoubleFunction<String> format = slope -> rate(response, slope);
    return List.of(
        fit.name(),
        fit.slope().map(slope -> format.apply(slope.mean())).orElse(Digits.NONE),
        fit.slope().map(slope -> Digits.range(slope.low(), slope.high(), format)).orElse(""),
        Integer.toString(fit.instances()),
        remark(response, fit));
  }

  private static String remark(Response response, Growth fit) {
    if (fit.unfinished() == 0) {
      return fit.remark();
    }
    return (fit.remark().isEmpty() ? "" : fit.remark() + "; ")
        + "leaves out "
        + Digits.count(fit.unfinished(), "unfinished instance")
        + (response == Response.GAP || fit.slope().isEmpty()
            ? ""
            : ", so it may understate the growth");
  }
}

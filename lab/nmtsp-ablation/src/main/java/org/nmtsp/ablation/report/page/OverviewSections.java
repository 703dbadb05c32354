package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.report.compare.Profile;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Milestone;
import org.nmtsp.render.chart.Censoring;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.PanelChart.Series;
import org.nmtsp.render.chart.PanelChart.Style;
import org.nmtsp.render.chart.RowChart;
import org.nmtsp.render.chart.RowChart.Panel;
import org.nmtsp.render.chart.RowChart.Row;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** The charts of all configurations side by side: profiles, quality against time, and ratios. */
final class OverviewSections {
  static final Ruler TIME = new Ruler("Time without the bound (ms)", Scale.LOG);
  static final Ruler GAP = new Ruler("Mean gap (%)", Scale.GAP);
  private static final Ruler SHARE = new Ruler("Trials within it (%)", Scale.LINEAR);

  private static final int MOMENTS = 120;

  private final Evidence evidence;
  private final List<Arm> shown;

  private OverviewSections(Evidence evidence, List<Arm> shown) {
    this.evidence = evidence;
    this.shown = shown;
  }

  static void addTo(Page page, Evidence evidence) {
    List<Arm> finished =
        evidence.configurations().stream().filter(each -> each.count(Trial::counts) > 0).toList();
    if (finished.isEmpty()) {
      return;
    }
    page.section(
        "profiles",
        "Performance profiles",
        "How many of a configuration's trials come within a margin of the best finished trial on"
            + " the same instance and seed. Higher is better. A trial that failed or was left out"
            + " is within no margin, so a curve that ends below 100% is a lower bound.");
    OverviewSections charts = new OverviewSections(evidence, page.charted(finished));
    page.heading("Weight");
    page.figure(
        "profile-weight",
        "Performance profile of weight",
        Caveats.Topic.MEANS,
        charts.weightProfile());
    page.heading("Time");
    page.figure(
        "profile-time", "Performance profile of time", Caveats.Topic.MEANS, charts.timeProfile());
    page.section(
        "quality",
        "Quality against time",
        "A mark for each configuration that finished a trial, grey if it belongs to another panel."
            + " Lower left is better. A hollow mark with an arrow has cut-off trials: its time is a"
            + " lower bound, and its gap is of the other trials.");
    page.figure(
        "quality-time", "Mean gap against time", Caveats.Topic.MEANS, charts.qualityAgainstTime());
    charts.addCourses(page);
    boolean exact =
        evidence.references().values().stream().allMatch(each -> each.optimum().isPresent());
    page.section(
        "ratios",
        "Observed against proven ratio",
        (exact
                ? "Every optimum is proven, so these are true ratios."
                : "The ratio to the optimum lies between the ratio to the best and the ratio to the"
                    + " lower bound.")
            + " The proven ratio includes any additive term, and is marked only if every finished"
            + " trial proved one and none is refuted.");
    page.figure(
        "ratios",
        "Observed against proven ratio",
        Caveats.Topic.MEANS,
        charts.ratios(exact ? "optimum" : "best"));
  }

  private Chart weightProfile() {
    Profile profile =
        new Profile(evidence.realTrials(), trial -> trial.outcome().weight().doubleValue());
    return panels(
        new Ruler("Weight over the lightest tour (%)", Scale.GAP),
        SHARE,
        Style.STEPS,
        each ->
            profile.steps(each).stream()
                .map(step -> new Datum(100 * (step.x() - 1), step.y()))
                .toList());
  }

  private Chart timeProfile() {
    return panels(
        new Ruler("Time without the bound ÷ the fastest", Scale.LOG),
        SHARE,
        Style.STEPS,
        new Profile(evidence.realTrials(), Trial::seconds)::steps);
  }

  private Chart qualityAgainstTime() {
    return panels(
        TIME,
        GAP,
        Style.DOTS,
        each ->
            List.of(
                new Datum(
                    1000 * each.meanTime(Trial::seconds),
                    100 * (each.counted().mean(Trial::ratioToReference) - 1),
                    each.count(Trial::censored) > 0 ? Censoring.RIGHT : Censoring.NONE)));
  }

  private void addCourses(Page page) {
    Predicate<Trial> known = evidence.common().and(trial -> !trial.outcome().history().isEmpty());
    List<Trial> trials = evidence.realTrials().stream().filter(known).toList();
    if (trials.stream().noneMatch(OverviewSections::gainedOverTime)) {
      return;
    }
    double last = trials.stream().mapToDouble(Trial::wholeSeconds).max().orElseThrow();
    page.section(
        "course",
        "Within each run",
        "The mean gap of the tours that the trials had at each moment, from when all of them had"
            + " one. Each curve is over the same "
            + Digits.count(evidence.problems(known), "pair")
            + " of an instance and a seed, and a trial that has ended keeps its tour.");
    page.figure(
        "gap-over-time",
        "Mean gap over the time of a run",
        Caveats.Topic.MEANS,
        panels(
            new Ruler("Time since the start (ms)", Scale.LOG),
            GAP,
            Style.LINES,
            each -> course(each.where(known), last)));
  }

  private static boolean gainedOverTime(Trial trial) {
    return trial.outcome().history().stream().map(Milestone::weight).distinct().count() > 1;
  }

  private static List<Datum> course(Arm known, double last) {
    double first =
        Math.max(
            Trial.LEAST_SECONDS, known.worst(trial -> trial.outcome().history().get(0).seconds()));
    return IntStream.rangeClosed(0, MOMENTS)
        .mapToDouble(i -> first * Math.pow(Math.max(1, last / first), (double) i / MOMENTS))
        .mapToObj(
            moment ->
                new Datum(1000 * moment, 100 * (known.mean(trial -> trial.ratioAt(moment)) - 1)))
        .toList();
  }

  private Chart ratios(String reference) {
    return new RowChart(
        shown.stream().map(Arm::name).toList(),
        List.of("mean ÷ " + reference, "worst ÷ " + reference, "proven", "worst ÷ lower bound"),
        List.of(
            new Panel(
                new Ruler("Ratio of weights", Scale.LOG),
                shown.stream().map(OverviewSections::ratiosOf).toList())));
  }

  private static Row ratiosOf(Arm configuration) {
    Arm finished = configuration.counted();
    double mean = finite(finished.mean(Trial::ratioToReference));
    double worst = finite(finished.worst(Trial::ratioToReference));
    return new Row(
        mean,
        worst,
        List.of(
            mean,
            worst,
            finite(configuration.provenRatio()),
            configuration.refuted() ? Double.NaN : finite(finished.worst(Trial::ratioToBound))));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private Chart panels(Ruler x, Ruler y, Style style, Function<Arm, List<Datum>> points) {
    return new PanelChart(
        x,
        y,
        style,
        shown.stream()
            .map(each -> new Series(each.algorithm(), each.name(), each.pen(), points.apply(each)))
            .toList());
  }
}

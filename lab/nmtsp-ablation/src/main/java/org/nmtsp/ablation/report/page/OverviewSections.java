package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nmtsp.ablation.report.compare.Profile;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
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

  private final Evidence evidence;
  private final List<Arm> shown;

  private OverviewSections(Evidence evidence, Page page) {
    this.evidence = evidence;
    shown =
        page.charted(
            evidence.configurations().stream()
                .filter(each -> each.count(Trial::counts) > 0)
                .toList());
  }

  static void addTo(Page page, List<Evidence> all) {
    List<Evidence> scopes =
        all.stream().filter(scope -> scope.realTrials().stream().anyMatch(Trial::counts)).toList();
    if (scopes.isEmpty()) {
      return;
    }
    page.section(
        "profiles",
        "Performance profiles",
        "How many of a configuration's trials come within a margin of the best trial on the same"
            + " instance and seed. Higher is better. A trial that failed or was cut short is within"
            + " no margin.");
    scopes.forEach(scope -> new OverviewSections(scope, page).addProfiles(page));
    page.section(
        "quality",
        "Quality against time",
        "A mark for each configuration, grey if it belongs to another panel. Lower left is"
            + " better.");
    scopes.forEach(scope -> new OverviewSections(scope, page).addQuality(page));
    boolean exact =
        scopes.get(0).references().values().stream().allMatch(each -> each.optimum().isPresent());
    page.section(
        "ratios",
        "Observed against proven ratio",
        (exact
                ? "Every optimum is proven, so these are true ratios."
                : "The ratio to the optimum lies between the ratio to the best and the ratio to the"
                    + " lower bound.")
            + " The proven ratio includes any additive term, and is marked only if every trial that"
            + " counts proved one and none is refuted.");
    page.figure("ratios", "Observed against proven ratio", ratios(page, scopes.get(0), exact));
  }

  /** Says which trials a chart is of. */
  static String basis(Evidence evidence, Predicate<Trial> taken) {
    List<String> families =
        evidence.realTrials().stream().filter(taken).map(evidence::familyOf).distinct().toList();
    return "Taken over the same %d of %s for each configuration%s."
        .formatted(
            evidence.problems(taken),
            Digits.count(evidence.problems(trial -> true), "trial"),
            families.isEmpty() ? "" : ", on " + Digits.some(families));
  }

  /**
   * A small case or a fallback is no loss for a configuration, so its instance drops out for all.
   */
  private void addProfiles(Page page) {
    Set<Trial.Problem> dropped =
        shown.stream()
            .flatMap(each -> each.trials().stream())
            .filter(Trial::setAside)
            .map(Trial::problem)
            .collect(Collectors.toSet());
    Predicate<Trial> taken = trial -> !dropped.contains(trial.problem());
    Profile weights =
        new Profile(evidence.realTrials(), trial -> trial.outcome().weight().doubleValue());
    Profile times = new Profile(evidence.realTrials(), Trial::seconds);
    page.figure(
        evidence.title("profile-weight"),
        evidence.title("Performance profile of weight"),
        panels(
            new Ruler("Weight over the lightest tour (%)", Scale.GAP),
            SHARE,
            Style.STEPS,
            each ->
                weights.steps(each.where(taken)).stream()
                    .map(step -> new Datum(100 * (step.x() - 1), step.y()))
                    .toList()),
        basis(evidence, taken));
    page.figure(
        evidence.title("profile-time"),
        evidence.title("Performance profile of time"),
        panels(
            new Ruler("Time without the bound ÷ the fastest", Scale.LOG),
            SHARE,
            Style.STEPS,
            each -> times.steps(each.where(taken))),
        basis(evidence, taken));
  }

  private void addQuality(Page page) {
    Predicate<Trial> common = evidence.common();
    page.figure(
        evidence.title("quality-time"),
        evidence.title("Mean gap against time"),
        panels(
            TIME,
            GAP,
            Style.DOTS,
            each ->
                List.of(
                    new Datum(
                        1000 * each.where(common).meanTime(Trial::seconds),
                        100 * (each.where(common).mean(Trial::ratioToReference) - 1)))),
        basis(evidence, common));
  }

  /** Beside a proven optimum the lower bound says nothing, and its mark would hide the worst. */
  private static Chart ratios(Page page, Evidence whole, boolean exact) {
    List<String> legend =
        exact
            ? List.of("mean ÷ optimum", "worst ÷ optimum", "proven")
            : List.of("mean ÷ best", "worst ÷ best", "proven", "worst ÷ lower bound");
    List<Map.Entry<String, Arm>> rows =
        page.charted(
            whole.parts().stream()
                .flatMap(
                    part ->
                        part.configurations().stream()
                            .filter(each -> each.count(Trial::counts) > 0)
                            .map(each -> Map.entry(part.title(each.name()), each)))
                .toList());
    return new RowChart(
        rows.stream().map(Map.Entry::getKey).toList(),
        legend,
        List.of(
            new Panel(
                new Ruler("Ratio of weights", Scale.LOG),
                rows.stream().map(row -> ratiosOf(row.getValue(), legend.size())).toList())));
  }

  private static Row ratiosOf(Arm configuration, int marks) {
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
                configuration.refuted() ? Double.NaN : finite(finished.worst(Trial::ratioToBound)))
            .subList(0, marks));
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

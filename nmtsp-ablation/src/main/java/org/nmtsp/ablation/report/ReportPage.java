package org.nmtsp.ablation.report;

import com.google.common.collect.SetMultimap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.markup.HtmlPage;
import org.nmtsp.ablation.markup.Markup;
import org.nmtsp.ablation.report.chart.Chart;
import org.nmtsp.ablation.report.chart.Digits;

/** The page of a report, and the charts in it. */
final class ReportPage {
  /** The charts of any more would be too long to read; the tables have them all. */
  private static final int MOST_CHARTED = 60;

  private final List<Trial> trials;
  private final List<Configuration> configurations;
  private final SetMultimap<String, String> values;
  private final Grid summary;
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> svgs = new LinkedHashMap<>();

  ReportPage(List<Trial> trials) {
    this.trials = trials;
    configurations = Configuration.of(trials);
    values = Configuration.values(configurations.stream().map(Configuration::axes).toList());
    summary =
        Tables.summary(configurations, values.keySet().stream().filter(this::hasColumn).toList());
    addSummary();
    if (!trials.stream().allMatch(Trial::finished)) {
      section(
          "failures",
          "Failures",
          "Means and effects leave these trials out, which flatters a configuration that fails on"
              + " hard instances. The profiles count them.");
      body.append(Tables.failures(trials, configurations).html());
    }
    if (trials.stream().anyMatch(Trial::finished)) {
      addEffects();
      addCharts();
    }
  }

  Grid summary() {
    return summary;
  }

  /** By the name of their file. */
  Map<String, String> svgs() {
    return svgs;
  }

  String html(String title) {
    String counts =
        String.join(
            " · ",
            Digits.count(trials.size(), "trial"),
            Digits.count(configurations.size(), "configuration"),
            Digits.count(instances(trials.stream()), "instance"),
            Digits.count(
                trials.stream().map(trial -> trial.row().seed()).distinct().count(), "seed"),
            Digits.count(trials.stream().filter(trial -> !trial.finished()).count(), "failure"));
    return HtmlPage.of(
        title, "<p class=\"muted\">" + counts + "</p>\n<nav>" + links + "</nav>\n" + body);
  }

  private static long instances(Stream<Trial> trials) {
    return trials.map(trial -> trial.row().instance()).distinct().count();
  }

  private boolean hasColumn(String axis) {
    return axis.equals(Configuration.ALGORITHM) || values.get(axis).size() > 1;
  }

  private void addSummary() {
    if (trials.isEmpty()) {
      section("summary", "Summary", "There are no trials.");
      return;
    }
    section(
        "summary",
        "Summary",
        "A gap is the weight over the best: "
            + best()
            + ". Time is the geometric mean of the wall time without the \"bound\" phase, which all"
            + " algorithms share; every chart and effect uses that time.");
    body.append(summary.html());
    note(
        "Over bound: the mean weight over the proven lower bound. Proven ratio: the weakest"
            + " guarantee of any trial, and in how many if not in all. Guesses: their mean.");
    String fixed =
        values.entries().stream()
            .filter(entry -> !hasColumn(entry.getKey()))
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", "));
    if (!fixed.isEmpty()) {
      note("The same wherever used: " + fixed + ".");
    }
  }

  private String best() {
    long known = instances(trials.stream().filter(trial -> trial.row().best().isPresent()));
    String found = "the lightest tour that any trial found for the instance";
    if (known == 0) {
      return found;
    }
    return known == instances(trials.stream())
        ? "the best known weight"
        : "the best known weight for "
            + Digits.count(known, "instance")
            + ", and otherwise "
            + found;
  }

  private void addEffects() {
    List<String> axes =
        values.keySet().stream().filter(axis -> values.get(axis).size() > 1).toList();
    if (axes.isEmpty()) {
      return;
    }
    section(
        "effects",
        "Effect of each axis",
        "Trials are paired on instance, seed and every other axis that both use. Each instance"
            + " counts once, however many seeds it has. Bars are 95% confidence intervals: one that"
            + " crosses 1 shows no clear effect, and further left is better.");
    for (String axis : axes) {
      List<Effect> effects = Effect.of(axis, configurations);
      if (effects.isEmpty()) {
        heading(axis);
        note("No trial that uses this axis finished.");
        continue;
      }
      String title = axis + ", against " + effects.get(0).baseline();
      heading(title);
      figure(
          "effect-"
              + Tables.shortened(axis.toLowerCase(Locale.ROOT), 40).replaceAll("[^a-z0-9]+", "-"),
          "Effect of " + title,
          Charts.effects(effects.stream().limit(MOST_CHARTED).toList()));
      body.append(Tables.effects(effects).html());
    }
  }

  private void addCharts() {
    List<Configuration> finished =
        configurations.stream().filter(each -> !each.finished().isEmpty()).toList();
    Charts charts = new Charts(trials, finished.stream().limit(MOST_CHARTED).toList());
    section(
        "profiles",
        "Performance profiles",
        "How many of a configuration's trials come within a margin of the best trial on the same"
            + " instance and seed. Higher is better, and a curve that ends below 100% has"
            + " failures.");
    if (finished.size() > MOST_CHARTED) {
      note(
          "The charts from here on show only the first "
              + MOST_CHARTED
              + " of "
              + finished.size()
              + " configurations.");
    }
    heading("Weight");
    figure("profile-weight", "Performance profile of weight", charts.weightProfile());
    heading("Time");
    figure("profile-time", "Performance profile of time", charts.timeProfile());
    section(
        "quality",
        "Quality against time",
        "A mark for each configuration, grey if it belongs to another panel. Lower left is"
            + " better.");
    figure("quality-time", "Mean gap against time", charts.qualityAgainstTime());
    section(
        "ratios",
        "Observed against proven ratio",
        "The ratio to the optimum lies between the ratio to the best and the ratio to the lower"
            + " bound. The proven ratio includes any additive term, as a share of the best, and is"
            + " marked only if every finished trial proved one.");
    figure("ratios", "Observed against proven ratio", charts.ratios());
    for (String parameter : List.of("p", "q")) {
      charts
          .timeAgainst(parameter)
          .ifPresent(
              chart -> {
                section(
                    "time-" + parameter,
                    "Time against " + parameter,
                    "The geometric mean over the instances with each value of "
                        + parameter
                        + ", of any size, measured without a lift. An instance for which only"
                        + " bounds are known is left out.");
                figure("time-against-" + parameter, "Time against " + parameter, chart);
              });
    }
  }

  private void section(String id, String title, String text) {
    links.append("<a href=\"#%s\">%s</a>".formatted(id, title));
    body.append("<h2 id=\"%s\">%s</h2>\n<p>%s</p>\n".formatted(id, title, Markup.html(text)));
  }

  private void heading(String text) {
    body.append("<h3>").append(Markup.html(text)).append("</h3>\n");
  }

  private void note(String text) {
    body.append("<p class=\"muted\">").append(Markup.html(text)).append("</p>\n");
  }

  private void figure(String wanted, String description, Chart chart) {
    String name = wanted;
    for (int copy = 2; svgs.containsKey(name + ".svg"); copy++) {
      name = wanted + "-" + copy;
    }
    String svg = chart.svg(description);
    svgs.put(name + ".svg", svg);
    body.append("<figure>%s<figcaption>plots/%s.svg</figcaption></figure>\n".formatted(svg, name));
  }
}

package org.nmtsp.cli.page;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Result;
import org.nmtsp.api.Step;
import org.nmtsp.api.Trace;
import org.nmtsp.cli.picture.Drawing;
import org.nmtsp.cli.picture.HeatMap;
import org.nmtsp.cli.picture.TourPicture;
import org.nmtsp.cli.text.ResultText;
import org.nmtsp.cli.text.Rows;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.render.HtmlPage;
import org.nmtsp.render.Markup;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** The page of {@code solve --html}: the tour, and the winning guess step by step. */
public final class ResultPage {
  private static final String CSS =
      ".steps { display: grid; grid-template-columns: repeat(auto-fill, minmax(420px, 1fr)); gap: 0"
          + " 20px; }\n";

  private static final String EARLIER = "#aab2bd";
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of(Drawing.BAD, "#1b8a5a", "#d9830f", "#8a4fbf", "#0d93a8");
  private static final ImmutableSet<String> CURVED = ImmutableSet.of("matching", "parity repair");

  private ResultPage() {}

  public static String of(Instance instance, Result result) {
    Rows figures = new Rows();
    figures.add("Instance", ResultText.describe(instance, result));
    ResultText.addFigures(figures, result);
    TourPicture picture =
        new TourPicture(instance, result.tour(), result.route(), result.directed());
    return HtmlPage.of(
        ResultText.heading(result) + " of " + instance.name(),
        CSS,
        figures.html()
            + (TourPicture.isCrowded(instance)
                ? ofPoints(picture, result)
                : ofTable(picture, instance, result)));
  }

  private static String ofPoints(TourPicture picture, Result result) {
    int stride = picture.stride();
    return figure(
            picture.lineAlone(),
            (stride == 1 ? "All points" : "One point in " + stride) + ", in their order.")
        + history(result);
  }

  private static String ofTable(TourPicture picture, Instance instance, Result result) {
    Drawing drawing =
        picture
            .drawing(result.construction().badVertices())
            .marking(anchors(result.construction()));
    return figure(picture.on(drawing, ResultText.heading(result)), drawing.legend())
        + (instance.points().isEmpty()
            ? "<h2>The table in this order</h2>\n<figure>"
                + HeatMap.of(instance, result.tour())
                + "</figure>\n"
            : "")
        + history(result)
        + steps(drawing, instance.graph(), result)
        + result.trace().map(ResultPage::inequalities).orElse("")
        + "<h2>The order</h2>\n<p>"
        + Markup.html(ResultText.order(instance, result))
        + "</p>\n"
        + ResultText.skipped(instance, result)
            .map(places -> "<h2>Skipped</h2>\n<p>" + Markup.html(places) + "</p>\n")
            .orElse("");
  }

  /** The caption is text. */
  static String figure(String svg, String caption) {
    return "<figure>" + svg + "<figcaption>" + Markup.html(caption) + "</figcaption></figure>\n";
  }

  private static String history(Result result) {
    List<Milestone> gains = result.history();
    if (gains.size() < 2) {
      return "";
    }
    double last = result.weight().doubleValue();
    Function<Function<Milestone, BigDecimal>, List<Datum>> curve =
        value ->
            gains.stream()
                .map(
                    gain ->
                        new Datum(
                            Math.max(1e-3, gain.seconds()),
                            100 * (value.apply(gain).doubleValue() - last) / Math.abs(last)))
                .toList();
    return "<h2>The run over time</h2>\n"
        + figure(
            new PanelChart(
                    new Ruler("Seconds", Scale.LOG),
                    new Ruler("From the final weight (%)", Scale.GAP),
                    PanelChart.Style.LINES,
                    List.of(
                        new PanelChart.Series("", "weight", 0, curve.apply(Milestone::weight)),
                        new PanelChart.Series("", "bound", 1, curve.apply(Milestone::bound))))
                .svg("The weight and the bound over time"),
            "A mark for each gain.")
        + "<details><summary>Each gain</summary>"
        + new TextTable(
                List.of("Source", "Seconds", "Weight", "Bound"),
                1,
                gains.stream()
                    .map(
                        gain ->
                            List.of(
                                gain.source(),
                                Digits.significant(gain.seconds(), 3),
                                gain.weight().toPlainString(),
                                gain.bound().toPlainString()))
                    .toList())
            .html()
        + "</details>\n";
  }

  /** The good ends of the steps' edges at bad vertices. */
  private static int[] anchors(Construction built) {
    ImmutableIntArray bad = built.badVertices();
    return built.steps().stream()
        .filter(step -> !CURVED.contains(step.name()))
        .map(Step::ends)
        .flatMapToInt(
            ends ->
                IntStream.range(0, ends.length())
                    .filter(i -> !bad.contains(ends.get(i)) && bad.contains(ends.get(i ^ 1)))
                    .map(ends::get))
        .toArray();
  }

  private static String inequalities(Trace trace) {
    if (trace.inequalities().isEmpty()) {
      return "";
    }
    return "<h2>The proof, in numbers</h2>\n<p class=\"muted\">"
        + Markup.html(
            trace.optimum().map(optimum -> "OPT is " + optimum.toPlainString() + ". ").orElse("")
                + trace.remark())
        + "</p>\n"
        + new TextTable(
                List.of("Inequality", "Left", "Right", "Holds"),
                1,
                trace.inequalities().stream()
                    .map(
                        each ->
                            List.of(
                                each.name(),
                                each.left().toPlainString(),
                                each.right().toPlainString(),
                                each.holds() ? "yes" : "NO"))
                    .toList())
            .html();
  }

  private static String steps(Drawing drawing, Graph graph, Result result) {
    List<Step> steps = result.construction().steps();
    if (steps.isEmpty()) {
      return "";
    }
    StringBuilder html =
        new StringBuilder(
            "<h2>The construction, step by step</h2>\n"
                + "<p class=\"muted\">Each step's edges are in colour, and the earlier ones in"
                + " grey.</p>\n"
                + "<div class=\"steps\">\n");
    ImmutableIntArray.Builder earlier = ImmutableIntArray.builder();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Drawing.Layer> layers =
          List.of(
              new Drawing.Layer(earlier.build(), EARLIER, 1.6, false),
              new Drawing.Layer(
                  step.ends(), COLOURS.get(i % COLOURS.size()), 2.6, CURVED.contains(step.name())));
      html.append(figure(drawing.svg(step.name(), layers, false), caption(i + 1, step, graph)));
      earlier.addAll(step.ends());
    }
    ImmutableIntArray tour = TourPicture.edges(result.construction().tour(), result.route());
    Set<Set<Integer>> known = Set.copyOf(pairs(earlier.build()));
    Step shortcuts =
        new Step(
            "shortcuts",
            ImmutableIntArray.copyOf(
                pairs(tour).stream()
                    .filter(pair -> !known.contains(pair))
                    .flatMap(Set::stream)
                    .toList()));
    html.append(
        figure(
            drawing.svg(
                shortcuts.name(),
                List.of(
                    new Drawing.Layer(tour, EARLIER, 1.6, false),
                    new Drawing.Layer(shortcuts.ends(), TourPicture.COLOUR, 2.6, false)),
                false),
            caption(steps.size() + 1, shortcuts, graph)
                + "; the constructed tour weighs "
                + result.constructedWeight().toPlainString()));
    return html.append("</div>\n").toString();
  }

  private static String caption(int number, Step step, Graph graph) {
    int count = step.ends().length() / 2;
    return number
        + ". "
        + step.name()
        + ": "
        + count
        + (count == 1 ? " edge" : " edges")
        + " of weight "
        + Graphs.givenWeight(graph, step).toPlainString();
  }

  private static List<Set<Integer>> pairs(ImmutableIntArray ends) {
    return Lists.partition(ends.asList(), 2).stream()
        .<Set<Integer>>map(ImmutableSet::copyOf)
        .toList();
  }
}

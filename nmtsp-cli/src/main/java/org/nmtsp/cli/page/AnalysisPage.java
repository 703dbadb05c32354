package org.nmtsp.cli.page;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.cli.picture.Drawing;
import org.nmtsp.cli.text.AnalysisText;
import org.nmtsp.core.Analysis;
import org.nmtsp.core.triangle.TriangleParameters;
import org.nmtsp.render.HtmlPage;
import org.nmtsp.render.chart.Datum;
import org.nmtsp.render.chart.PanelChart;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/**
 * The page of {@code analyze --html}: where the violations are, and what a tolerance leaves of
 * them.
 */
public final class AnalysisPage {
  private AnalysisPage() {}

  public static String of(Instance instance, Analysis analysis) {
    StringBuilder body = new StringBuilder(AnalysisText.rows(instance, analysis).html());
    body.append("<h2>Where the violations are</h2>\n");
    List<Drawing.Layer> worst =
        List.of(
            new Drawing.Layer(
                ImmutableIntArray.copyOf(
                    analysis.worstViolations().stream()
                        .flatMapToInt(v -> IntStream.of(v.a(), v.via(), v.via(), v.b()))),
                "#1b8a5a",
                2,
                false),
            new Drawing.Layer(
                ImmutableIntArray.copyOf(
                    analysis.worstViolations().stream()
                        .flatMapToInt(v -> IntStream.of(v.a(), v.b()))),
                "#d9830f",
                2.6,
                true));
    for (String id : List.of(TriangleParameters.P, TriangleParameters.Q)) {
      analysis
          .parameter(id)
          .flatMap(Measurement::violatingSet)
          .filter(set -> id.equals(TriangleParameters.P) || !set.isEmpty())
          .ifPresent(
              set -> {
                Drawing drawing = new Drawing(instance, set);
                String caption =
                    id.equals(TriangleParameters.P)
                        ? "The vertices in violating triangles. Each orange edge is among the worst"
                            + " violations, and weighs more than its green detour. "
                        : "A violating set: without these "
                            + set.length()
                            + ", the graph is metric. ";
                body.append(
                    ResultPage.figure(
                        drawing.svg(
                            caption, id.equals(TriangleParameters.P) ? worst : List.of(), true),
                        (set.isEmpty() ? "No triangle violates. " : caption) + drawing.legend()));
              });
    }
    if (analysis.levels().size() > 1) {
      body.append("<h2>Against the tolerance</h2>\n")
          .append(
              chart(
                  "Vertices",
                  List.of(
                      series(0, "p", analysis, Analysis.Level::p),
                      series(
                          1,
                          "q, at most",
                          analysis,
                          level -> level.q().upper().orElseThrow().doubleValue()),
                      series(2, "q, at least", analysis, level -> level.q().lower().doubleValue())),
                  "p and q count only the violations above the tolerance."))
          .append(
              chart(
                  "σ",
                  List.of(series(0, "σ", analysis, level -> level.sigma().doubleValue())),
                  "σ is what the lift adds to every tour. A ratio ρ then proves ρ·OPT + (ρ −"
                      + " 1)·σ."));
    }
    return HtmlPage.of("Analysis of " + instance.name(), body.toString());
  }

  private static PanelChart.Series series(
      int pen, String label, Analysis analysis, ToDoubleFunction<Analysis.Level> value) {
    return new PanelChart.Series(
        "",
        label,
        pen,
        analysis.levels().stream()
            .map(level -> new Datum(level.tolerance().doubleValue(), value.applyAsDouble(level)))
            .toList());
  }

  private static String chart(String axis, List<PanelChart.Series> series, String caption) {
    return ResultPage.figure(
        new PanelChart(
                new Ruler("Tolerance", Scale.LINEAR),
                new Ruler(axis, Scale.LINEAR),
                PanelChart.Style.LINES,
                series)
            .svg(caption),
        caption);
  }
}

package org.nmtsp.ablation.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.report.compare.Effect;
import org.nmtsp.ablation.report.compare.Interaction;
import org.nmtsp.ablation.report.compare.Omission;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Censoring;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.RowChart;
import org.nmtsp.render.chart.RowChart.Panel;
import org.nmtsp.render.chart.RowChart.Row;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** Some effects, as a chart and a table. */
record EffectTable(
    List<Effect> effects, Function<Effect, String> name, List<Interaction> interactions) {
  void addTo(Page page, String file, String description) {
    if (effects.stream().anyMatch(effect -> effect.pairs() > 0 || effect.timeBound().isPresent())) {
      page.figure(
          file,
          description
              + ", with 95% intervals. A hollow mark with an arrow is a bound that counts cut-off"
              + " trials in",
          Caveats.Topic.TESTS,
          chart(page.charted(effects)));
    }
    page.table(grid());
  }

  private Chart chart(List<Effect> shown) {
    return new RowChart(
        shown.stream()
            .map(effect -> name.apply(effect) + (effect.pairs() == 0 ? " (no pair)" : ""))
            .toList(),
        List.of(),
        List.of(
            new Panel(
                new Ruler("Weight ÷ baseline's", Scale.LOG),
                shown.stream().map(effect -> row(effect.weight(), Optional.empty())).toList()),
            new Panel(
                new Ruler("Time without the bound ÷ baseline's", Scale.LOG),
                shown.stream().map(effect -> row(effect.time(), effect.timeBound())).toList())));
  }

  private static Row row(Effect.Estimate estimate, Optional<Effect.Bound> bound) {
    Interval factor = estimate.factor();
    return new Row(
        factor.low(),
        factor.high(),
        List.of(factor.mean()),
        bound.map(Effect.Bound::factor).orElse(Double.NaN),
        bound
            .map(each -> each.atLeast() ? Censoring.RIGHT : Censoring.LEFT)
            .orElse(Censoring.NONE));
  }

  TextTable grid() {
    boolean cutOff =
        effects.stream().anyMatch(effect -> effect.omitted().contains(Omission.CUT_OFF));
    List<String> headings =
        new ArrayList<>(
            List.of(
                "Change",
                "Weight change %",
                "95% interval",
                "W/T/L",
                "p",
                "Time factor",
                "95% interval",
                "W/T/L",
                "p"));
    if (cutOff) {
      headings.add("With cut-off");
    }
    headings.addAll(List.of("Pairs", TextTable.REMARKS));
    List<List<String>> rows = new ArrayList<>();
    for (Effect effect : effects) {
      List<String> row = new ArrayList<>(List.of(name.apply(effect)));
      row.addAll(cells(effect.weight(), Digits::percentOver));
      row.addAll(cells(effect.time(), factor -> Digits.significant(factor, 3)));
      if (cutOff) {
        row.add(
            effect
                .timeBound()
                .map(bound -> Digits.bound(bound.factor(), bound.atLeast()))
                .orElse(effect.omitted().contains(Omission.CUT_OFF) ? "unknown" : ""));
      }
      row.add(effect.pairs() + "/" + (effect.pairs() + effect.omitted().size()));
      row.add(remarks(effect));
      rows.add(row);
    }
    return new TextTable(headings, 1, rows);
  }

  private static List<String> cells(Effect.Estimate estimate, DoubleFunction<String> format) {
    if (estimate.samples() == 0) {
      return List.of(Digits.NONE, "", "", "");
    }
    Interval factor = estimate.factor();
    return List.of(
        format.apply(factor.mean()),
        Digits.range(factor.low(), factor.high(), format),
        estimate.wins() + "/" + estimate.ties() + "/" + estimate.losses(),
        Digits.probability(estimate.p()));
  }

  private String remarks(Effect effect) {
    List<String> remarks = new ArrayList<>();
    if (effect.algorithm().isEmpty()) {
      interactions.stream()
          .flatMap(
              each ->
                  each
                      .qualifies(effect)
                      .map(axis -> "⚠ " + each.measure() + " depends on " + axis)
                      .stream())
          .distinct()
          .forEach(remarks::add);
    }
    effect
        .omitted()
        .entrySet()
        .forEach(entry -> remarks.add(entry.getCount() + " " + entry.getElement()));
    if (effect.zeroPairs() > 0) {
      remarks.add(effect.zeroPairs() + " with no weight ratio");
    }
    return String.join("; ", remarks);
  }
}

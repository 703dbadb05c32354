package org.nmtsp.ablation.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.chart.Digits;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.SearchReport;

/** The tables of a report. */
final class Tables {
  /** An axis that varies has a column of its own. */
  static Grid summary(List<Configuration> configurations, List<String> axes) {
    List<String> headings = new ArrayList<>(List.of("#"));
    headings.addAll(axes);
    headings.addAll(
        List.of(
            "Finished",
            "Mean gap %",
            "Worst gap %",
            "Over bound %",
            "Proven ratio",
            "Guesses",
            "Time ms",
            "With bound ms"));
    List<List<String>> rows = new ArrayList<>();
    for (Configuration each : configurations) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(each.number())));
      axes.forEach(axis -> row.add(each.axes().getOrDefault(axis, "")));
      row.addAll(
          List.of(
              each.finished().size() + "/" + each.trials(),
              Digits.percentOver(each.mean(Trial::ratioToReference)),
              Digits.percentOver(each.worst(Trial::ratioToReference)),
              Digits.percentOver(each.mean(Trial::ratioToBound)),
              proven(each),
              guesses(each),
              Digits.significant(1000 * each.geometricMean(Trial::seconds), 3),
              Digits.significant(
                  1000
                      * each.geometricMean(
                          trial -> Math.max(trial.seconds(), trial.outcome().seconds())),
                  3)));
      rows.add(row);
    }
    return new Grid(headings, 1 + axes.size(), rows);
  }

  private Tables() {}

  /** The weakest guarantee, and how many trials proved one if not all did. */
  private static String proven(Configuration configuration) {
    List<Guarantee> proofs = configuration.guarantees();
    if (proofs.isEmpty()) {
      return "none";
    }
    BigDecimal ratio =
        Collections.max(proofs.stream().map(proof -> proof.ratio().value()).toList());
    BigDecimal additive = Collections.max(proofs.stream().map(Guarantee::additive).toList());
    return roundedUp(ratio)
        + (additive.signum() == 0 ? "" : " OPT + " + roundedUp(additive))
        + (proofs.size() == configuration.finished().size() ? "" : " (in " + proofs.size() + ")");
  }

  /** Rounded down, a guarantee would claim more than was proved. */
  private static String roundedUp(BigDecimal value) {
    return value.round(new MathContext(4, RoundingMode.CEILING)).toPlainString();
  }

  private static String guesses(Configuration configuration) {
    OptionalDouble mean =
        configuration.finished().stream()
            .flatMap(trial -> trial.outcome().search().stream())
            .mapToLong(SearchReport::guesses)
            .average();
    return mean.isPresent() ? Digits.significant(mean.getAsDouble(), 3) : "";
  }

  /** A row for each configuration and way of failing, with its first trial as the example. */
  static Grid failures(List<Trial> trials, List<Configuration> configurations) {
    ListMultimap<ImmutableMap<String, String>, TrialRow> failed =
        Multimaps.index(
            trials.stream().filter(trial -> !trial.finished()).map(Trial::row).toList(),
            TrialRow::axes);
    List<List<String>> rows = new ArrayList<>();
    for (Configuration each : configurations) {
      for (List<TrialRow> alike :
          Multimaps.asMap(Multimaps.index(failed.get(each.axes()), TrialRow::status)).values()) {
        TrialRow first = alike.get(0);
        rows.add(
            List.of(
                Integer.toString(each.number()),
                each.label(),
                first.status().toString(),
                first.instance() + ", seed " + first.seed(),
                shortened(first.message(), 300),
                Integer.toString(alike.size())));
      }
    }
    return new Grid(
        List.of("#", "Configuration", "Status", "First on", "Its message", "Trials"), 5, rows);
  }

  static Grid effects(List<Effect> effects) {
    return new Grid(
        List.of(
            "Value",
            "Weight change %",
            "95% interval",
            "Time factor",
            "95% interval",
            "Instances",
            "Pairs"),
        1,
        effects.stream()
            .map(
                effect ->
                    List.of(
                        effect.value(),
                        Digits.percentOver(effect.weight().mean()),
                        ends(effect.weight(), Digits::percentOver),
                        Digits.significant(effect.time().mean(), 3),
                        ends(effect.time(), factor -> Digits.significant(factor, 3)),
                        Integer.toString(effect.instances()),
                        effect.pairs()
                            + (effect.zeroPairs() == 0
                                ? ""
                                : " (" + effect.zeroPairs() + " with no weight ratio)")))
            .toList());
  }

  private static String ends(Interval interval, DoubleFunction<String> format) {
    return Double.isNaN(interval.low())
        ? Digits.NONE
        : format.apply(interval.low()) + " to " + format.apply(interval.high());
  }

  static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}

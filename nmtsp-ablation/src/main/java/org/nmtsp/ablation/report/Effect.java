package org.nmtsp.ablation.report;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.math.StatsAccumulator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nmtsp.ablation.report.Trial.Problem;

/**
 * What changes when an axis takes one value in place of its baseline.
 *
 * <p>Two finished trials form a pair if they share the instance, the seed and every other axis that
 * both use. An instance's pairs are not independent, so their log ratios are averaged into one
 * sample.
 *
 * @param zeroPairs the pairs in which just one tour weighs 0, which have no ratio of weights
 * @param weight the factor on the weight
 * @param time the factor on {@link Trial#seconds}
 */
record Effect(
    String value,
    String baseline,
    int instances,
    long pairs,
    long zeroPairs,
    Interval weight,
    Interval time) {
  /** Each value of the axis against the first one with which a trial finished. */
  static List<Effect> of(String axis, List<Configuration> configurations) {
    ListMultimap<String, Configuration> byValue =
        Multimaps.index(
            configurations.stream().filter(each -> each.axes().containsKey(axis)).toList(),
            each -> each.axes().getOrDefault(axis, ""));
    return byValue.entries().stream()
        .filter(entry -> !entry.getValue().finished().isEmpty())
        .map(Map.Entry::getKey)
        .findFirst()
        .map(
            baseline ->
                byValue.keySet().stream()
                    .filter(value -> !value.equals(baseline))
                    .map(value -> compare(axis, value, baseline, byValue))
                    .toList())
        .orElse(List.of());
  }

  private static Effect compare(
      String axis, String value, String baseline, ListMultimap<String, Configuration> byValue) {
    Map<String, StatsAccumulator> weights = new TreeMap<>();
    Map<String, StatsAccumulator> times = new TreeMap<>();
    for (Configuration base : byValue.get(baseline)) {
      ListMultimap<Problem, Trial> partners = Multimaps.index(base.finished(), Trial::problem);
      for (Configuration other : byValue.get(value)) {
        if (!differOnlyIn(axis, base, other)) {
          continue;
        }
        for (Trial trial : other.finished()) {
          for (Trial partner : partners.get(trial.problem())) {
            addLog(
                weights, trial, Trial.ratio(trial.outcome().weight(), partner.outcome().weight()));
            addLog(times, trial, trial.seconds() / partner.seconds());
          }
        }
      }
    }
    return new Effect(
        value,
        baseline,
        times.size(),
        count(times),
        count(times) - count(weights),
        factor(weights),
        factor(times));
  }

  private static boolean differOnlyIn(String axis, Configuration one, Configuration other) {
    return one.axes().entrySet().stream()
        .allMatch(
            entry ->
                entry.getKey().equals(axis)
                    || entry
                        .getValue()
                        .equals(other.axes().getOrDefault(entry.getKey(), entry.getValue())));
  }

  private static void addLog(Map<String, StatsAccumulator> byInstance, Trial trial, double ratio) {
    if (ratio > 0 && Double.isFinite(ratio)) {
      byInstance
          .computeIfAbsent(trial.row().instance(), instance -> new StatsAccumulator())
          .add(Math.log(ratio));
    }
  }

  private static long count(Map<String, StatsAccumulator> byInstance) {
    return byInstance.values().stream().mapToLong(StatsAccumulator::count).sum();
  }

  private static Interval factor(Map<String, StatsAccumulator> byInstance) {
    return Interval.of(byInstance.values().stream().map(StatsAccumulator::mean).toList()).exp();
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;

/**
 * An axis with several numbers among its values.
 *
 * @param curves each set of configurations that differ in it alone, by ascending value
 * @param levels what they are held against: the baseline, or those without a number on the axis
 */
public record Sweep(String axis, List<List<Arm>> curves, List<Arm> levels) {
  public static List<Sweep> of(Evidence evidence) {
    return evidence.values().keySet().stream()
        .filter(
            axis ->
                evidence.values().get(axis).stream()
                        .filter(value -> Double.isFinite(number(value)))
                        .count()
                    > 1)
        .map(axis -> of(evidence, axis))
        .toList();
  }

  private static Sweep of(Evidence evidence, String axis) {
    Map<Map<String, String>, List<Arm>> curves =
        evidence.configurations().stream()
            .filter(each -> Double.isFinite(valueOf(each, axis)))
            .collect(
                Collectors.groupingBy(
                    each -> Map.copyOf(Maps.filterKeys(each.axes(), other -> !other.equals(axis))),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Sweep(
        axis,
        curves.values().stream()
            .filter(curve -> curve.size() > 1)
            .map(
                curve ->
                    curve.stream()
                        .sorted(Comparator.comparingDouble(each -> valueOf(each, axis)))
                        .toList())
            .toList(),
        evidence.configurations().stream()
            .filter(
                each ->
                    evidence
                        .design()
                        .baseline()
                        .map(each.axes()::equals)
                        .orElse(!Double.isFinite(valueOf(each, axis))))
            .toList());
  }

  /** Tells the trials that count in all of its configurations. */
  public Predicate<Trial> common() {
    return Evidence.common(
        Stream.concat(curves.stream().flatMap(List::stream), levels.stream()).distinct().toList());
  }

  public static double valueOf(Arm configuration, String axis) {
    return number(configuration.axes().getOrDefault(axis, ""));
  }

  /** NaN if it is none. */
  static double number(String value) {
    return Objects.requireNonNullElse(Doubles.tryParse(value), Double.NaN);
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;

/**
 * An axis with several values, all numbers.
 *
 * @param curves each set of configurations that differ in it alone, by ascending value
 * @param levels what they are held against: the baseline, or those without the axis
 */
public record Sweep(String axis, List<List<Arm>> curves, List<Arm> levels) {
  public static List<Sweep> of(Evidence evidence) {
    return evidence.values().keySet().stream()
        .filter(
            axis ->
                evidence.varies(axis)
                    && evidence.values().get(axis).stream()
                        .allMatch(value -> Double.isFinite(number(value))))
        .map(axis -> of(evidence, axis))
        .toList();
  }

  private static Sweep of(Evidence evidence, String axis) {
    Map<Map<String, String>, List<Arm>> curves =
        evidence.configurations().stream()
            .filter(each -> each.axes().containsKey(axis))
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
                        .orElse(!each.axes().containsKey(axis)))
            .toList());
  }

  public static double valueOf(Arm configuration, String axis) {
    return number(configuration.axes().getOrDefault(axis, ""));
  }

  /** NaN if it is none. */
  static double number(String value) {
    return Objects.requireNonNullElse(Doubles.tryParse(value), Double.NaN);
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Design;

/**
 * An axis with several numbers among its values.
 *
 * @param curves each set of configurations that differ in it alone, by ascending value
 * @param levels what they are held against: the references outside the curves
 */
public record Sweep(String axis, List<List<Arm>> curves, List<Arm> levels) {
  public static List<Sweep> of(Evidence evidence) {
    return evidence.configurations().stream()
        .flatMap(each -> each.axes().keySet().stream())
        .distinct()
        .map(axis -> of(evidence, axis))
        .filter(sweep -> !sweep.curves().isEmpty())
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
                    Collectors.toCollection(ArrayList::new)));
    curves.values().removeIf(curve -> curve.size() < 2);
    curves
        .values()
        .forEach(curve -> curve.sort(Comparator.comparingDouble(each -> valueOf(each, axis))));
    Set<Design.Named> swept =
        curves.values().stream().flatMap(List::stream).map(Arm::named).collect(Collectors.toSet());
    Set<Design.Named> references =
        evidence.design().questions().stream()
            .filter(each -> swept.contains(each.configuration()) && !swept.contains(each.against()))
            .map(Design.Question::against)
            .collect(Collectors.toSet());
    return new Sweep(
        axis,
        List.copyOf(curves.values()),
        evidence.configurations().stream()
            .filter(each -> references.contains(each.named()))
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

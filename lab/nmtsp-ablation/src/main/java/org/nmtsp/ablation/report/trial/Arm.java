package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The trials that agree on every axis.
 *
 * @param number its row in the summary, from 1
 * @param label the algorithm, and the value of each axis that varies
 */
public record Arm(int number, String label, ImmutableMap<String, String> axes, List<Trial> trials) {
  public static final String ALGORITHM = "algorithm";

  /** In order of first appearance, but with each algorithm's together, and the controls last. */
  static List<Arm> of(List<Trial> trials, Set<ImmutableMap<String, String>> controls) {
    ListMultimap<ImmutableMap<String, String>, Trial> groups =
        Multimaps.index(trials, trial -> trial.row().axes());
    SetMultimap<String, String> values = values(groups.keySet());
    List<Arm> all = new ArrayList<>();
    for (ImmutableMap<String, String> axes :
        Iterables.concat(
            Multimaps.index(
                    Sets.difference(groups.keySet(), controls),
                    key -> key.getOrDefault(ALGORITHM, ""))
                .values(),
            Sets.intersection(groups.keySet(), controls))) {
      all.add(
          new Arm(
              all.size() + 1,
              label(axes, values) + (controls.contains(axes) ? " (control)" : ""),
              axes,
              groups.get(axes)));
    }
    return all;
  }

  /** The values that each axis takes, in order of first appearance. */
  public static SetMultimap<String, String> values(
      Collection<ImmutableMap<String, String>> allAxes) {
    SetMultimap<String, String> values = LinkedHashMultimap.create();
    allAxes.forEach(axes -> axes.forEach(values::put));
    return values;
  }

  private static String label(Map<String, String> axes, SetMultimap<String, String> values) {
    List<String> words = new ArrayList<>();
    axes.forEach(
        (axis, value) -> {
          if (axis.equals(ALGORITHM)) {
            words.add(value);
          } else if (values.get(axis).size() > 1) {
            words.add(explainsItself(axis, value) ? value : axis + "=" + value);
          }
        });
    return String.join(", ", words);
  }

  /** An id does, unless it is a guide's, which would pass for an improver's. A number does not. */
  private static boolean explainsItself(String axis, String value) {
    return !axis.equals(Trial.GUIDE) && !value.matches("[-+.\\d]*|true|false|none");
  }

  /** Its number and its label. */
  public String name() {
    return "#" + number + " " + label;
  }

  public String algorithm() {
    return axes.getOrDefault(ALGORITHM, "");
  }

  /** The same with only some of its trials. */
  public Arm where(Predicate<Trial> kept) {
    return with(trials.stream().filter(kept).toList());
  }

  public Arm with(List<Trial> some) {
    return new Arm(number, label, axes, some);
  }

  /** The same with only the trials that ran to their end. */
  public Arm finished() {
    return where(Trial::finished);
  }

  /** The same with only the trials that are evidence about it. */
  public Arm counted() {
    return where(Trial::counts);
  }

  /** Its colour, dashes and mark in every chart. */
  public int pen() {
    return number - 1;
  }

  public long count(Predicate<Trial> counted) {
    return trials.stream().filter(counted).count();
  }

  /** The mean of the instances' means, so that each instance counts once. NaN if there is none. */
  public double mean(ToDoubleFunction<Trial> measure) {
    return trials.stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.row().instance(), Collectors.averagingDouble(measure)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  /** The geometric mean of a time. It is a lower bound if any trial is censored. */
  public double meanTime(ToDoubleFunction<Trial> seconds) {
    return Math.exp(
        where(trial -> trial.timed() && !trial.setAside())
            .mean(trial -> Math.log(seconds.applyAsDouble(trial))));
  }

  public double worst(ToDoubleFunction<Trial> measure) {
    return trials.stream().mapToDouble(measure).max().orElse(Double.NaN);
  }

  /**
   * Whether one of its claims is false or rests on a refuted extension, so that none is a proof.
   */
  public boolean refuted() {
    return count(trial -> trial.refutation().isPresent()) > 0;
  }

  /** What the guarantees prove of weight ÷ reference in every finished trial, or else NaN. */
  public double provenRatio() {
    return refuted()
        ? Double.NaN
        : counted()
            .worst(
                trial -> {
                  BigDecimal reference = trial.reference().weight().orElseThrow();
                  return trial
                      .outcome()
                      .guarantee()
                      .map(proof -> Trial.ratio(proof.limit(reference), reference))
                      .orElse(Double.NaN);
                });
  }
}

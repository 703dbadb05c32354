package org.nmtsp.ablation.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nmtsp.api.Guarantee;

/**
 * The trials that agree on every axis.
 *
 * @param number its row in the summary, from 1
 * @param label the algorithm, and the value of each axis that varies
 */
record Configuration(
    int number, String label, ImmutableMap<String, String> axes, int trials, List<Trial> finished) {
  static final String ALGORITHM = "algorithm";

  /** In order of first appearance, but with each algorithm's together. */
  static List<Configuration> of(List<Trial> trials) {
    Map<ImmutableMap<String, String>, List<Trial>> groups = new LinkedHashMap<>();
    trials.forEach(
        trial -> groups.computeIfAbsent(trial.row().axes(), axes -> new ArrayList<>()).add(trial));
    SetMultimap<String, String> values = values(groups.keySet());
    List<Configuration> all = new ArrayList<>();
    for (ImmutableMap<String, String> axes :
        Multimaps.index(groups.keySet(), key -> key.getOrDefault(ALGORITHM, "")).values()) {
      List<Trial> group = groups.getOrDefault(axes, List.of());
      all.add(
          new Configuration(
              all.size() + 1,
              label(axes, values),
              axes,
              group.size(),
              group.stream().filter(Trial::finished).toList()));
    }
    return all;
  }

  /** The values that each axis takes, in order of first appearance. */
  static SetMultimap<String, String> values(Collection<ImmutableMap<String, String>> allAxes) {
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
          }
          // An id explains itself; a number does not.
          else if (values.get(axis).size() > 1) {
            words.add(value.matches("[-+.\\d]*|true|false|none") ? axis + "=" + value : value);
          }
        });
    return String.join(", ", words);
  }

  Configuration restrictedTo(List<Trial> some) {
    return new Configuration(number, label, axes, some.size(), some);
  }

  String algorithm() {
    return axes.getOrDefault(ALGORITHM, "");
  }

  /** The mean of the instances' means, so that each instance counts once. NaN if there is none. */
  double mean(ToDoubleFunction<Trial> measure) {
    return finished.stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.row().instance(), Collectors.averagingDouble(measure)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  double geometricMean(ToDoubleFunction<Trial> measure) {
    return Math.exp(mean(trial -> Math.log(measure.applyAsDouble(trial))));
  }

  double worst(ToDoubleFunction<Trial> measure) {
    return finished.stream().mapToDouble(measure).max().orElse(Double.NaN);
  }

  List<Guarantee> guarantees() {
    return finished.stream().flatMap(trial -> trial.outcome().guarantee().stream()).toList();
  }

  /** What the guarantees prove of weight ÷ reference in every finished trial, or else NaN. */
  double provenRatio() {
    return worst(
        trial -> {
          BigDecimal reference = trial.reference().orElseThrow();
          return trial
              .outcome()
              .guarantee()
              .map(proof -> Trial.ratio(proof.limit(reference), reference))
              .orElse(Double.NaN);
        });
  }
}

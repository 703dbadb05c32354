package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.chart.Digits;

/**
 * All that a report is made from.
 *
 * @param values those that each axis takes, in order of first appearance
 */
public record Evidence(
    Design design,
    List<Trial> trials,
    List<Arm> configurations,
    SetMultimap<String, String> values) {
  public static Evidence of(Design design, List<TrialRow> rows) {
    List<Trial> trials = Trial.of(rows, design.timeout());
    List<Arm> configurations = Arm.of(trials);
    return new Evidence(
        design,
        trials,
        configurations,
        Arm.values(configurations.stream().map(Arm::axes).toList()));
  }

  public long count(Predicate<Trial> counted) {
    return trials.stream().filter(counted).count();
  }

  public boolean varies(String axis) {
    return values.get(axis).size() > 1;
  }

  /** By the name of the instance, in order of first appearance. */
  public Map<String, Reference> references() {
    Map<String, Reference> references = new LinkedHashMap<>();
    trials.forEach(trial -> references.putIfAbsent(trial.row().instance(), trial.reference()));
    return references;
  }

  /** A sentence on each false claim, and then on each reference value that is wrong or missing. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(refutations());
    Map<String, Reference> references = references();
    references.values().forEach(reference -> warnings.addAll(reference.complaints()));
    List<String> unsolved =
        List.copyOf(
            Maps.filterValues(references, reference -> reference.optimum().isEmpty()).keySet());
    if (design.exact() && !unsolved.isEmpty()) {
      warnings.add(
          "The optimum was out of reach for %d of %s, whose ratios are not true ratios: %s."
              .formatted(
                  unsolved.size(),
                  Digits.count(references.size(), "instance"),
                  Digits.some(unsolved)));
    }
    return warnings;
  }

  private List<String> refutations() {
    ListMultimap<String, Trial> bySuspects =
        Multimaps.index(
            trials.stream()
                .filter(trial -> trial.refutation().flatMap(Refutation::evidence).isPresent())
                .toList(),
            trial -> trial.refutation().orElseThrow().suspects());
    return bySuspects.keySet().stream()
        .map(
            suspects -> {
              Trial first = bySuspects.get(suspects).get(0);
              return "Refuted in %s: a claim of %s. On %s with seed %d: %s."
                  .formatted(
                      Digits.count(bySuspects.get(suspects).size(), "trial"),
                      suspects,
                      first.row().instance(),
                      first.row().seed(),
                      first.refutation().flatMap(Refutation::evidence).orElseThrow());
            })
        .toList();
  }
}

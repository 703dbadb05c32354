package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.chart.Digits;

/**
 * All that a report is made from.
 *
 * @param configurations without the controls
 * @param values those that each axis takes in them, in order of first appearance
 */
public record Evidence(
    Design design,
    List<Trial> trials,
    List<Arm> configurations,
    List<Arm> controls,
    SetMultimap<String, String> values) {
  public static Evidence of(Design design, List<TrialRow> rows) {
    List<Trial> trials = Trial.of(rows, design.timeout());
    Set<ImmutableMap<String, String>> controls =
        design.controls().stream().map(Design.Control::axes).collect(Collectors.toSet());
    List<Arm> all = Arm.of(trials, controls);
    List<Arm> real = all.stream().filter(each -> !controls.contains(each.axes())).toList();
    return new Evidence(
        design,
        trials,
        real,
        all.subList(real.size(), all.size()),
        Arm.values(real.stream().map(Arm::axes).toList()));
  }

  /** The configurations, and then the controls. */
  public List<Arm> arms() {
    return Stream.concat(configurations.stream(), controls.stream()).toList();
  }

  public Optional<Arm> arm(Map<String, String> axes) {
    return arms().stream().filter(each -> each.axes().equals(axes)).findFirst();
  }

  /** The trials of the configurations. */
  public List<Trial> realTrials() {
    return configurations.stream().flatMap(each -> each.trials().stream()).toList();
  }

  /** Tells the trials on an instance and seed that count in every configuration in which any do. */
  public Predicate<Trial> common() {
    return common(configurations);
  }

  /** The same among some configurations. */
  public static Predicate<Trial> common(List<Arm> among) {
    List<Arm> counted =
        among.stream().map(Arm::counted).filter(each -> !each.trials().isEmpty()).toList();
    Multiset<Trial.Problem> entrants =
        counted.stream()
            .flatMap(each -> each.trials().stream())
            .map(Trial::problem)
            .collect(ImmutableMultiset.toImmutableMultiset());
    return trial -> trial.counts() && entrants.count(trial.problem()) == counted.size();
  }

  /**
   * Whether a trial counts in one configuration, and its like does not in another that has a mean.
   */
  public boolean isUneven() {
    Predicate<Trial> common = common();
    return realTrials().stream().anyMatch(trial -> trial.counts() && !common.test(trial));
  }

  /** On how many pairs of an instance and a seed there is such a trial. */
  public long problems(Predicate<Trial> counted) {
    return realTrials().stream().filter(counted).map(Trial::problem).distinct().count();
  }

  /** How many independent samples the instances make. */
  public long groups() {
    return trials.stream().map(trial -> trial.row().group()).distinct().count();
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

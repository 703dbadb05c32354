package org.nmtsp.ablation.report.trial;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.chart.Digits;

/**
 * All that a report is made from, or its part on one family.
 *
 * @param family that of its instances, or {@link Design#ALL}
 * @param arms the configurations that have a trial, and then the controls
 */
public record Evidence(Design design, String family, List<Trial> trials, List<Arm> arms) {

  public static Evidence of(Design design, List<TrialRow> rows) {
    return of(design, Design.ALL, Trial.of(rows, design.timeout()));
  }

  private static Evidence of(Design design, String family, List<Trial> trials) {
    ListMultimap<ImmutableMap<String, String>, Trial> byAxes =
        Multimaps.index(trials, trial -> trial.row().axes());
    List<Arm> arms = new ArrayList<>();
    design
        .configurations()
        .forEach(each -> arms.add(new Arm(each, arms.size(), byAxes.get(each.axes()))));
    arms.removeIf(each -> each.trials().isEmpty());
    return new Evidence(design, family, trials, arms);
  }

  /** Its part on each family, or itself if it has only one. */
  public List<Evidence> parts() {
    ListMultimap<String, Trial> parts = Multimaps.index(trials, this::familyOf);
    return parts.keySet().size() < 2
        ? List.of(this)
        : parts.keySet().stream().map(name -> of(design, name, parts.get(name))).toList();
  }

  /** The whole, and then each of several families. */
  public List<Evidence> scopes() {
    List<Evidence> parts = parts();
    return parts.size() == 1 ? parts : Stream.concat(Stream.of(this), parts.stream()).toList();
  }

  public String familyOf(Trial trial) {
    return requireNonNull(design.families().get(trial.row().instance()));
  }

  /** Some words, followed by the family unless this is the whole. */
  public String title(String words) {
    return family.equals(Design.ALL) ? words : words + " on " + family;
  }

  /** Without the controls. */
  public List<Arm> configurations() {
    return arms.stream().filter(each -> !each.named().control()).toList();
  }

  /** The trials of the configurations. */
  public List<Trial> realTrials() {
    return configurations().stream().flatMap(each -> each.trials().stream()).toList();
  }

  /** Tells the trials on an instance and seed that count in every configuration in which any do. */
  public Predicate<Trial> common() {
    return common(configurations());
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

  public long count(Predicate<Trial> counted) {
    return trials.stream().filter(counted).count();
  }

  /** By the name of the instance, in order of first appearance. */
  public Map<String, Reference> references() {
    Map<String, Reference> references = new LinkedHashMap<>();
    trials.forEach(trial -> references.putIfAbsent(trial.row().instance(), trial.reference()));
    return references;
  }

  /** A sentence on each false claim, and then on each given weight that the trials contradict. */
  public List<String> contradictions() {
    return Stream.concat(
            refutations().stream(),
            references().values().stream().flatMap(each -> each.complaints().stream()))
        .toList();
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
              return "A claim of %s is refuted in %s: on %s with seed %s, %s."
                  .formatted(
                      suspects,
                      Digits.count(bySuspects.get(suspects).size(), "trial"),
                      first.row().instance(),
                      first.row().seed(),
                      first.refutation().flatMap(Refutation::evidence).orElseThrow());
            })
        .toList();
  }
}

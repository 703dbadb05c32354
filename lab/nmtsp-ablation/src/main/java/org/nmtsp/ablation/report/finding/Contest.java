package org.nmtsp.ablation.report.finding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.chart.Digits;

/** Which of several configurations has the lightest tours. */
final class Contest {
  /** Those in which most trials are left out. */
  private final List<Arm> absent;

  /** The others, on the trials that count in all of them, with the lightest tours first. */
  private final List<Arm> ranked;

  private final List<Arm> all;

  Contest(List<Arm> all) {
    this.all = all;
    absent =
        all.stream().filter(each -> 2 * each.count(Trial::counts) < each.trials().size()).toList();
    List<Arm> entrants = all.stream().filter(each -> !absent.contains(each)).toList();
    Predicate<Trial> common = Evidence.common(entrants);
    ranked =
        entrants.stream()
            .map(each -> each.where(common))
            .sorted(Comparator.comparingDouble(Contest::meanLog))
            .toList();
  }

  private static double meanLog(Arm each) {
    return each.mean(trial -> Math.log(trial.outcome().weight().doubleValue()));
  }

  Optional<Design.Named> best() {
    return ranked.stream()
        .findFirst()
        .filter(first -> ranked.size() > 1 && !first.trials().isEmpty())
        .map(Arm::named);
  }

  /** Whether a comparison is of the best two. Only if there is a {@link #best}. */
  boolean isFinal(Comparison each) {
    return Lists.transform(ranked.subList(0, 2), Arm::named)
        .containsAll(List.of(each.configuration(), each.against()));
  }

  /** For a sweep that has a {@link #best}. Its luck is part of its lead, so no interval holds. */
  String bestSetting() {
    Arm best = ranked.get(0);
    long tied = ranked.stream().skip(1).filter(each -> meanLog(each) == meanLog(best)).count();
    String instances = Digits.count(best.instances(), "instance");
    if (tied == ranked.size() - 1) {
      return "All %s settings of %s tie on %s%s."
          .formatted(ranked.size(), best.algorithm(), instances, absences());
    }
    String ties = tied == 0 ? "" : ", tied with " + Digits.count(tied, "other");
    return "The best of %s settings is %s%s; it was chosen on these %s, so test it on others%s."
        .formatted(ranked.size(), best.name(), ties, instances, absences());
  }

  /** The best against the next best. Empty unless its comparison with each rival bears it out. */
  Optional<String> winner(String family, Wording wording) {
    if (best().isEmpty()) {
      return Optional.empty();
    }
    Map<Design.Named, Arm> whole = Maps.uniqueIndex(all, Arm::named);
    List<Arm> order = ranked.stream().map(each -> requireNonNull(whole.get(each.named()))).toList();
    List<Comparison> leads =
        order.stream().skip(1).map(rival -> Comparison.of(order.get(0), rival, family)).toList();
    if (leads.stream().anyMatch(each -> each.isWithheld() || each.direction() > 0)) {
      return Optional.empty();
    }
    Comparison next = leads.get(0);
    List<String> unsure =
        leads.stream()
            .filter(each -> !wording.comparisons().isClear(each))
            .map(each -> each.against().label())
            .toList();
    String verb = unsure.isEmpty() ? "wins" : next.direction() == 0 ? "ties for the lead" : "leads";
    return Optional.of(
        "On %s, %s %s: against %s, the next best, its tours are %s%s%s."
            .formatted(
                family.equals(Design.ALL) ? "these instances" : family,
                next.configuration().label(),
                verb,
                next.against().label(),
                wording.finding(next),
                wording.comparisons().isClear(next) && !unsure.isEmpty()
                    ? "; its lead over " + Digits.list(unsure) + " may be chance"
                    : "",
                absences()));
  }

  private String absences() {
    return Multimaps.index(absent, each -> each.mainLeftOut().orElseThrow())
        .asMap()
        .entrySet()
        .stream()
        .map(
            each ->
                "; "
                    + each.getKey().words
                    + " "
                    + Digits.list(each.getValue().stream().map(Arm::name).toList())
                    + " (left out)")
        .collect(joining());
  }
}

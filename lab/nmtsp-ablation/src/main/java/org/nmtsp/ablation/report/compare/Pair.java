package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.api.SmallCase;

/** Two trials of one instance and seed, without and with a change on an axis. */
record Pair(String axis, Trial base, Trial changed) {
  private static final String SEARCH = "search";

  static List<Pair> of(String axis, Arm base, Arm changed) {
    ListMultimap<Trial.Problem, Trial> partners = Multimaps.index(base.trials(), Trial::problem);
    return changed.trials().stream()
        .flatMap(
            trial ->
                partners.get(trial.problem()).stream()
                    .map(partner -> new Pair(axis, partner, trial)))
        .toList();
  }

  String group() {
    return base.row().group();
  }

  String instance() {
    return base.row().instance();
  }

  /** The value that both have on another axis. */
  Optional<String> shared(String other) {
    return Optional.ofNullable(base.row().axes().get(other))
        .filter(value -> value.equals(changed.row().axes().get(other)));
  }

  /** Empty if the two can be compared. */
  Optional<Omission> omission() {
    if (!both(Trial::timed)) {
      return Optional.of(Omission.FAILED);
    }
    // A trial that was cut short might yet have come to the change.
    if (!both(Trial::finished)) {
      return Optional.of(Omission.CUT_OFF);
    }
    if (smallCaseHidesTheChange()) {
      return Optional.of(Omission.SMALL_CASE);
    }
    if (axis.equals(Arm.ALGORITHM) && !both(trial -> trial.smallCase().isEmpty())) {
      return Optional.of(Omission.ONE_SMALL_CASE);
    }
    if (fellBack()) {
      return Optional.of(Omission.FALLBACK);
    }
    return neverCalled() ? Optional.of(Omission.NEVER_CALLED) : Optional.empty();
  }

  /** Whether a cut-off time says something of the change: the finished side does not disown it. */
  boolean boundsTheTime() {
    return both(Trial::timed)
        && base.censored() != changed.censored()
        && (!axis.equals(Arm.ALGORITHM) || both(trial -> trial.smallCase().isEmpty()))
        && !fellBack()
        && !neverCalled();
  }

  private boolean fellBack() {
    return !both(trial -> !trial.fallbackHides(axis));
  }

  /** A small case still calls oracles, so a change among those can show in it. */
  private boolean smallCaseHidesTheChange() {
    if (base.smallCase().isEmpty() || !base.smallCase().equals(changed.smallCase())) {
      return false;
    }
    if (base.smallCase().get() == SmallCase.ONE_TOUR
        || axis.equals(Arm.ALGORITHM)
        || axis.equals(SEARCH)) {
      return true;
    }
    // Who reads a number such as epsilon is not recorded, so the tours must show that nobody did.
    return extensionAxes().isEmpty() ? Measure.WEIGHT.logRatio(changed, base) == 0 : neverCalled();
  }

  private boolean neverCalled() {
    if (!both(trial -> trial.called().isPresent()) || !ran(base).equals(ran(changed))) {
      return false;
    }
    if (axis.equals(SEARCH)) {
      return both(trial -> trial.search().isEmpty() && !ran(trial).containsKey(Trial.GUIDE))
          && Measure.WEIGHT.logRatio(changed, base) == 0;
    }
    List<String> owners = extensionAxes();
    return !owners.isEmpty()
        && owners.stream().allMatch(owner -> both(trial -> !used(trial, owner)));
  }

  /** The axis itself if it chooses an extension, or for an option those that choose its owner. */
  private List<String> extensionAxes() {
    if (!Axes.isOption(axis)) {
      return Axes.choosesAnExtension(axis) ? List.of(axis) : List.of();
    }
    return Sets.union(base.row().axes().keySet(), ran(base).keySet()).stream()
        .filter(
            other ->
                Axes.choosesAnExtension(other)
                    && shared(other)
                        .or(() -> Optional.ofNullable(ran(base).get(other)))
                        .filter(id -> axis.startsWith(id + "."))
                        .isPresent())
        .toList();
  }

  /** Whether the chosen extension ran, and not just one of its kind that an algorithm names. */
  private static boolean used(Trial trial, String axis) {
    // The audit lists an unused guide as an improver, so it cannot tell the two apart.
    return ran(trial).containsKey(axis)
        && trial.outcome().audit().unused().stream()
            .noneMatch(
                unused ->
                    unused.kind() != Kind.IMPROVER
                        && unused.kind().toString().equals(axis)
                        && unused.id().equals(trial.row().axes().get(axis)));
  }

  private static Map<String, String> ran(Trial trial) {
    return Maps.filterValues(
        trial.called().orElse(ImmutableMap.of()), id -> !Settings.NONE.equals(id));
  }

  private boolean both(Predicate<Trial> test) {
    return test.test(base) && test.test(changed);
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmtsp.ablation.report.trial.LeftOut;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Questions;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;

/**
 * Why a pair of trials does not show what its two configurations seem to ask.
 *
 * @param words as they stand before "3 of 8 pairs"
 * @param remedy what to change in the spec, or empty
 * @param effect what follows for the pair
 */
public record Doubt(String words, String remedy, Effect effect) {
  private static final String NO_BRANCHING = "set path-cover: oracle";

  /** What a doubt does to a pair. */
  public enum Effect {
    /** It is in no number. */
    LEFT_OUT,
    /** It counts, but what differs between the two did not make its tours. */
    IDLE,
    /** It counts, and the reader should know. */
    NONE
  }

  /** The first that holds. */
  static Optional<Doubt> of(Pair pair, Design.Question question) {
    if (!pair.counts()) {
      return Optional.of(leftOut(pair, question));
    }
    List<String> changed =
        Questions.differences(pair.own().row().axes(), pair.against().row().axes());
    Optional<Doubt> cut = cutByListedLimit(pair, question);
    return cut.isPresent() || changed.isEmpty() || changed.contains(Axes.ALGORITHM)
        ? cut
        : bypassed(pair, changed);
  }

  private static Doubt leftOut(Pair pair, Design.Question question) {
    LeftOut reason =
        pair.trials().flatMap(trial -> trial.leftOut().stream()).sorted().findFirst().orElseThrow();
    if (reason != LeftOut.FALLBACK) {
      String who = who(pair, question, trial -> trial.leftOut().equals(Optional.of(reason)));
      return new Doubt(reason.words + " " + who + " in", reason.remedy, Effect.LEFT_OUT);
    }
    Audit.Finding fallback =
        pair.trials()
            .flatMap(trial -> LeftOut.standIn(trial.outcome()).stream())
            .findFirst()
            .orElseThrow();
    String cause = "in " + fallback.subject() + ", " + fallback.reason();
    return new Doubt(
        "a fallback decided",
        fallback.id().equals("branching") ? NO_BRANCHING : cause,
        Effect.LEFT_OUT);
  }

  private static Optional<Doubt> cutByListedLimit(Pair pair, Design.Question question) {
    Predicate<Trial> hasNoTour =
        trial ->
            trial.outcome().audit().fallbacks().stream()
                .anyMatch(each -> each.kind() == Kind.ALGORITHM);
    if (pair.trials().anyMatch(hasNoTour)) {
      String who = who(pair, question, hasNoTour);
      return idle("a tour of last resort stood in for " + who + " in", "raise time-limit");
    }
    String words = LeftOut.CUT_SHORT.words + " " + who(pair, question, Trial::cutShort) + " in";
    return Optional.of(new Doubt(words, "", Effect.NONE))
        .filter(doubt -> pair.trials().anyMatch(Trial::cutShort));
  }

  /** For two configurations of one algorithm, which differ in these axes. */
  private static Optional<Doubt> bypassed(Pair pair, List<String> changed) {
    if (changed.stream().allMatch(axis -> pair.trials().allMatch(trial -> isUnused(trial, axis)))) {
      return idle("the " + changed.get(0).replace('-', ' ') + " was never used in", "");
    }
    Optional<String> exact =
        pair.trials().flatMap(trial -> exactSearchBehind(trial).stream()).findFirst();
    if (exact.isPresent() && changed.stream().noneMatch(axis -> steers(axis, exact.get()))) {
      return idle(
          "the exact search (" + exact.get() + ") found the tour in",
          "name an algorithm in place of auto");
    }
    boolean branched =
        pair.trials().anyMatch(trial -> !trial.outcome().audit().fallbacks().isEmpty());
    return branched && changed.stream().anyMatch(Doubt::isUnderBranching)
        ? idle("branching replaced the cover of christofides in", NO_BRANCHING)
        : Optional.empty();
  }

  private static Optional<Doubt> idle(String words, String remedy) {
    return Optional.of(new Doubt(words, remedy, Effect.IDLE));
  }

  private static boolean isUnderBranching(String axis) {
    return axis.equals(Kind.METRIC_ORACLE.toString()) || axis.equals(Kind.MATCHER.toString());
  }

  private static boolean steers(String axis, String exactSearch) {
    return axis.equals(Axes.TIME_LIMIT)
        || axis.equals(Kind.EXACT_ORACLE.toString())
        || axis.startsWith(exactSearch + ".");
  }

  /** The exact oracle, if it found the tour under {@code auto}. */
  private static Optional<String> exactSearchBehind(Trial trial) {
    return trial
        .foundBy()
        .filter(id -> Settings.AUTO.equals(trial.row().axes().get(Axes.ALGORITHM)))
        .filter(
            id ->
                trial
                    .called()
                    .filter(ids -> id.equals(ids.get(Kind.EXACT_ORACLE.toString())))
                    .isPresent());
  }

  /**
   * Whether the run is known not to have called what an axis chooses, or the owner of an option.
   */
  private static boolean isUnused(Trial trial, String axis) {
    if (trial.called().isEmpty()) {
      return false;
    }
    Map<String, String> called =
        Maps.filterValues(trial.called().get(), id -> !id.equals(Settings.NONE));
    if (Axes.isOption(axis)) {
      String owner = axis.substring(0, axis.indexOf('.'));
      return trial.row().axes().containsValue(owner)
          && called.values().stream()
              .flatMap(Splitter.on(", ")::splitToStream)
              .noneMatch(owner::equals);
    }
    return axis.equals(Axes.SEARCH)
        ? trial.search().isEmpty() && !called.containsKey(Axes.GUIDE)
        : Axes.choosesAnExtension(axis) && !called.containsKey(axis);
  }

  private static String who(Pair pair, Design.Question question, Predicate<Trial> hit) {
    if (pair.trials().allMatch(hit)) {
      return "both";
    }
    return (hit.test(pair.own()) ? question.configuration() : question.against()).label();
  }
}

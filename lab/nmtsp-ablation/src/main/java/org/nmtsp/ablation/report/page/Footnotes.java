package org.nmtsp.ablation.report.page;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.LeftOut;
import org.nmtsp.ablation.report.trial.Reference;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Names;
import org.nmtsp.api.SearchMode;
import org.nmtsp.render.chart.Digits;

/** What goes with a table or a plot that is a file of its own, and so lacks the findings. */
final class Footnotes {
  private Footnotes() {}

  static List<String> of(Evidence evidence) {
    List<String> notes = new ArrayList<>(searches(evidence));
    for (LeftOut reason : LeftOut.values()) {
      where(evidence, trial -> trial.leftOut().equals(Optional.of(reason)))
          .ifPresent(trials -> notes.add("Left out: " + reason.words + " " + trials));
    }
    where(evidence, trial -> trial.counts() && trial.cutShort())
        .ifPresent(
            trials -> notes.add("Counted as they were: " + LeftOut.CUT_SHORT.words + " " + trials));
    unsolved(evidence).ifPresent(notes::add);
    notes.addAll(evidence.contradictions());
    return notes;
  }

  /** What the names mean, if one is not the paper's algorithm. */
  static List<String> searches(Evidence evidence) {
    return evidence.arms().stream()
        .flatMap(each -> each.named().search().stream())
        .distinct()
        .filter(SearchMode::isGuided)
        .map(
            mode ->
                "'"
                    + Names.guesses(mode)
                    + "' "
                    + (mode == SearchMode.CERTIFIED
                        ? "ends at the first guess that proves the ratio"
                        : "skips the guesses that the proof does not need")
                    + ", starting from the guide's tour. The paper takes the best of all guesses:"
                    + " 'search-modes: exhaustive'.")
        .toList();
  }

  static Optional<String> unsolved(Evidence evidence) {
    Map<String, Reference> references = evidence.references();
    List<String> names =
        List.copyOf(Maps.filterValues(references, each -> each.optimum().isEmpty()).keySet());
    return evidence.design().exact() && !names.isEmpty()
        ? Optional.of(
            "The optimum was out of reach for %d of %s, whose ratios are not true ratios: %s."
                .formatted(
                    names.size(), Digits.count(references.size(), "instance"), Digits.some(names)))
        : Optional.empty();
  }

  private static Optional<String> where(Evidence evidence, Predicate<Trial> hit) {
    List<String> parts = new ArrayList<>();
    for (Arm each : evidence.arms()) {
      if (each.count(hit) > 0) {
        parts.add(
            each.name()
                + " in "
                + each.count(hit)
                + " of "
                + Digits.count(each.trials().size(), "trial"));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Digits.some(parts, "; ") + ".");
  }
}

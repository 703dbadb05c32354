package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Trial;

/** The trials of two configurations on one instance and seed. */
record Pair(Trial own, Trial against) {

  static List<Pair> of(Arm own, Arm against) {
    ListMultimap<Trial.Problem, Trial> partners = Multimaps.index(against.trials(), Trial::problem);
    return own.trials().stream()
        .flatMap(
            trial -> partners.get(trial.problem()).stream().map(other -> new Pair(trial, other)))
        .toList();
  }

  boolean counts() {
    return own.counts() && against.counts();
  }

  Stream<Trial> trials() {
    return Stream.of(own, against);
  }
}

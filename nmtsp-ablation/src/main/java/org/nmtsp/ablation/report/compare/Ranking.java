package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;

/**
 * The configurations that finished anything, and the instances on which they can all be ranked.
 *
 * @param blocks for each such instance and each configuration, its trials with the seeds that all
 *     configurations finished
 */
public record Ranking(List<Arm> configurations, List<List<List<Trial>>> blocks) {
  public static Ranking of(Evidence evidence) {
    boolean ofAlgorithms = evidence.varies(Arm.ALGORITHM);
    List<Arm> ranked =
        evidence.configurations().stream()
            .map(
                each ->
                    each.where(
                        trial ->
                            trial.finished() && (!ofAlgorithms || trial.smallCase().isEmpty())))
            .filter(each -> !each.trials().isEmpty())
            .toList();
    Multiset<Trial.Problem> entrants =
        ranked.stream()
            .flatMap(each -> each.trials().stream())
            .map(Trial::problem)
            .collect(ImmutableMultiset.toImmutableMultiset());
    Map<String, List<List<Trial>>> blocks = new LinkedHashMap<>();
    for (Arm each : ranked) {
      List<Trial> common =
          each.where(trial -> entrants.count(trial.problem()) == ranked.size()).trials();
      Multimaps.asMap(Multimaps.index(common, trial -> trial.row().instance()))
          .forEach(
              (instance, trials) ->
                  blocks.computeIfAbsent(instance, name -> new ArrayList<>()).add(trials));
    }
    return new Ranking(ranked, List.copyOf(blocks.values()));
  }

  public boolean isTestable() {
    return configurations.size() > 1 && blocks.size() > 1;
  }

  /** Only if {@link #isTestable}. */
  public Friedman test(Measure measure) {
    return Friedman.of(
        blocks.stream()
            .map(block -> block.stream().mapToDouble(trials -> score(measure, trials)).toArray())
            .toList());
  }

  /** Orders as the mean does. Weights are summed exactly, so that ties stay ties. */
  private static double score(Measure measure, List<Trial> trials) {
    return switch (measure) {
      case TIME -> trials.stream().mapToDouble(trial -> Math.log(trial.seconds())).sum();
      case WEIGHT ->
          trials.stream()
              .map(
                  trial ->
                      trial.outcome().weight().subtract(trial.reference().weight().orElseThrow()))
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .doubleValue();
    };
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Multimaps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;

/**
 * The configurations with a trial that counts, and the samples on which they can all be ranked.
 *
 * @param blocks for each group of instances and each configuration, its {@link Evidence#common}
 *     trials
 */
public record Ranking(List<Arm> configurations, List<List<List<Trial>>> blocks) {
  public static Ranking of(Evidence evidence) {
    List<Arm> ranked =
        evidence.configurations().stream().filter(each -> each.count(Trial::counts) > 0).toList();
    Predicate<Trial> common = evidence.common();
    Map<String, List<List<Trial>>> blocks = new LinkedHashMap<>();
    for (Arm each : ranked) {
      Multimaps.asMap(Multimaps.index(each.where(common).trials(), trial -> trial.row().group()))
          .forEach(
              (group, trials) ->
                  blocks.computeIfAbsent(group, name -> new ArrayList<>()).add(trials));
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

  /** Orders as the mean does. Gaps are summed to 34 digits, so that ties stay ties. */
  private static double score(Measure measure, List<Trial> trials) {
    return switch (measure) {
      case TIME -> trials.stream().mapToDouble(trial -> Math.log(trial.seconds())).sum();
      case WEIGHT ->
          trials.stream().map(Ranking::gap).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
    };
  }

  private static BigDecimal gap(Trial trial) {
    BigDecimal best = trial.reference().weight().orElseThrow();
    return trial
        .outcome()
        .weight()
        .subtract(best)
        .divide(best.signum() == 0 ? BigDecimal.ONE : best, MathContext.DECIMAL128);
  }
}

package org.nmtsp.ablation.report.compare;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;

/**
 * The configurations with a trial that counts, each on the {@link Evidence#common} trials.
 *
 * @param samples how many those trials make
 */
public record Ranking(List<Arm> configurations, int samples) {

  public static Ranking of(Evidence evidence) {
    Predicate<Trial> common = evidence.common();
    List<Arm> ranked =
        evidence.configurations().stream()
            .map(each -> each.where(common))
            .filter(each -> !each.trials().isEmpty())
            .toList();
    return new Ranking(
        ranked,
        (int)
            ranked.stream()
                .limit(1)
                .flatMap(each -> each.trials().stream())
                .map(trial -> trial.row().group())
                .distinct()
                .count());
  }

  public boolean isTestable() {
    return configurations.size() > 1 && samples > 1;
  }

  /** Only if {@link #isTestable}. Two configurations rank on a sample as they compare on it. */
  public Friedman test(Measure measure) {
    List<List<Double>> logs =
        configurations.stream()
            .map(each -> Estimate.samples(Pair.of(each, configurations.get(0)), measure))
            .toList();
    return Friedman.of(
        IntStream.range(0, samples)
            .mapToObj(at -> logs.stream().mapToDouble(own -> own.get(at)).toArray())
            .toList());
  }
}

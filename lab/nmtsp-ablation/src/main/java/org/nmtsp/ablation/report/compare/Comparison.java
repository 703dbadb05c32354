package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Questions;
import org.nmtsp.render.chart.Digits;

/**
 * Two configurations, on all instances or on one family. It is made from their own trials alone.
 *
 * @param total the instances and seeds on which both ran
 * @param pairs those of them that count
 * @param instances that those pairs are on
 * @param fairlyTimed whether both ran on warm code, in one stretch of time
 */
public record Comparison(
    Design.Question question,
    String family,
    int total,
    int pairs,
    long instances,
    Multiset<Doubt> doubts,
    Estimate weight,
    Estimate time,
    boolean fairlyTimed) {
  /** A run this long is timed as it is, even with warm-up. */
  private static final double LONG_SECONDS = 0.25;

  public static Comparison of(Arm own, Arm against, String family) {
    Design.Question question = new Design.Question(own.named(), against.named());
    List<Pair> all = Pair.of(own, against);
    List<Pair> counted = all.stream().filter(Pair::counts).toList();
    return new Comparison(
        question,
        family,
        all.size(),
        counted.size(),
        counted.stream().map(pair -> pair.own().row().instance()).distinct().count(),
        Multisets.copyHighestCountFirst(
            all.stream()
                .flatMap(pair -> Doubt.of(pair, question).stream())
                .collect(ImmutableMultiset.toImmutableMultiset())),
        Estimate.of(counted, Measure.WEIGHT),
        Estimate.of(counted, Measure.TIME),
        isWarm(own) && isWarm(against) && !isOver(own, against) && !isOver(against, own));
  }

  private static boolean isWarm(Arm arm) {
    return arm.counted()
            .count(trial -> trial.outcome().warmUps() == 0 && trial.wholeSeconds() < LONG_SECONDS)
        == 0;
  }

  /** Whether one had run all its trials before the other began, as when a spec is extended. */
  private static boolean isOver(Arm first, Arm second) {
    return dates(first).getMax() < dates(second).getMin();
  }

  private static LongSummaryStatistics dates(Arm arm) {
    return arm.trials().stream()
        .flatMap(trial -> trial.row().provenance().stream())
        .mapToLong(each -> each.date().getEpochSecond())
        .summaryStatistics();
  }

  public Design.Named configuration() {
    return question.configuration();
  }

  public Design.Named against() {
    return question.against();
  }

  /** The axes that both use, with different values. */
  public List<String> changed() {
    return Questions.differences(configuration().axes(), against().axes());
  }

  /** Whether most pairs are left out, or else could not show a difference and none showed. */
  public boolean isWithheld() {
    long idle = doubts.stream().filter(doubt -> doubt.effect() == Doubt.Effect.IDLE).count();
    return pairs == 0
        || 2 * pairs < total
        || (2 * (pairs - idle) < total && !weight.isClearAmong(1));
  }

  /** Below 0 if the configuration's tours are the lighter, and 0 for a tie or no verdict. */
  public int direction() {
    return isWithheld() ? 0 : Double.compare(weight.factor().mean(), 1);
  }

  /** Each doubt, with the number of its pairs. */
  public List<String> remarks() {
    return doubts.elementSet().stream().map(this::remark).toList();
  }

  public String remark(Doubt doubt) {
    String pairsHit =
        doubt.words() + " " + doubts.count(doubt) + " of " + Digits.count(total, "pair");
    return doubt.effect() == Doubt.Effect.LEFT_OUT && !isWithheld()
        ? pairsHit + " (left out)"
        : pairsHit;
  }
}

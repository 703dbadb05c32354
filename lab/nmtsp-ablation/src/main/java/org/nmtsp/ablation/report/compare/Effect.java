package org.nmtsp.ablation.report.compare;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.report.stats.Significance;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;

/**
 * What a change does.
 *
 * @param algorithm present if only this algorithm's trials are taken
 * @param pairs those that are compared
 * @param zeroPairs those of them in which just one tour weighs 0, which have no ratio of weights
 * @param omitted the other pairs
 * @param timeBound what follows for the time if pairs with one cut-off trial are counted in
 */
public record Effect(
    String axis,
    String value,
    Optional<String> algorithm,
    int pairs,
    long zeroPairs,
    Multiset<Omission> omitted,
    Estimate weight,
    Estimate time,
    Optional<Bound> timeBound) {
  /**
   * The factor on one measure.
   *
   * @param wins the groups of instances on which the change lowers the measure
   * @param p of Wilcoxon's test
   */
  public record Estimate(Interval factor, long wins, long ties, long losses, double p) {
    static Estimate of(Samples samples) {
      Collection<Double> logs = samples.values();
      return new Estimate(
          Interval.of(logs).exp(),
          logs.stream().filter(log -> log < 0).count(),
          logs.stream().filter(log -> log == 0).count(),
          logs.stream().filter(log -> log > 0).count(),
          Significance.signedRank(logs));
    }

    public long samples() {
      return wins + ties + losses;
    }

    private Estimate withP(double adjusted) {
      return new Estimate(factor, wins, ties, losses, adjusted);
    }
  }

  /** A factor that the true one is at least, or at most. */
  public record Bound(double factor, boolean atLeast) {}

  static Effect of(String axis, String value, Optional<String> algorithm, List<Pair> all) {
    List<Pair> compared = new ArrayList<>();
    Multiset<Omission> omitted = EnumMultiset.create(Omission.class);
    all.forEach(pair -> pair.omission().ifPresentOrElse(omitted::add, () -> compared.add(pair)));
    return new Effect(
        axis,
        value,
        algorithm,
        compared.size(),
        compared.stream()
            .filter(pair -> !Double.isFinite(Measure.WEIGHT.logRatio(pair.changed(), pair.base())))
            .count(),
        omitted,
        Estimate.of(Samples.of(compared, Measure.WEIGHT)),
        Estimate.of(Samples.of(compared, Measure.TIME)),
        bound(compared, all.stream().filter(Pair::boundsTheTime).toList()));
  }

  /** Lower bounds on both sides of a ratio bound nothing. */
  private static Optional<Bound> bound(List<Pair> compared, List<Pair> cutOff) {
    if (cutOff.stream().map(pair -> pair.changed().censored()).distinct().count() != 1) {
      return Optional.empty();
    }
    Samples logs =
        Samples.of(Stream.concat(compared.stream(), cutOff.stream()).toList(), Measure.TIME);
    return Optional.of(
        new Bound(Math.exp(Stats.meanOf(logs.values())), cutOff.get(0).changed().censored()));
  }

  /** The same effects as one family of tests for each measure, with Holm's p-values. */
  static List<Effect> corrected(List<Effect> family) {
    List<Double> weights = Significance.holm(family.stream().map(each -> each.weight.p).toList());
    List<Double> times = Significance.holm(family.stream().map(each -> each.time.p).toList());
    return IntStream.range(0, family.size())
        .mapToObj(i -> family.get(i).withP(weights.get(i), times.get(i)))
        .toList();
  }

  private Effect withP(double ofWeight, double ofTime) {
    return new Effect(
        axis,
        value,
        algorithm,
        pairs,
        zeroPairs,
        omitted,
        weight.withP(ofWeight),
        time.withP(ofTime),
        timeBound);
  }

  /** Each change of a study against its baseline, which the design must have. */
  public static List<Effect> againstBaseline(Evidence evidence) {
    Map<ImmutableMap<String, String>, Arm> byAxes =
        Maps.uniqueIndex(evidence.configurations(), Arm::axes);
    Arm base = byAxes.get(evidence.design().baseline().orElseThrow());
    List<Effect> effects = new ArrayList<>();
    for (Design.Change change : evidence.design().changes()) {
      Arm changed = byAxes.get(change.axes());
      effects.add(
          of(
              change.axis(),
              change.value(),
              Optional.empty(),
              base == null || changed == null ? List.of() : Pair.of(change.axis(), base, changed)));
    }
    return corrected(effects);
  }
}

package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Maps;
import com.google.common.math.Stats;
import com.google.common.math.StatsAccumulator;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The log ratios of some pairs. Those of one instance are not independent, nor are those of related
 * instances, so they are averaged twice, into one sample for each group.
 */
record Samples(Map<String, Double> byGroup) {
  /** A sum this small beside its terms is what rounding left of 0. */
  private static final double ROUNDING = 1e-12;

  static Samples of(List<Pair> pairs, Measure measure) {
    Map<String, Map<String, StatsAccumulator>> logs = new TreeMap<>();
    for (Pair pair : pairs) {
      double log = measure.logRatio(pair.changed(), pair.base());
      if (Double.isFinite(log)) {
        logs.computeIfAbsent(pair.group(), group -> new TreeMap<>())
            .computeIfAbsent(pair.instance(), instance -> new StatsAccumulator())
            .add(log);
      }
    }
    Map<String, Double> means = new TreeMap<>();
    logs.forEach(
        (group, instances) -> {
          Stats each =
              Stats.of(
                  instances.values().stream().mapToDouble(own -> settled(own.mean(), own.max())));
          means.put(group, settled(each.mean(), each.max()));
        });
    return new Samples(means);
  }

  Collection<Double> values() {
    return byGroup.values();
  }

  /** On the groups that both have. */
  Samples minus(Samples other) {
    Map<String, Double> differences = new TreeMap<>();
    byGroup.forEach(
        (group, own) -> {
          Double theirs = other.byGroup.get(group);
          if (theirs != null) {
            differences.put(group, settled(own - theirs, own));
          }
        });
    return new Samples(differences);
  }

  /** The geometric mean of the ratios, on the groups that another has too. */
  double factorBeside(Samples other) {
    return Math.exp(Stats.meanOf(Maps.filterKeys(byGroup, other.byGroup::containsKey).values()));
  }

  private static double settled(double sum, double term) {
    return Math.abs(sum) <= ROUNDING * Math.abs(term) ? 0 : sum;
  }
}

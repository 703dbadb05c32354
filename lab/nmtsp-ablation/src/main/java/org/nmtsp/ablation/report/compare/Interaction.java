package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.ablation.report.stats.Significance;

/**
 * A change's effect at two values of another axis, on the groups of instances that have both.
 *
 * @param p of Wilcoxon's test that the two effects are equal
 */
public record Interaction(
    Measure measure,
    String axis,
    String value,
    String otherAxis,
    Level first,
    Level second,
    int samples,
    double p) {
  /** A value of the other axis, and the change's factor there. */
  public record Level(String value, double factor) {}

  /** Each value of the other axis against its first one, from pairs that can be compared. */
  static List<Interaction> of(String axis, String value, String otherAxis, List<Pair> compared) {
    ListMultimap<String, Pair> byLevel =
        Multimaps.index(
            compared.stream().filter(pair -> pair.shared(otherAxis).isPresent()).toList(),
            pair -> pair.shared(otherAxis).orElseThrow());
    List<String> levels = List.copyOf(byLevel.keySet());
    List<Interaction> found = new ArrayList<>();
    if (levels.size() < 2) {
      return found;
    }
    for (Measure measure : Measure.values()) {
      Samples first = Samples.of(byLevel.get(levels.get(0)), measure);
      for (String level : levels.subList(1, levels.size())) {
        Samples second = Samples.of(byLevel.get(level), measure);
        Collection<Double> differences = second.minus(first).values();
        if (differences.size() > 1) {
          found.add(
              new Interaction(
                  measure,
                  axis,
                  value,
                  otherAxis,
                  new Level(levels.get(0), first.factorBeside(second)),
                  new Level(level, second.factorBeside(first)),
                  differences.size(),
                  Significance.signedRank(differences)));
        }
      }
    }
    return found;
  }

  /** Those that stay significant under Holm's correction over all of them, with its p-values. */
  static List<Interaction> significant(List<Interaction> all) {
    List<Double> adjusted = Significance.holm(all.stream().map(Interaction::p).toList());
    return IntStream.range(0, all.size())
        .filter(i -> adjusted.get(i) < Significance.LEVEL)
        .mapToObj(i -> all.get(i).withP(adjusted.get(i)))
        .toList();
  }

  private Interaction withP(double adjusted) {
    return new Interaction(measure, axis, value, otherAxis, first, second, samples, adjusted);
  }

  /** The axis on which this shows an effect to depend. An interaction holds both ways. */
  public Optional<String> qualifies(Effect effect) {
    if (effect.axis().equals(axis) && effect.value().equals(value)) {
      return Optional.of(otherAxis);
    }
    return effect.axis().equals(otherAxis) && effect.value().equals(second.value)
        ? Optional.of(axis)
        : Optional.empty();
  }
}

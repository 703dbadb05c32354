package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Traits;

/**
 * A property of an instance that a cost may grow with: its size, a parameter, or a number among the
 * options of its generator.
 *
 * @param isSize whether it is the number of vertices, whatever a parameter may be called
 * @param isPower whether costs are fitted as a power of it, and not as exponential in it
 */
public record Variable(String name, boolean isSize, Traits traits, boolean isPower) {
  /** The size, or a count. */
  public Variable(String name, boolean isSize) {
    this(name, isSize, Traits.COUNT, isSize);
  }

  /** Only a count is taken for an exponent, and whatever has a value with no logarithm. */
  private static Variable named(String id, Evidence evidence) {
    Traits traits =
        evidence
            .design()
            .traits()
            .getOrDefault(id, Axes.isOption(id) ? Traits.real(0) : Traits.COUNT);
    boolean positive = evidence.trials().stream().noneMatch(trial -> value(id, trial) <= 0);
    return new Variable(id, false, traits, !traits.count() && positive);
  }

  /** Whether another variable must be held fixed to see this one's own effect. */
  public boolean isConfoundedBy(Variable other) {
    return isSize ? !other.isSize && !other.traits.risesWithSize() : other.isSize;
  }

  /** Whether the spec varies or lists it. */
  public boolean isStudied(Design design) {
    return isSize || Axes.isOption(name) || design.studied().contains(name);
  }

  /** Those that are known exactly and vary, the size first. */
  public static List<Variable> varying(Evidence evidence) {
    List<Trial> trials = evidence.trials();
    return Stream.concat(
            Stream.of(new Variable("n", true)),
            trials.stream()
                .flatMap(
                    trial ->
                        Sets.union(
                            trial.row().parameters().keySet(),
                            trial.row().instanceOptions().keySet())
                            .stream())
                .distinct()
                .map(id -> named(id, evidence)))
        .filter(variable -> variable.values(trials).size() > 1)
        .toList();
  }

  /** NaN unless it is known exactly. */
  public double of(Trial trial) {
    return isSize ? trial.row().n() : value(name, trial);
  }

  private static double value(String id, Trial trial) {
    String option = trial.row().instanceOptions().get(id);
    return option != null
        ? Sweep.number(option)
        : Optional.ofNullable(trial.row().parameters().get(id))
            .flatMap(Measurement::value)
            .map(BigDecimal::doubleValue)
            .orElse(Double.NaN);
  }

  /** The exact values that it takes, in ascending order. */
  public List<Double> values(List<Trial> trials) {
    return trials.stream().map(this::of).filter(Double::isFinite).distinct().sorted().toList();
  }

  /** Where a value lies for a fit. */
  public double position(double value) {
    return isPower() ? Math.log(value) / Math.log(2) : value;
  }
}

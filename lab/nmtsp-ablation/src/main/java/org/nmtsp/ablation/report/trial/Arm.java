package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multisets;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Design;

/**
 * A configuration with some of its trials.
 *
 * @param pen its colour, dashes and mark in every chart
 */
public record Arm(Design.Named named, int pen, List<Trial> trials) {
  public String name() {
    return named.label();
  }

  public ImmutableMap<String, String> axes() {
    return named.axes();
  }

  public String algorithm() {
    return axes().getOrDefault(Axes.ALGORITHM, "");
  }

  /** The same with only some of its trials. */
  public Arm where(Predicate<Trial> kept) {
    return with(trials.stream().filter(kept).toList());
  }

  public Arm with(List<Trial> some) {
    return new Arm(named, pen, some);
  }

  /** The same with only the trials that are evidence about it. */
  public Arm counted() {
    return where(Trial::counts);
  }

  /** The reason for which the most of its trials are left out, if any is. */
  public Optional<LeftOut> mainLeftOut() {
    return Multisets.copyHighestCountFirst(
            trials.stream()
                .flatMap(trial -> trial.leftOut().stream())
                .collect(ImmutableMultiset.toImmutableMultiset()))
        .stream()
        .findFirst();
  }

  public long instances() {
    return trials.stream().map(trial -> trial.row().instance()).distinct().count();
  }

  public long count(Predicate<Trial> counted) {
    return trials.stream().filter(counted).count();
  }

  /** The mean of the instances' means, so that each instance counts once. NaN if there is none. */
  public double mean(ToDoubleFunction<Trial> measure) {
    return trials.stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.row().instance(), Collectors.averagingDouble(measure)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  /** The geometric mean of a time. It is a lower bound if any trial is censored. */
  public double meanTime(ToDoubleFunction<Trial> seconds) {
    return Math.exp(
        where(trial -> trial.timed() && !trial.setAside())
            .mean(trial -> Math.log(seconds.applyAsDouble(trial))));
  }

  public double worst(ToDoubleFunction<Trial> measure) {
    return trials.stream().mapToDouble(measure).max().orElse(Double.NaN);
  }

  /**
   * Whether one of its claims is false or rests on a refuted extension, so that none is a proof.
   */
  public boolean refuted() {
    return count(trial -> trial.refutation().isPresent()) > 0;
  }

  /** What the guarantees prove of weight ÷ reference in every finished trial, or else NaN. */
  public double provenRatio() {
    return refuted()
        ? Double.NaN
        : counted()
            .worst(
                trial -> {
                  BigDecimal reference = trial.reference().weight().orElseThrow();
                  return trial
                      .outcome()
                      .guarantee()
                      .map(proof -> Trial.ratio(proof.limit(reference), reference))
                      .orElse(Double.NaN);
                });
  }
}

package org.nmtsp.ablation.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.chart.Datum;

/**
 * Dolan and Moré's performance profiles: how often a configuration is within a factor of the best.
 */
public final class Profile {
  private final ToDoubleFunction<Trial> cost;
  private final Map<Trial.Problem, Double> least = new HashMap<>();

  public Profile(List<Trial> trials, ToDoubleFunction<Trial> cost) {
    this.cost = cost;
    trials.stream()
        .filter(Trial::counts)
        .forEach(trial -> least.merge(trial.problem(), cost.applyAsDouble(trial), Math::min));
  }

  /**
   * The corners of the curve: a factor, and the percentage of trials within it. A trial that does
   * not count is within none.
   */
  public List<Datum> steps(Arm configuration) {
    double[] factors =
        configuration.counted().trials().stream()
            .mapToDouble(this::factor)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    List<Datum> steps = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      if (i + 1 == factors.length || factors[i + 1] > factors[i]) {
        steps.add(new Datum(factors[i], 100.0 * (i + 1) / configuration.trials().size()));
      }
    }
    return steps;
  }

  private double factor(Trial trial) {
    double own = cost.applyAsDouble(trial);
    double best = least.getOrDefault(trial.problem(), own);
    return own == best ? 1 : own / best;
  }
}

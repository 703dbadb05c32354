package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.report.stats.Regression;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.chart.Digits;

/**
 * How fast a response grows with a variable in one configuration on one family, by least squares
 * over instances.
 *
 * @param name of the configuration, with the family if there are several
 * @param whole the configuration with all its trials on that family
 * @param slope of the response's position against the variable's; empty if there is no fit
 * @param fitted the trials of the instances that the fit rests on
 * @param remark what is held fixed, or why there is no fit
 * @param unfinished the instances left out since one of their trials failed or was cut short
 */
public record Growth(
    String name,
    Arm whole,
    Variable variable,
    Response response,
    Optional<Interval> slope,
    Arm fitted,
    String remark,
    int instances,
    int unfinished) {
  /** The remark where the time says nothing of the parameter. */
  private static final String FIRST_GUESS =
      "no rate: its searches ended at their first guess; set search-modes: exhaustive";

  /**
   * For each variable that the study is about, each response, each family and each configuration
   * that has it. Families are not mixed, as they differ in more than the variable.
   */
  public static List<Growth> of(Evidence evidence) {
    List<Variable> all = Variable.varying(evidence);
    List<Evidence> parts = evidence.parts();
    List<Growth> fits = new ArrayList<>();
    for (Variable variable :
        all.stream().filter(each -> each.isStudied(evidence.design())).toList()) {
      // A family with one value shows no growth, and would only stretch the axis.
      List<Evidence> varied =
          parts.stream().filter(part -> variable.values(part.trials()).size() > 1).toList();
      for (Response response : Response.values()) {
        for (Evidence part : varied.isEmpty() ? parts : varied) {
          part.configurations().stream()
              .filter(
                  each ->
                      each.count(
                              trial ->
                                  response.isKnown(trial) && Double.isFinite(variable.of(trial)))
                          > 0)
              .forEach(
                  each -> fits.add(of(part.title(each.name()), each, response, variable, all)));
        }
      }
    }
    return fits;
  }

  /**
   * The size is fitted with the parameters held fixed, and a parameter with the size held fixed.
   */
  public static Growth of(
      String name, Arm configuration, Response response, Variable variable, List<Variable> all) {
    Arm placed = configuration.where(trial -> Double.isFinite(variable.of(trial)));
    Set<String> unfinished =
        placed.trials().stream()
            .filter(trial -> !trial.finished())
            .map(trial -> trial.row().instance())
            .collect(Collectors.toSet());
    Arm fitted =
        placed.where(
            trial -> response.isKnown(trial) && !unfinished.contains(trial.row().instance()));
    List<List<Trial>> instances =
        List.copyOf(
            Multimaps.asMap(Multimaps.index(fitted.trials(), trial -> trial.row().instance()))
                .values());
    double[] x = column(instances, variable);
    Map<String, double[]> held = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    for (Variable other : all.stream().filter(variable::isConfoundedBy).toList()) {
      double[] column = column(instances, other);
      if (!Arrays.stream(column).allMatch(Double::isFinite)) {
        unknown.add(other.name());
      } else if (addsTo(held.values(), column)) {
        held.put(other.name(), column);
      }
    }
    Optional<String> obstacle =
        hidesTheSearch(fitted, response, variable) ? Optional.of(FIRST_GUESS) : obstacle(x, held);
    if (obstacle.isPresent()) {
      return new Growth(
          name,
          configuration,
          variable,
          response,
          Optional.empty(),
          fitted,
          obstacle.get(),
          instances.size(),
          unfinished.size());
    }
    double[] y =
        instances.stream()
            .mapToDouble(
                trials -> trials.stream().mapToDouble(response::position).average().orElseThrow())
            .toArray();
    List<String> names = instances.stream().map(trials -> trials.get(0).row().group()).toList();
    Map<String, Integer> numbers = new HashMap<>();
    int[] groups =
        names.stream()
            .mapToInt(group -> numbers.computeIfAbsent(group, next -> numbers.size()))
            .toArray();
    return new Growth(
        name,
        configuration,
        variable,
        response,
        Optional.of(Regression.slope(y, x, List.copyOf(held.values()), groups)),
        fitted,
        remark(
            held.keySet(),
            unknown,
            isAboutTheSearch(response, variable) ? fitted.count(Trial::endedAtFirstGuess) : 0),
        instances.size(),
        unfinished.size());
  }

  /** What a parameter costs is the search, so half of the searches or more must have gone on. */
  private static boolean hidesTheSearch(Arm fitted, Response response, Variable variable) {
    long first = fitted.count(Trial::endedAtFirstGuess);
    return isAboutTheSearch(response, variable) && first > 0 && 2 * first >= fitted.trials().size();
  }

  private static boolean isAboutTheSearch(Response response, Variable variable) {
    return response == Response.GUESSES || (response == Response.TIME && !variable.isSize());
  }

  private static double[] column(List<List<Trial>> instances, Variable variable) {
    return instances.stream()
        .mapToDouble(trials -> variable.position(variable.of(trials.get(0))))
        .toArray();
  }

  private static boolean varies(double[] column) {
    return Arrays.stream(column).distinct().count() > 1;
  }

  private static boolean addsTo(Collection<double[]> held, double[] column) {
    return varies(column)
        && column.length > held.size() + 1
        && !Regression.follows(column, List.copyOf(held));
  }

  private static Optional<String> obstacle(double[] x, Map<String, double[]> held) {
    if (Arrays.stream(x).distinct().count() < 3) {
      return Optional.of("no fit: fewer than three values");
    }
    if (x.length < held.size() + 3) {
      return Optional.of("no fit: too few instances");
    }
    return Regression.follows(x, List.copyOf(held.values()))
        ? Optional.of("no fit: it varies together with " + String.join(" and ", held.keySet()))
        : Optional.empty();
  }

  private static String remark(Set<String> held, List<String> unknown, long firstGuesses) {
    List<String> clauses = new ArrayList<>();
    if (firstGuesses > 0) {
      clauses.add(
          Digits.count(firstGuesses, "trial")
              + " ended at the first guess, so this is not the worst case");
    }
    if (!held.isEmpty()) {
      clauses.add(String.join(" and ", held) + " held fixed");
    }
    if (!unknown.isEmpty()) {
      clauses.add(String.join(" and ", unknown) + " not held fixed, as not always known");
    }
    return String.join("; ", clauses);
  }
}

package org.nmtsp.cli;

import static java.util.stream.Collectors.joining;

import java.math.RoundingMode;
import java.util.Arrays;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;

/** The result of {@code solve}, for a person. */
final class ResultText {
  private ResultText() {}

  static String of(Instance instance, Result result) {
    Construction built = result.construction();
    Rows rows = new Rows();
    rows.add(
        "Instance",
        instance.name()
            + ", n = "
            + instance.graph().size()
            + built.facts().entrySet().stream()
                .map(fact -> ", " + fact.getKey() + " = " + fact.getValue().toPlainString())
                .collect(joining()));
    String order =
        Arrays.stream(result.tour().toArray())
            .mapToObj(instance::label)
            .collect(joining(instance.labels().isEmpty() ? " " : " > "));
    rows.add(
        result.route().open() ? "Path" : "Tour",
        order
            + (result.route().open() || instance.labels().isEmpty()
                ? ""
                : " > " + instance.label(result.tour().vertex(0))));
    rows.add(
        "Weight",
        result.weight().toPlainString()
            + (result.weight().compareTo(result.constructedWeight()) == 0
                    || result.algorithm().equals(Settings.AUTO)
                ? ""
                : " (improved from " + result.constructedWeight().toPlainString() + ")"));
    rows.add("Lower bound", result.lowerBound().toPlainString() + gap(result));
    rows.add(
        "Guarantee",
        result.guarantee().map(ResultText::inWords).orElse("none beyond the lower bound"));
    rows.add("Method", built.explanation());
    built
        .search()
        .ifPresent(
            search ->
                rows.add(
                    "Search",
                    search.mode()
                        + ", "
                        + search.guesses()
                        + " guesses tried, "
                        + search.skipped()
                        + " skipped, "
                        + (search.complete() ? "complete" : "cut short")));
    return rows.toString();
  }

  private static String gap(Result result) {
    return result.provenOptimal()
        ? ": the tour is optimal"
        : result
            .gap()
            .map(
                gap ->
                    ": the gap to the optimum is at most "
                        + gap.movePointRight(2).setScale(2, RoundingMode.CEILING)
                        + "%")
            .orElse("");
  }

  static String inWords(Guarantee guarantee) {
    if (guarantee.equals(Guarantee.OPTIMAL)) {
      return "optimal";
    }
    return "at most "
        + guarantee.ratio()
        + " times the optimum"
        + (guarantee.additive().signum() == 0
            ? ""
            : ", plus " + guarantee.additive().toPlainString());
  }
}

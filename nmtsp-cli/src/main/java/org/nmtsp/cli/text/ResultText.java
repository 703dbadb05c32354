package org.nmtsp.cli.text;

import static java.util.stream.Collectors.joining;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InitialTour;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Network;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.route.Itinerary;
import org.nmtsp.core.graph.WeightTable;

/** The result of {@code solve}, for a person. */
public final class ResultText {
  private static final int MOST_EDGES_NAMED = 3;

  private static final int MOST_PASSED_NAMED = 100;

  private ResultText() {}

  public static String of(Instance instance, Result result) {
    Rows rows = new Rows();
    rows.add("Instance", describe(instance, result));
    rows.add(
        heading(result),
        result.tour().size() > WeightTable.MAX_VERTICES
            ? "too long to show; --output or --json gives it"
            : order(instance, result));
    skipped(instance, result).ifPresent(places -> rows.add("Skipped", places));
    addFigures(rows, result);
    return rows.toString();
  }

  /** The places that are left out, if any could be. */
  public static Optional<String> skipped(Instance instance, Result result) {
    int[] skipped = result.tour().skipped();
    return Optional.of(
            skipped.length == 0
                ? "none"
                : Arrays.stream(skipped)
                    .mapToObj(instance::label)
                    .collect(joining(instance.labels().isEmpty() ? " " : ", ")))
        .filter(any -> !result.route().penalties().isEmpty());
  }

  public static String describe(Instance instance, Result result) {
    return instance.name()
        + ", n = "
        + instance.graph().size()
        + (result.directed() ? ", directed" : "")
        + (result.route().maximize() ? ", maximized" : "")
        + instance.network().map(ResultText::describe).orElse("")
        + required(instance, result)
        + result.construction().facts().entrySet().stream()
            .filter(fact -> !fact.getKey().equals("tolerance"))
            .map(fact -> ", " + fact.getKey() + " = " + fact.getValue().toPlainString())
            .collect(joining());
  }

  private static String describe(Network network) {
    return ", on shortest paths"
        + (network.isEveryPlace() ? "" : " among " + network.map().graph().size() + " places");
  }

  private static String required(Instance instance, Result result) {
    List<Edge> edges = result.route().required();
    if (edges.size() > MOST_EDGES_NAMED) {
      return ", requiring " + edges.size() + " edges";
    }
    return edges.stream()
        .map(
            edge ->
                ", requiring "
                    + instance.label(edge.from())
                    + (result.directed() ? " > " : " - ")
                    + instance.label(edge.to()))
        .collect(joining());
  }

  /** What the bound of a route is called. */
  public static String boundName(Route route) {
    return route.maximize() ? "Upper bound" : "Lower bound";
  }

  public static String heading(Result result) {
    return result.route().open() ? "Path" : "Tour";
  }

  /** The labels along the way. A place that is only passed stands in parentheses. */
  public static String order(Instance instance, Result result) {
    Itinerary way = Itinerary.of(instance, result.tour(), result.route());
    int passed = way.places().size() - result.tour().size();
    List<Itinerary.Place> shown = passed > MOST_PASSED_NAMED ? way.stops() : way.places();
    boolean named = !instance.labels().isEmpty();
    return (named ? way.withReturn(shown) : shown)
            .stream()
                .map(at -> at.stop().isPresent() ? way.label(at) : "(" + way.label(at) + ")")
                .collect(joining(named ? " > " : " "))
        + (passed > MOST_PASSED_NAMED
            ? "; --output or --json also gives the " + passed + " places between these"
            : "");
  }

  public static void addFigures(Rows rows, Result result) {
    Construction built = result.construction();
    // Without a guarantee, auto starts from an arbitrary tour, whose weight would only distract.
    boolean improved =
        result.weight().compareTo(result.constructedWeight())
                == (result.route().maximize() ? 1 : -1)
            && result.initial().filter(InitialTour::used).isEmpty()
            && (built.guarantee().isPresent() || !result.algorithm().equals(Settings.AUTO));
    rows.add(
        "Weight",
        result.weight().toPlainString()
            + parts(result)
            + (improved
                ? " (improved from " + result.constructedWeight().toPlainString() + ")"
                : ""));
    result
        .initial()
        .ifPresent(
            start ->
                rows.add(
                    "Initial",
                    start.weight().toPlainString()
                        + (start.used()
                            ? "; the result comes from this tour, and is not the algorithm's own"
                            : "; the algorithm did as well or better")));
    String bound = boundName(result.route());
    rows.add(bound, result.bound().toPlainString() + gap(result));
    rows.add(
        "Guarantee",
        result
            .guarantee()
            .map(ResultText::inWords)
            .orElse("none beyond the " + bound.toLowerCase(Locale.ROOT)));
    rows.addAll(
        "Refuted",
        result.audit().refuted().stream()
            .map(found -> found.subject() + ": " + found.reason())
            .toList());
    rows.addAll("Method", result.method().lines());
    rows.addAll(
        "Fallback",
        result.audit().fallbacks().stream()
            .map(found -> found.subject() + ": " + found.reason())
            .toList());
    if (result.audit().cutShort()) {
      rows.add(
          "Cut short",
          "the time ran out before the construction was done, or left none for the improver");
    }
    built
        .search()
        .ifPresent(
            search ->
                rows.add(
                    "Search",
                    search.mode()
                        + "; guesses: "
                        + search.guesses()
                        + " tried, "
                        + search.skipped()
                        + " skipped; "
                        + (search.complete() ? "complete" : "cut short")
                        + "; guide: "
                        + result.oracles().getOrDefault("guide", Settings.NONE)
                        + (result.decidedBy() == DecidedBy.GUIDE
                            ? ", whose tour gave the one guess"
                            : "")));
  }

  private static String parts(Result result) {
    return result.route().penalties().isEmpty()
        ? ""
        : " = travel "
            + result.travel().toPlainString()
            + " + penalties "
            + result.penalty().toPlainString();
  }

  private static String gap(Result result) {
    return result.provenOptimal()
        ? ", so this is optimal"
        : result
            .gap()
            .map(
                gap ->
                    ", so the gap to the optimum is at most "
                        + gap.movePointRight(2).setScale(2, RoundingMode.CEILING)
                        + "%")
            .orElse(
                ", so the optimum is at most "
                    + result.weight().subtract(result.bound()).abs().toPlainString()
                    + " away");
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

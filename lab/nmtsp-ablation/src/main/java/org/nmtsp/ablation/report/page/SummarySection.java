package org.nmtsp.ablation.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Reference;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Settings;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** A row for each configuration. */
final class SummarySection {
  private record Column(String heading, Function<Arm, String> cell) {}

  private final Evidence evidence;
  private final Predicate<Trial> common;

  SummarySection(Evidence evidence) {
    this.evidence = evidence;
    common = evidence.common();
  }

  void addTo(Page page) {
    if (evidence.trials().isEmpty()) {
      page.section("summary", "Summary", "There are no trials.");
      return;
    }
    String measures =
        "A gap is the weight over "
            + best()
            + ". Time is the geometric mean of the wall time without the bound's phase, which all"
            + " algorithms share; every chart and effect uses that time.";
    page.section("summary", "Summary", measures);
    TextTable table = grid();
    page.table(table);
    List<String> notes = notes();
    notes.forEach(page::note);
    page.paper(Paper.SUMMARY, table, Stream.concat(Stream.of(measures), notes.stream()).toList());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (evidence.isUneven()) {
      notes.add(
          "Common gap: the mean over the instances and seeds that count in every row with a mean.");
    }
    if (evidence.count(Trial::censored) > 0) {
      notes.add(
          "≥ marks a lower bound, in which a trial that was cut short or timed out counts with what"
              + " it had spent.");
    }
    notes.add(
        "Over bound: the mean weight over the proven lower bound. Proven ratio: the weakest"
            + " guarantee of any trial that counts, and in how many if not in all. Guesses: their"
            + " mean.");
    if (evidence.count(SummarySection::isGuided) > 0) {
      notes.add("Guide called: the heuristic whose tour the search started from.");
    }
    String fixed =
        evidence.values().entries().stream()
            .filter(entry -> !hasColumn(entry.getKey()))
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", "));
    if (!fixed.isEmpty()) {
      notes.add("The same wherever used: " + Digits.shortened(fixed, 900) + ".");
    }
    notes.addAll(Digits.first(evidence.design().notes(), 20));
    return notes;
  }

  private TextTable grid() {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            "#",
            each ->
                each.number()
                    + (each.number() > evidence.configurations().size() ? " (control)" : "")));
    evidence.values().keySet().stream()
        .filter(this::hasColumn)
        .forEach(axis -> columns.add(new Column(axis, each -> each.axes().getOrDefault(axis, ""))));
    if (evidence.count(SummarySection::isGuided) > 0) {
      columns.add(new Column("Guide called", SummarySection::guides));
    }
    int labels = columns.size();
    columns.add(
        new Column("Finished", each -> each.count(Trial::finished) + "/" + each.trials().size()));
    addCount(columns, "Cut short", Trial::cutShort);
    addCount(columns, "Failed", Trial::failed);
    addCount(columns, "Small case", SummarySection::isSmall);
    addCount(columns, "Fallback", trial -> !trial.fallbacks().isEmpty());
    if (evidence.isUneven()) {
      columns.add(
          new Column(
              "Common gap %",
              each -> Digits.percentOver(each.where(common).mean(Trial::ratioToReference))));
    }
    columns.addAll(
        List.of(
            new Column(
                "Mean gap %",
                each -> Digits.percentOver(each.counted().mean(Trial::ratioToReference))),
            new Column(
                "Worst gap %",
                each -> Digits.percentOver(each.counted().worst(Trial::ratioToReference))),
            new Column(
                "Over bound %",
                each ->
                    each.refuted()
                        ? Digits.NONE
                        : Digits.percentOver(each.counted().mean(Trial::ratioToBound))),
            new Column("Proven ratio", SummarySection::proven),
            new Column("Guesses", SummarySection::guesses),
            new Column("Time ms", each -> cost(each, 1000 * each.meanTime(Trial::seconds))),
            new Column(
                "With bound ms", each -> cost(each, 1000 * each.meanTime(Trial::wholeSeconds)))));
    return new TextTable(
        columns.stream().map(Column::heading).toList(),
        labels,
        evidence.arms().stream()
            .map(each -> columns.stream().map(column -> column.cell().apply(each)).toList())
            .toList());
  }

  private void addCount(List<Column> columns, String heading, Predicate<Trial> counted) {
    if (evidence.count(counted) > 0) {
      columns.add(new Column(heading, each -> Long.toString(each.count(counted))));
    }
  }

  private boolean hasColumn(String axis) {
    return axis.equals(Arm.ALGORITHM)
        || evidence.varies(axis)
        || evidence.design().controls().stream().anyMatch(control -> control.axis().equals(axis));
  }

  private static boolean isSmall(Trial trial) {
    return trial.smallCase().isPresent();
  }

  private static boolean isGuided(Trial trial) {
    return trial.guide().filter(id -> !id.equals(Settings.NONE)).isPresent();
  }

  private String best() {
    Map<Reference.Source, Long> sources =
        evidence.references().values().stream()
            .collect(Collectors.groupingBy(Reference::source, TreeMap::new, Collectors.counting()));
    return sources.entrySet().stream()
        .map(
            entry ->
                words(entry.getKey())
                    + (sources.size() == 1
                        ? ""
                        : " (" + Digits.count(entry.getValue(), "instance") + ")"))
        .collect(Collectors.joining(", or else "));
  }

  private static String words(Reference.Source source) {
    return switch (source) {
      case EXACT -> "the proven optimum";
      case KNOWN -> "the best known weight";
      case FOUND -> "the lightest tour that any trial found for the instance";
    };
  }

  private static String guides(Arm configuration) {
    Arm guided = configuration.where(SummarySection::isGuided);
    if (guided.trials().isEmpty()) {
      return configuration.count(trial -> trial.called().isPresent()) == 0
          ? Digits.NONE
          : Settings.NONE;
    }
    return guided.trials().stream()
            .flatMap(trial -> trial.guide().stream())
            .distinct()
            .collect(Collectors.joining(", "))
        + inHowMany(guided.trials().size(), configuration.count(trial -> !trial.failed()));
  }

  /** The weakest guarantee, and how many trials proved one if not all did. */
  private static String proven(Arm configuration) {
    if (configuration.refuted()) {
      return "refuted";
    }
    List<Guarantee> proofs =
        configuration.counted().trials().stream()
            .flatMap(trial -> trial.outcome().guarantee().stream())
            .toList();
    if (proofs.isEmpty()) {
      return configuration.count(Trial::setAside) > 0 && configuration.count(Trial::counts) == 0
          ? Digits.NONE
          : "none";
    }
    BigDecimal ratio =
        Collections.max(proofs.stream().map(proof -> proof.ratio().value()).toList());
    BigDecimal additive = Collections.max(proofs.stream().map(Guarantee::additive).toList());
    return roundedUp(ratio)
        + (additive.signum() == 0 ? "" : " OPT + " + roundedUp(additive))
        + inHowMany(proofs.size(), configuration.count(Trial::counts));
  }

  private static String inHowMany(long some, long all) {
    return some == all ? "" : " (in " + some + ")";
  }

  /** Rounded down, a guarantee would claim more than was proved. */
  private static String roundedUp(BigDecimal value) {
    return value.round(new MathContext(4, RoundingMode.CEILING)).toPlainString();
  }

  /** A trial that timed out has made no fewer than 0. */
  static String guesses(Arm configuration) {
    if (configuration.count(trial -> trial.search().isPresent() && !trial.setAside()) == 0) {
      return "";
    }
    return cost(
        configuration,
        configuration
            .where(trial -> !trial.setAside() && (trial.search().isPresent() || trial.censored()))
            .mean(trial -> trial.search().map(search -> (double) search.guesses()).orElse(0.0)));
  }

  static String cost(Arm configuration, double mean) {
    return configuration.count(Trial::censored) > 0 && !Double.isNaN(mean)
        ? Digits.bound(mean, true)
        : Digits.significant(mean, 3);
  }
}

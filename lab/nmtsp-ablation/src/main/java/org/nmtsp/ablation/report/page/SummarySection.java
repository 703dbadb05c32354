package org.nmtsp.ablation.report.page;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.finding.Findings;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.LeftOut;
import org.nmtsp.ablation.report.trial.Reference;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Settings;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** A row for each configuration, on all instances and on each family. */
final class SummarySection {
  private static final int MOST_NOTES = 20;

  private record Column(String heading, Function<Arm, String> cell) {}

  private final Evidence evidence;

  SummarySection(Evidence evidence) {
    this.evidence = evidence;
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
            + " algorithms share; every chart and comparison uses that time.";
    page.section("summary", "Summary", measures);
    List<Evidence> scopes = evidence.scopes();
    boolean uneven = scopes.stream().anyMatch(Evidence::isUneven);
    TextTable table =
        new TextTable(
            columns(evidence, uneven).stream().map(Column::heading).toList(),
            1,
            scopes.stream()
                .flatMap(
                    scope -> {
                      List<Column> columns = columns(scope, uneven);
                      return scope.arms().stream()
                          .map(
                              each ->
                                  columns.stream()
                                      .map(column -> column.cell().apply(each))
                                      .toList());
                    })
                .toList());
    String legend =
        (uneven
                ? "Rows count different trials, so compare their common gaps, which are over the"
                    + " trials that count in all. "
                : "")
            + "Over bound: the mean weight over the proven lower bound. Proven ratio: the weakest"
            + " guarantee of any trial that counts, and in how many if not in all. Guesses: their"
            + " mean. ≥ marks a lower bound, as trials were cut short.";
    page.table(table);
    page.note(legend);
    page.paper(Paper.SUMMARY, table, List.of(measures, legend));
    Footnotes.unsolved(evidence).ifPresent(page::note);
    Digits.first(
            evidence.contradictions().stream().skip(Findings.MOST_CONTRADICTIONS).toList(),
            MOST_NOTES)
        .forEach(page::note);
    Digits.first(evidence.design().notes(), MOST_NOTES).forEach(page::note);
  }

  private static List<Column> columns(Evidence scope, boolean uneven) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Configuration", each -> scope.title(each.name())));
    columns.add(
        new Column("Counted", each -> each.count(Trial::counts) + "/" + each.trials().size()));
    if (uneven) {
      Predicate<Trial> common = scope.common();
      columns.add(
          new Column(
              "Common gap %",
              each -> Digits.percentOver(each.where(common).mean(Trial::ratioToReference))));
    }
    Collections.addAll(
        columns,
        new Column(
            "Mean gap %", each -> Digits.percentOver(each.counted().mean(Trial::ratioToReference))),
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
        new Column("With bound ms", each -> cost(each, 1000 * each.meanTime(Trial::wholeSeconds))),
        new Column(TextTable.REMARKS, SummarySection::remarks));
    return columns;
  }

  /** How many trials are left out and why, and under {@code auto} what found the tours. */
  private static String remarks(Arm each) {
    Stream<String> failure =
        each.trials().stream()
            .filter(Trial::failed)
            .limit(1)
            .map(
                trial ->
                    "first on "
                        + trial.row().instance()
                        + ": "
                        + Digits.shortened(trial.row().message(), 200));
    Stream<String> finders =
        each.algorithm().equals(Settings.AUTO)
            ? tally(each, trial -> trial.foundBy().map(id -> "found by " + id))
            : Stream.empty();
    return Streams.concat(
            finders, tally(each, trial -> trial.leftOut().map(LeftOut::toString)), failure)
        .collect(Collectors.joining("; "));
  }

  private static Stream<String> tally(Arm each, Function<Trial, Optional<String>> kind) {
    return each.trials().stream()
        .flatMap(trial -> kind.apply(trial).stream())
        .collect(ImmutableMultiset.toImmutableMultiset())
        .entrySet()
        .stream()
        .map(alike -> alike.getCount() + " " + alike.getElement());
  }

  private String best() {
    return evidence.references().values().stream()
        .map(Reference::source)
        .distinct()
        .sorted()
        .map(SummarySection::words)
        .collect(Collectors.joining(", or else "));
  }

  private static String words(Reference.Source source) {
    return switch (source) {
      case EXACT -> "the proven optimum";
      case KNOWN -> "the best known weight";
      case FOUND -> "the lightest tour that any trial found for the instance";
    };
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

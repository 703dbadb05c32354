package org.nmtsp.ablation.report.page;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Doubt;
import org.nmtsp.ablation.report.compare.Estimate;
import org.nmtsp.ablation.report.finding.Wording;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.RowChart;
import org.nmtsp.render.chart.Ruler;
import org.nmtsp.render.chart.Scale;

/** The comparisons, as the one table and the one chart that follow the findings. */
final class EffectsSection {
  private static final String METHOD =
      "Each row compares two configurations on the same instances and seeds, and less is better. A"
          + " star marks a change that chance does not explain, given the number of comparisons."
          + " W/T/L: the samples on which the configuration wins, ties and loses; related instances"
          + " are one sample. p: Wilcoxon's signed-rank test. A time needs warm-up and one run for"
          + " a star.";

  private final Evidence evidence;
  private final Comparisons comparisons;
  private final List<String> families;

  EffectsSection(Evidence evidence, Comparisons comparisons) {
    this.evidence = evidence;
    this.comparisons = comparisons;
    families = evidence.scopes().stream().skip(1).map(Evidence::family).toList();
  }

  void addTo(Page page, List<String> findings) {
    List<Comparison> all = comparisons.all();
    if (all.isEmpty()) {
      return;
    }
    // On the page, the count of pairs stands for those left out, and no finding's caveat comes
    // again.
    String said = String.join(" ", findings);
    page.table(
        table(
            (each, doubt) ->
                (each.isWithheld() || doubt.effect() != Doubt.Effect.LEFT_OUT)
                    && !said.contains(each.remark(doubt))));
    page.note(METHOD);
    page.paper(Paper.EFFECTS, table((each, doubt) -> true), List.of(METHOD));
    boolean grid = evidence.design().grid();
    page.show(plot(page, grid ? "effects" : "effect-baseline", page.charted(all)));
    if (grid) {
      Multimaps.index(all, each -> "effect-" + String.join("-", each.changed()))
          .asMap()
          .forEach((name, own) -> plot(page, name, own));
    }
  }

  private TextTable table(BiPredicate<Comparison, Doubt> remarked) {
    List<String> headings = Lists.newArrayList("Configuration", "Against");
    families.forEach(family -> headings.add("Weight change % on " + family));
    Collections.addAll(
        headings,
        families.isEmpty() ? "Weight change %" : "On all",
        "95% interval",
        "W/T/L",
        "p",
        "Time factor",
        "Pairs",
        TextTable.REMARKS);
    return new TextTable(
        headings, 2, comparisons.whole().stream().map(each -> row(each, remarked)).toList());
  }

  private List<String> row(Comparison each, BiPredicate<Comparison, Doubt> remarked) {
    List<String> row = Lists.newArrayList(each.configuration().label(), each.against().label());
    Map<String, Comparison> parts =
        Maps.uniqueIndex(comparisons.byFamily(each), Comparison::family);
    families.forEach(
        family -> row.add(Optional.ofNullable(parts.get(family)).map(this::change).orElse("")));
    row.add(change(each));
    Estimate weight = each.weight();
    Stream.of(
            Digits.range(weight.factor().low(), weight.factor().high(), Digits::percentOver),
            weight.wins() + "/" + weight.ties() + "/" + weight.losses(),
            Digits.probability(weight.p()),
            Digits.significant(each.time().factor().mean(), 3)
                + (comparisons.isTimeClear(each) ? "*" : ""))
        .forEach(cell -> row.add(each.isWithheld() ? "" : cell));
    row.add(each.pairs() + "/" + each.total());
    row.add(
        each.doubts().elementSet().stream()
            .filter(doubt -> remarked.test(each, doubt))
            .map(each::remark)
            .collect(joining("; ")));
    return row;
  }

  private String change(Comparison each) {
    return each.isWithheld()
        ? "no verdict"
        : Digits.percentOver(each.weight().factor().mean())
            + (comparisons.isClear(each) ? "*" : "");
  }

  @CanIgnoreReturnValue
  private static String plot(Page page, String file, Collection<Comparison> all) {
    List<Comparison> shown = all.stream().limit(Page.MOST_CHARTED).toList();
    List<String> names = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Comparison each : shown) {
      boolean whole = each.family().equals(Design.ALL);
      String name = whole ? Wording.quotient(each) : "– on " + each.family();
      names.add(each.isWithheld() ? name + ": no verdict" : name);
      // The footnotes of every file tell of the trials that are left out.
      if (whole
          && each.doubts().stream().anyMatch(doubt -> doubt.effect() != Doubt.Effect.LEFT_OUT)) {
        notes.add(name + ": " + String.join("; ", each.remarks()) + ".");
      }
    }
    RowChart.Panel weights = panel("Factor on the weight", shown, Comparison::weight);
    RowChart.Panel times = panel("Factor on the time without the bound", shown, Comparison::time);
    return page.plot(
        file,
        "Each configuration over the one that it is compared with, and 95% intervals",
        new RowChart(names, List.of(), List.of(weights, times)),
        notes);
  }

  private static RowChart.Panel panel(
      String label, List<Comparison> shown, Function<Comparison, Estimate> measure) {
    Interval none = new Interval(Double.NaN, Double.NaN, Double.NaN);
    return new RowChart.Panel(
        new Ruler(label, Scale.LOG),
        shown.stream()
            .map(each -> each.isWithheld() ? none : measure.apply(each).factor())
            .map(factor -> new RowChart.Row(factor.low(), factor.high(), List.of(factor.mean())))
            .toList());
  }
}

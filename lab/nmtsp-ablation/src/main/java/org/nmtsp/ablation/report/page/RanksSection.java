package org.nmtsp.ablation.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.report.compare.Measure;
import org.nmtsp.ablation.report.compare.Ranking;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.stats.Significance;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.RankChart;

/** Friedman's ranks of all configurations, with critical-difference plots. */
final class RanksSection {
  private RanksSection() {}

  static void addTo(Page page, Evidence evidence) {
    if (evidence.configurations().size() < 2) {
      return;
    }
    Ranking ranking = Ranking.of(evidence);
    page.section(
        "ranks",
        "Ranks",
        "Configurations are ranked on each independent sample with trials that count in all of them: %d of %d. A thick bar joins those that Friedman's test and Nemenyi's critical difference cannot tell apart at 5%%."
            .formatted(ranking.blocks().size(), evidence.groups()));
    Set<Integer> ranked =
        ranking.configurations().stream().map(Arm::number).collect(Collectors.toSet());
    List<String> unranked =
        evidence.configurations().stream()
            .filter(each -> !ranked.contains(each.number()))
            .map(each -> "#" + each.number())
            .toList();
    if (!unranked.isEmpty()) {
      page.note("Not ranked, for want of any such trial: " + Digits.some(unranked) + ".");
    }
    if (!ranking.isTestable()) {
      page.note("That is too little to rank: it takes two configurations and two samples.");
      return;
    }
    for (Measure measure : Measure.values()) {
      add(page, measure, ranking.configurations(), ranking.test(measure));
    }
  }

  private static void add(Page page, Measure measure, List<Arm> ranked, Friedman test) {
    page.heading("By " + measure);
    page.paragraph(
        "Friedman's χ²(%d) = %s, p: %s. %s"
            .formatted(
                ranked.size() - 1,
                Digits.significant(test.statistic(), 4),
                Digits.probability(test.p()),
                test.p() < Significance.LEVEL
                    ? "The ranks differ."
                    : "The ranks show no clear difference."));
    List<RankChart.Entry> entries =
        IntStream.range(0, ranked.size())
            .mapToObj(
                i ->
                    new RankChart.Entry(
                        ranked.get(i).name()
                            + " ("
                            + Digits.significant(test.meanRanks().get(i), 3)
                            + ")",
                        test.meanRanks().get(i),
                        ranked.get(i).pen()))
            .sorted(Comparator.comparingDouble(RankChart.Entry::rank))
            .toList();
    page.figure(
        "critical-difference-" + measure,
        "Mean ranks by " + measure + ", with Friedman's p: " + Digits.probability(test.p()),
        Caveats.Topic.TESTS,
        new RankChart(page.charted(entries), test.criticalDifference(), test::separates));
  }
}

package org.nmtsp.ablation.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.ablation.report.compare.Measure;
import org.nmtsp.ablation.report.compare.Ranking;
import org.nmtsp.ablation.report.stats.Friedman;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.chart.Digits;
import org.nmtsp.render.chart.RankChart;

/** Friedman's ranks of all configurations, with critical-difference plots. */
final class RanksSection {
  private RanksSection() {}

  static void addTo(Page page, List<Evidence> scopes) {
    if (scopes.get(0).configurations().size() < 2) {
      return;
    }
    page.section(
        "ranks",
        "Ranks",
        "Unlike a comparison, a rank depends on which other configurations ran. A thick bar joins"
            + " those that Friedman's test and Nemenyi's critical difference cannot tell apart at"
            + " 5%.");
    for (Evidence scope : scopes) {
      Ranking ranking = Ranking.of(scope);
      if (ranking.isTestable()) {
        for (Measure measure : Measure.values()) {
          add(page, scope, measure, ranking);
        }
      } else {
        page.note(
            scope.title("There is too little to rank")
                + ": it takes two configurations and two samples.");
      }
    }
  }

  private static void add(Page page, Evidence scope, Measure measure, Ranking ranking) {
    List<Arm> ranked = ranking.configurations();
    Friedman test = ranking.test(measure);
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
        scope.title("critical-difference-" + measure),
        scope.title("Mean ranks by " + measure),
        new RankChart(page.charted(entries), test.criticalDifference(), test::separates),
        "Friedman's p on %s: %s. %s"
            .formatted(
                Digits.count(ranking.samples(), "sample"),
                Digits.probability(test.p()),
                OverviewSections.basis(scope, scope.common())));
  }
}

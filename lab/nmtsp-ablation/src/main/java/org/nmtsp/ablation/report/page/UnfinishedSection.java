package org.nmtsp.ablation.report.page;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** A row for each configuration and way of not finishing, with its first trial as the example. */
final class UnfinishedSection {
  private UnfinishedSection() {}

  static void addTo(Page page, Evidence evidence) {
    List<List<String>> rows = new ArrayList<>();
    for (Arm each : evidence.configurations()) {
      Multimaps.asMap(
              Multimaps.index(
                  each.where(trial -> !trial.finished()).trials(), UnfinishedSection::ending))
          .forEach(
              (ending, alike) -> {
                TrialRow first = alike.get(0).row();
                rows.add(
                    List.of(
                        Integer.toString(each.number()),
                        each.label(),
                        ending,
                        first.instance() + ", seed " + first.seed(),
                        Digits.shortened(first.message(), 300),
                        Integer.toString(alike.size())));
              });
    }
    if (!rows.isEmpty()) {
      page.section(
          "failures",
          "Failed and cut short",
          "No weight of these trials is compared, which flatters a configuration that does not"
              + " finish the hard instances. The time of one that was cut short or timed out is a"
              + " lower bound. The profiles count them all as unsolved.");
      page.table(
          new TextTable(
              List.of("#", "Configuration", "Status", "First on", "Its message", "Trials"),
              5,
              rows));
    }
  }

  private static String ending(Trial trial) {
    return trial.cutShort() ? "cut short" : trial.row().status().toString();
  }
}

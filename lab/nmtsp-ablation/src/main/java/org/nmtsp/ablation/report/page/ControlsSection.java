package org.nmtsp.ablation.report.page;

import java.util.List;
import org.nmtsp.ablation.report.compare.ControlCheck;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** A row for each negative control. */
final class ControlsSection {
  private static final String METHOD =
      "A control ignores the weights. Its slot decides the result if the control is worse in more"
          + " than half of the pairs that finished, and is either better on no sample or worse by"
          + " Wilcoxon's test. Controls are in no chart, rank or effect.";

  private ControlsSection() {}

  static void addTo(Page page, Evidence evidence) {
    List<List<String>> rows =
        ControlCheck.of(evidence).stream()
            .map(
                check ->
                    List.of(
                        check.axis(),
                        check.control().name(),
                        check.rival().name(),
                        check.passes()
                            ? "yes"
                            : check.pairs() == 0 || check.isMostlyWorse() ? "unknown" : "no",
                        check.worse() + "/" + check.pairs(),
                        Digits.percentOver(check.weight().factor().mean())))
            .toList();
    if (!rows.isEmpty()) {
      TextTable table =
          new TextTable(
              List.of("Slot", "Control", "Against", "Slot decides", "Worse in", "Weight change %"),
              4,
              rows);
      page.section("controls", "Negative controls", METHOD);
      page.table(table);
      page.paper(Paper.EFFECTS, table, List.of(METHOD));
    }
  }
}

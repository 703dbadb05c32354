package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.HtmlPage;
import org.nmtsp.render.Markup;
import org.nmtsp.render.chart.Digits;

/** The page of a report, and the charts in it. */
public final class ReportPage {
  private static final int MOST_WARNINGS = 200;

  private static final String STYLE =
      """
      .warnings { margin: 14px 0; padding: 8px 16px; border-left: 5px solid #b3261e; background: #fdf1f0; }
      pre { padding: 12px; overflow-x: auto; background: #f3f6fa; font-size: .85em; }
      """;

  private final Evidence evidence;
  private final SummarySection summary;
  private final Page page = new Page();

  public ReportPage(Evidence evidence) {
    this.evidence = evidence;
    summary = new SummarySection(evidence);
    summary.addTo(page);
    UnfinishedSection.addTo(page, evidence);
    if (evidence.count(Trial::timed) > 0) {
      EffectsSection.addTo(page, evidence);
      RanksSection.addTo(page, evidence);
      OverviewSections.addTo(page, evidence);
      GrowthSections.addTo(page, evidence);
    }
    ProvenanceSection.addTo(page, evidence);
  }

  /** The summary as a LaTeX table. */
  public String summaryLatex() {
    return summary.grid().latex(List.of());
  }

  /** By the name of their file. */
  public Map<String, String> svgs() {
    return page.svgs();
  }

  public String html() {
    return HtmlPage.of(
        evidence.design().title(),
        STYLE,
        warnings() + "<p class=\"muted\">" + counts() + "</p>\n" + page.html());
  }

  private String warnings() {
    List<String> warnings = Digits.first(evidence.warnings(), MOST_WARNINGS);
    return warnings.isEmpty()
        ? ""
        : warnings.stream()
            .map(warning -> "<p>" + Markup.html(warning) + "</p>\n")
            .collect(
                Collectors.joining("", "<div class=\"warnings\" role=\"alert\">\n", "</div>\n"));
  }

  private String counts() {
    return String.join(
        " · ",
        Digits.count(evidence.trials().size(), "trial"),
        Digits.count(evidence.configurations().size(), "configuration"),
        Digits.count(evidence.references().size(), "instance"),
        Digits.count(
            evidence.trials().stream().map(trial -> trial.row().seed()).distinct().count(), "seed"),
        evidence.count(Trial::cutShort) + " cut short",
        Digits.count(evidence.count(Trial::failed), "failure"));
  }
}

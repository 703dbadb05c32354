package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.Map;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.finding.Findings;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.HtmlPage;

/** The page of a report: its findings, one table and one chart, and then the rest, folded. */
public final class ReportPage {
  private static final String STYLE =
      """
      .findings { margin: 14px 0 20px; padding: 4px 16px 4px 32px; border-left: 5px solid var(--accent); background: #f3f6fa; font-size: 1.06em; }
      .findings li { margin: .45em 0; overflow-wrap: anywhere; }
      details { padding: 10px 0; border-top: 1px solid var(--line); }
      summary { cursor: pointer; font-size: 1.15em; font-weight: 600; overflow-wrap: anywhere; }
      pre { padding: 12px; overflow-x: auto; background: #f3f6fa; font-size: .85em; }
      """;

  /** Each family of a study with more gets its rows, but no charts of its own. */
  private static final int MOST_FAMILIES = 12;

  private final Evidence evidence;
  private final List<String> findings;
  private final Page page;

  public ReportPage(Evidence evidence, Comparisons comparisons) {
    this.evidence = evidence;
    findings = Findings.of(evidence, comparisons);
    page = new Page(Footnotes.of(evidence));
    page.findings(findings);
    Footnotes.searches(evidence).forEach(page::note);
    new EffectsSection(evidence, comparisons).addTo(page, findings);
    new SummarySection(evidence).addTo(page);
    if (evidence.count(Trial::timed) > 0) {
      List<Evidence> scopes = evidence.scopes().stream().limit(MOST_FAMILIES + 1).toList();
      SweepSections.addTo(page, scopes);
      RanksSection.addTo(page, scopes);
      OverviewSections.addTo(page, scopes);
      List<Growth> growths = Growth.of(evidence);
      ParameterTable.addTo(page, evidence, growths);
      GrowthSections.addTo(page, evidence, growths);
    }
    ProvenanceSection.addTo(page, evidence);
  }

  public List<String> findings() {
    return findings;
  }

  public String latex(Paper paper) {
    return page.latex(paper);
  }

  /** By the name of their file. */
  public Map<String, String> plots() {
    return page.plots();
  }

  public String html() {
    return HtmlPage.of(evidence.design().title(), STYLE, page.html());
  }
}

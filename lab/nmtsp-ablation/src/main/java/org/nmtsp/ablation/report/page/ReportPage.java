package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.report.compare.Growth;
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
      .notes { margin: 14px 0; padding: 8px 16px; border-left: 5px solid #e69f00; background: #fdf8ec; }
      pre { padding: 12px; overflow-x: auto; background: #f3f6fa; font-size: .85em; }
      """;

  private final Evidence evidence;
  private final Caveats caveats;
  private final Page page;

  public ReportPage(Evidence evidence) {
    this.evidence = evidence;
    List<Growth> growths = Growth.of(evidence);
    EffectsSection effects = new EffectsSection(evidence);
    caveats = new Caveats(evidence, growths, effects.tests());
    page = new Page(caveats);
    new SummarySection(evidence).addTo(page);
    UnfinishedSection.addTo(page, evidence);
    if (evidence.count(Trial::timed) > 0) {
      effects.addTo(page);
      ControlsSection.addTo(page, evidence);
      SweepSections.addTo(page, evidence);
      RanksSection.addTo(page, evidence);
      OverviewSections.addTo(page, evidence);
      ParameterTable.addTo(page, evidence, growths);
      GrowthSections.addTo(page, evidence, growths);
    }
    ProvenanceSection.addTo(page, evidence);
  }

  public Caveats caveats() {
    return caveats;
  }

  public String latex(Paper paper) {
    return page.latex(paper);
  }

  /** By the name of their file. */
  public Map<String, String> plots() {
    return page.plots();
  }

  public String html() {
    return HtmlPage.of(
        evidence.design().title(),
        STYLE,
        box("class=\"warnings\" role=\"alert\"", caveats.warnings())
            + box("class=\"notes\"", caveats.notes())
            + "<p class=\"muted\">"
            + counts()
            + "</p>\n"
            + page.html());
  }

  private static String box(String attributes, List<String> sentences) {
    return sentences.isEmpty()
        ? ""
        : Digits.first(sentences, MOST_WARNINGS).stream()
            .map(sentence -> "<p>" + Markup.html(sentence) + "</p>\n")
            .collect(Collectors.joining("", "<div " + attributes + ">\n", "</div>\n"));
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

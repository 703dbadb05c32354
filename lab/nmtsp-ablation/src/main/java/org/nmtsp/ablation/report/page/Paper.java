package org.nmtsp.ablation.report.page;

import org.nmtsp.ablation.report.compare.Caveats;

/** The tables for LaTeX. */
public enum Paper {
  SUMMARY("summary.tex", Caveats.Topic.MEANS),
  EFFECTS("effects.tex", Caveats.Topic.TESTS),
  BY_PARAMETER("by-parameter.tex", Caveats.Topic.GROWTH);

  public final String file;
  final Caveats.Topic topic;

  Paper(String file, Caveats.Topic topic) {
    this.file = file;
    this.topic = topic;
  }
}

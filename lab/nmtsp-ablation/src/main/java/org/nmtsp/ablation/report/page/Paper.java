package org.nmtsp.ablation.report.page;

/** The tables for LaTeX. */
public enum Paper {
  SUMMARY("summary.tex"),
  EFFECTS("effects.tex"),
  BY_PARAMETER("by-parameter.tex");

  public final String file;

  Paper(String file) {
    this.file = file;
  }
}

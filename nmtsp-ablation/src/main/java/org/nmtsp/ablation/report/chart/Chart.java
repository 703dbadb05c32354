package org.nmtsp.ablation.report.chart;

/** Something that can be drawn. */
public interface Chart {
  /**
   * One SVG element.
   *
   * @param name letters, digits and hyphens that no other chart of the page has
   * @param description for a reader who cannot see the chart
   */
  String svg(String name, String description);
}

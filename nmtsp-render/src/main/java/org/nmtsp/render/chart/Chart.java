package org.nmtsp.render.chart;

/** Something that can be drawn. */
public interface Chart {
  /** One SVG element. The description is for a reader who cannot see it. */
  String svg(String description);
}

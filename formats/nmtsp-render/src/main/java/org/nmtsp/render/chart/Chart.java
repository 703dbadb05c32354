package org.nmtsp.render.chart;

import java.util.List;
import org.nmtsp.render.Svg;

/** Something that can be drawn. */
public interface Chart {
  /** The picture. The description is for a reader who cannot see it. */
  Svg draw(String description);

  /** The same for pgfplots, with some sentences under it. */
  String tex(List<String> notes);

  /** One SVG element. */
  default String svg(String description) {
    return draw(description).toString();
  }
}
